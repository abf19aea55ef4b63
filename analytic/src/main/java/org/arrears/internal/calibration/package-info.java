/** Gaussian models, fitted to quoted volatilities. */
@NullMarked
package org.arrears.internal.calibration;

import org.jspecify.annotations.NullMarked;
