/**
 * A short-rate model from one exercise date to the next, and the broken lines whose means over such
 * a step are known exactly.
 */
@NullMarked
package org.arrears.internal.chain;

import org.jspecify.annotations.NullMarked;
