/** Exercise rules, and the martingales that bound what any rule can earn. */
@NullMarked
package org.arrears.internal.plan.exercise;

import org.jspecify.annotations.NullMarked;
