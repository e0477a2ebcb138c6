/** Small linear algebra and distributions, on plain arrays. Not public API. */
@NullMarked
package org.prlogistic.internal.numeric;

import org.jspecify.annotations.NullMarked;
