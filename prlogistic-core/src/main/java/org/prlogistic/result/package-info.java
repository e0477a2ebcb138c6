/**
 * Immutable results. A number that does not exist is NaN, one that is unbounded is infinite, and
 * either way a note says why.
 */
@NullMarked
package org.prlogistic.result;

import org.jspecify.annotations.NullMarked;
