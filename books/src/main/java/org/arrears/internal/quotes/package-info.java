/** The day's quotes: their tables, and the curves and fits that come of them. */
@NullMarked
package org.arrears.internal.quotes;

import org.jspecify.annotations.NullMarked;
