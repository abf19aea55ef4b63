/** Contracts on interest rates, as immutable data that is checked when it is made. */
@NullMarked
package org.arrears.contract;

import org.jspecify.annotations.NullMarked;
