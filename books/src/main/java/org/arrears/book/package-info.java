/** Loads the cases of tables and suites. */
@NullMarked
package org.arrears.book;

import org.jspecify.annotations.NullMarked;
