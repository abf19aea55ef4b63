/** The closed forms behind {@code exact}: each model's law of a rate where it is paid. */
@NullMarked
package org.arrears.internal.pricing;

import org.jspecify.annotations.NullMarked;
