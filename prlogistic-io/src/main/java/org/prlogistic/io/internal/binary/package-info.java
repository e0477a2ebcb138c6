/** The list of binary formats. Not public API. */
@NullMarked
package org.prlogistic.io.internal.binary;

import org.jspecify.annotations.NullMarked;
