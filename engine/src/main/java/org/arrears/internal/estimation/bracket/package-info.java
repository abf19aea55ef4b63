/** The interval of a contract with early exercise, from a lower and an upper bound. */
@NullMarked
package org.arrears.internal.estimation.bracket;

import org.jspecify.annotations.NullMarked;
