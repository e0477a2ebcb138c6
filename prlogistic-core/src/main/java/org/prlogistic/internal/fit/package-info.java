/** Fitting machinery that our backends share. Not public API. */
@NullMarked
package org.prlogistic.internal.fit;

import org.jspecify.annotations.NullMarked;
