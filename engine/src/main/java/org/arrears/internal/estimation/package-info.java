/**
 * From plans to estimates: the samplers' loops, the guard against unseen outcomes, and the stopping
 * rule.
 */
@NullMarked
package org.arrears.internal.estimation;

import org.jspecify.annotations.NullMarked;
