/**
 * Longitudinal and clustered data: generalised estimating equations. Start at {@link
 * org.prlogistic.gee.Gee}.
 */
@NullMarked
package org.prlogistic.gee;

import org.jspecify.annotations.NullMarked;
