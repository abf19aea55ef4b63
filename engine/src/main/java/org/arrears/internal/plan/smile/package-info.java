/** Plans the market models: normal, lognormal and SABR rates. */
@NullMarked
package org.arrears.internal.plan.smile;

import org.jspecify.annotations.NullMarked;
