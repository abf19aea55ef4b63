/** Integrates each piece on randomly shifted grids, which users know as the lattice sampler. */
@NullMarked
package org.arrears.internal.estimation.grid;

import org.jspecify.annotations.NullMarked;
