/** What the binary formats share: bounded reading, text, dates and columns. Not public API. */
@NullMarked
package org.prlogistic.io.internal.records;

import org.jspecify.annotations.NullMarked;
