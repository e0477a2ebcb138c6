/**
 * The likelihoods, searches and comparison methods behind this module's backends. Not public API.
 */
@NullMarked
package org.prlogistic.glm.internal;

import org.jspecify.annotations.NullMarked;
