/** How a column's cells are held. Not public API. */
@NullMarked
package org.prlogistic.internal.storage;

import org.jspecify.annotations.NullMarked;
