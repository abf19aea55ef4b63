/** The shapes of payoff that have a closed form, and what they ask of a model. */
@NullMarked
package org.arrears.internal.pricing.payoff;

import org.jspecify.annotations.NullMarked;
