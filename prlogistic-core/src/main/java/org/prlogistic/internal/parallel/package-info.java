/** Work shared between threads, with results in a fixed order. Not public API. */
@NullMarked
package org.prlogistic.internal.parallel;

import org.jspecify.annotations.NullMarked;
