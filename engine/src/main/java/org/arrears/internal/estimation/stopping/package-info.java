/** Chooses a sampler, and samples until the interval is narrow enough. */
@NullMarked
package org.arrears.internal.estimation.stopping;

import org.jspecify.annotations.NullMarked;
