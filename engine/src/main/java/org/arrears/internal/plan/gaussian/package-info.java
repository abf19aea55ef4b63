/** Plans the Gaussian short-rate models, in one currency or two. */
@NullMarked
package org.arrears.internal.plan.gaussian;

import org.jspecify.annotations.NullMarked;
