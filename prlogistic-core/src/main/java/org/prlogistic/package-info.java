/** Adjusted prevalence ratios by standardisation. Start at {@link org.prlogistic.PrLogistic}. */
@NullMarked
package org.prlogistic;

import org.jspecify.annotations.NullMarked;
