/** The forest plot: its rows, one layout, and a painter for each file type. */
@NullMarked
package org.prlogistic.io.internal.plot;

import org.jspecify.annotations.NullMarked;
