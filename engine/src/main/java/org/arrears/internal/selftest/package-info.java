/** Measures the validator's own error rates, for {@code arrears selftest}. Not public API. */
@NullMarked
package org.arrears.internal.selftest;

import org.jspecify.annotations.NullMarked;
