/** SAS data sets, .sas7bdat, read by parso behind checks of their structure. Not public API. */
@NullMarked
package org.prlogistic.io.internal.sas;

import org.jspecify.annotations.NullMarked;
