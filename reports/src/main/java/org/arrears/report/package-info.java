/** Validates a book, and writes its reports. */
@NullMarked
package org.arrears.report;

import org.jspecify.annotations.NullMarked;
