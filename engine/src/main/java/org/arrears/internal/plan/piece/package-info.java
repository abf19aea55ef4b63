/** What every planner writes: a program for some cash flows, with bounds on their payoffs. */
@NullMarked
package org.arrears.internal.plan.piece;

import org.jspecify.annotations.NullMarked;
