/** From a fit and a scenario to a standardised prevalence. Not public API. */
@NullMarked
package org.prlogistic.internal.standardise;

import org.jspecify.annotations.NullMarked;
