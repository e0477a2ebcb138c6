/** Stata's .dta, formats 113 to 119, as {@code help dta} describes them. Not public API. */
@NullMarked
package org.prlogistic.io.internal.stata;

import org.jspecify.annotations.NullMarked;
