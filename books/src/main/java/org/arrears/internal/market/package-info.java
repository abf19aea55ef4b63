/** The files of market data that cases name: curves, fixings, volatilities and holidays. */
@NullMarked
package org.arrears.internal.market;

import org.jspecify.annotations.NullMarked;
