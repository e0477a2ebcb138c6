/** What the caller asks of the engine. Not public API. */
@NullMarked
package org.prlogistic.internal.request;

import org.jspecify.annotations.NullMarked;
