/** Variances and resamples of independent units. Not public API. */
@NullMarked
package org.prlogistic.internal.sampling;

import org.jspecify.annotations.NullMarked;
