/** Where to ask, what counts as wrong, and which keys matter. */
@NullMarked
package org.arrears.internal.search;

import org.jspecify.annotations.NullMarked;
