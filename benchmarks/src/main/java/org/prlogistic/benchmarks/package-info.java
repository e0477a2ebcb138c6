/** Speed, scale and coverage studies. {@code benchmarks/run} starts them. */
@NullMarked
package org.prlogistic.benchmarks;

import org.jspecify.annotations.NullMarked;
