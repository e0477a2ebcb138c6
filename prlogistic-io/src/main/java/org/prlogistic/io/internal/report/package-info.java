/** A result's wording, built once as blocks, and the formats that it is written in. */
@NullMarked
package org.prlogistic.io.internal.report;

import org.jspecify.annotations.NullMarked;
