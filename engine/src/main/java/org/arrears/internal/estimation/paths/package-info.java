/** Samples paths or Sobol points, and allows for the outcomes that they may have missed. */
@NullMarked
package org.arrears.internal.estimation.paths;

import org.jspecify.annotations.NullMarked;
