/**
 * Complex surveys: weights, strata, stages and replicate weights. Start at {@link
 * org.prlogistic.survey.Survey}.
 */
@NullMarked
package org.prlogistic.survey;

import org.jspecify.annotations.NullMarked;
