/** SPSS system files, .sav and .zsav, as the PSPP manual describes them. Not public API. */
@NullMarked
package org.prlogistic.io.internal.spss;

import org.jspecify.annotations.NullMarked;
