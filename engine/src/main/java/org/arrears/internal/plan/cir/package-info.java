/** Plans the model of Cox, Ingersoll and Ross, from its non-central chi-square law. */
@NullMarked
package org.arrears.internal.plan.cir;

import org.jspecify.annotations.NullMarked;
