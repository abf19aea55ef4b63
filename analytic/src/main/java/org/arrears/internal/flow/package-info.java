/**
 * The one form that every contract resolves to, and that both the closed forms and the simulator
 * start from.
 */
@NullMarked
package org.arrears.internal.flow;

import org.jspecify.annotations.NullMarked;
