/** Exact values, with no simulation. */
@NullMarked
package org.arrears.pricing;

import org.jspecify.annotations.NullMarked;
