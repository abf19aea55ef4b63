/** The commands. Their flags, output files and exit statuses are the public interface. */
@NullMarked
package org.arrears.cli;

import org.jspecify.annotations.NullMarked;
