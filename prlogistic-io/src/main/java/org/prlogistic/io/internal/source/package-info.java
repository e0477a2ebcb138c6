/** Opens a file, recognises its format and records where the table came from. Not public API. */
@NullMarked
package org.prlogistic.io.internal.source;

import org.jspecify.annotations.NullMarked;
