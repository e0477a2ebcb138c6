/** Excel workbooks. Not public API. */
@NullMarked
package org.prlogistic.io.internal.xlsx;

import org.jspecify.annotations.NullMarked;
