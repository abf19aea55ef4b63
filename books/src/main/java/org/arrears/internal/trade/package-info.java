/** A trade's rows to its model, its contract and what is to be judged. */
@NullMarked
package org.arrears.internal.trade;

import org.jspecify.annotations.NullMarked;
