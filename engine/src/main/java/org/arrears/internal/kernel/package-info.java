/**
 * Loops over one tile of paths. Not public API.
 *
 * <p>Each loop is short, has a constant length and uses one index for all its arrays, which is what
 * lets C2 turn it into SIMD. They use only operations that Java specifies to the bit, so a result
 * does not depend on the JVM or on the width of its vectors.
 */
@NullMarked
package org.arrears.internal.kernel;

import org.jspecify.annotations.NullMarked;
