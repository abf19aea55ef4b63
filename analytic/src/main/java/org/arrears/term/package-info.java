/** The terms that a leg may have. Each is declared once, and files read it by that declaration. */
@NullMarked
package org.arrears.term;

import org.jspecify.annotations.NullMarked;
