/** What the library tells its caller besides results: refusals, notes and progress. */
@NullMarked
package org.prlogistic.message;

import org.jspecify.annotations.NullMarked;
