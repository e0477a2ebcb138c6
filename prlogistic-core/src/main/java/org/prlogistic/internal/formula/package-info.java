/** Wilkinson formulas and the expressions inside them. Not public API. */
@NullMarked
package org.prlogistic.internal.formula;

import org.jspecify.annotations.NullMarked;
