/** What a column that is not a key may hold, by the words of its heading and by its cells. */
@NullMarked
package org.arrears.internal.columns;

import org.jspecify.annotations.NullMarked;
