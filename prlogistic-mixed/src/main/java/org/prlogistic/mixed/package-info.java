/**
 * Clustered data: logistic regression with a random intercept. Start at {@link
 * org.prlogistic.mixed.Mixed}.
 */
@NullMarked
package org.prlogistic.mixed;

import org.jspecify.annotations.NullMarked;
