/** Sources of standard normal numbers, a tile at a time. Not public API. */
@NullMarked
package org.arrears.sampling;

import org.jspecify.annotations.NullMarked;
