/** Finds the header and types the cells of delimited text and spreadsheets. Not public API. */
@NullMarked
package org.prlogistic.io.internal.cells;

import org.jspecify.annotations.NullMarked;
