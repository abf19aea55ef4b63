/** A pricer that is not Arrears's own, and how it is asked. */
@NullMarked
package org.arrears.internal.pricer;

import org.jspecify.annotations.NullMarked;
