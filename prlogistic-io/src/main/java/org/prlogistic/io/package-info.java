/** Data files in, reports out. {@link org.prlogistic.io.Tables} reads, joins and writes tables. */
@NullMarked
package org.prlogistic.io;

import org.jspecify.annotations.NullMarked;
