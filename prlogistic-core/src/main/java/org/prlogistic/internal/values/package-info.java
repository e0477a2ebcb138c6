/** The distinct values of columns: ranks, levels, yes and no. Not public API. */
@NullMarked
package org.prlogistic.internal.values;

import org.jspecify.annotations.NullMarked;
