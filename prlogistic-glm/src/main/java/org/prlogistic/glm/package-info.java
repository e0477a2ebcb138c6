/**
 * Independent observations: binomial, robust Poisson and log-binomial regression. Start at {@link
 * org.prlogistic.glm.Glm}.
 */
@NullMarked
package org.prlogistic.glm;

import org.jspecify.annotations.NullMarked;
