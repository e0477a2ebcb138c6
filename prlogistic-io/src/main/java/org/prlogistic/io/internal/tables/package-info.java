/** Joins, describes and writes tables. Not public API. */
@NullMarked
package org.prlogistic.io.internal.tables;

import org.jspecify.annotations.NullMarked;
