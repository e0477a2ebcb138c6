/** Delimited text, parsed in parallel from chunks of bytes. Not public API. */
@NullMarked
package org.prlogistic.io.internal.delimited;

import org.jspecify.annotations.NullMarked;
