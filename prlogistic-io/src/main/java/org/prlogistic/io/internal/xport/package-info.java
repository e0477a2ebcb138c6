/** SAS transport files, versions 5 and 8, as SAS's record layouts describe them. Not public API. */
@NullMarked
package org.prlogistic.io.internal.xport;

import org.jspecify.annotations.NullMarked;
