/** FpML 4 and 5 confirmations. */
@NullMarked
package org.arrears.internal.fpml;

import org.jspecify.annotations.NullMarked;
