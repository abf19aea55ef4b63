/** Linear stochastic differential equations and their exact Gaussian steps. Not public API. */
@NullMarked
package org.arrears.sde;

import org.jspecify.annotations.NullMarked;
