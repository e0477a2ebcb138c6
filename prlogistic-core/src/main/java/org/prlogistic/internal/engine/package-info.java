/** Chooses a backend, and turns its fit and the caller's questions into results. Not public API. */
@NullMarked
package org.prlogistic.internal.engine;

import org.jspecify.annotations.NullMarked;
