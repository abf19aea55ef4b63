/** Tables to rows of keys, and typed access to a row. */
@NullMarked
package org.arrears.internal.table;

import org.jspecify.annotations.NullMarked;
