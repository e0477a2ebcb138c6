/** The command line. Its flags and exit statuses are public; its classes are not. */
@NullMarked
package org.prlogistic.cli;

import org.jspecify.annotations.NullMarked;
