/** Rows to cases, and back to the clean form that results store. */
@NullMarked
package org.arrears.internal.cases;

import org.jspecify.annotations.NullMarked;
