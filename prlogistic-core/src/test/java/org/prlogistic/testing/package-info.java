/** The contract that every backend should pass, shipped as core's test-jar. */
@NullMarked
package org.prlogistic.testing;

import org.jspecify.annotations.NullMarked;
