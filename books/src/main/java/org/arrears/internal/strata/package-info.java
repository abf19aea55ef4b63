/** Strata's file of trades, which Strata's own loader reads. */
@NullMarked
package org.arrears.internal.strata;

import org.jspecify.annotations.NullMarked;
