/** The one small interface that every file format sits behind. Not public API. */
@NullMarked
package org.prlogistic.io.internal.format;

import org.jspecify.annotations.NullMarked;
