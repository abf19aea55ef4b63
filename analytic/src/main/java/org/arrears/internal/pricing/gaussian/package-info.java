/** Closed forms of the Gaussian short-rate models, in one currency or two. */
@NullMarked
package org.arrears.internal.pricing.gaussian;

import org.jspecify.annotations.NullMarked;
