/** The keys that a file may give, and the rows and grids of their values. */
@NullMarked
package org.arrears.internal.keys;

import org.jspecify.annotations.NullMarked;
