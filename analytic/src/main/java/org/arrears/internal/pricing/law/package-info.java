/** The laws of one rate, and the quadratures that they need. */
@NullMarked
package org.arrears.internal.pricing.law;

import org.jspecify.annotations.NullMarked;
