/**
 * Visitors, so that a new model does not compile until everything that depends on the model handles
 * it.
 */
@NullMarked
package org.arrears.internal.dispatch;

import org.jspecify.annotations.NullMarked;
