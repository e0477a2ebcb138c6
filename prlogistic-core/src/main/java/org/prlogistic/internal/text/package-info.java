/** Wording and number formatting shared by every message. Not public API. */
@NullMarked
package org.prlogistic.internal.text;

import org.jspecify.annotations.NullMarked;
