/** Measures of standardised prevalences, and their intervals by every method. Not public API. */
@NullMarked
package org.prlogistic.internal.inference;

import org.jspecify.annotations.NullMarked;
