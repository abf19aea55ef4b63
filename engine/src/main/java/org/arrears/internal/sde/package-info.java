/** Linear stochastic differential equations and their exact Gaussian steps. Not public API. */
@NullMarked
package org.arrears.internal.sde;

import org.jspecify.annotations.NullMarked;
