/** Immutable columnar data. */
@NullMarked
package org.prlogistic.table;

import org.jspecify.annotations.NullMarked;
