/** From a table and a formula to a design matrix, with coding learnt once. Not public API. */
@NullMarked
package org.prlogistic.internal.design;

import org.jspecify.annotations.NullMarked;
