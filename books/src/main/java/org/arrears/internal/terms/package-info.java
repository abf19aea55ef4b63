/** A leg's terms as the keys of a row, read and written by their declarations. */
@NullMarked
package org.arrears.internal.terms;

import org.jspecify.annotations.NullMarked;
