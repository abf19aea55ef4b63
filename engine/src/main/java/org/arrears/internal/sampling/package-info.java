/** Sources of standard normal numbers, a tile at a time. Not public API. */
@NullMarked
package org.arrears.internal.sampling;

import org.jspecify.annotations.NullMarked;
