/** Curves from the day's quotes. Each quote is a trade that is worth nothing. */
@NullMarked
package org.arrears.internal.bootstrap;

import org.jspecify.annotations.NullMarked;
