/**
 * What a backend implements and what it is given. Write a {@link org.prlogistic.spi.ModelBackend},
 * name it in {@code META-INF/services/org.prlogistic.spi.ModelBackend}, and every standardisation,
 * measure and report works with it.
 */
@NullMarked
package org.prlogistic.spi;

import org.jspecify.annotations.NullMarked;
