/** Compiles a case into programs, from the model's dynamics alone. Not public API. */
@NullMarked
package org.arrears.internal.plan;

import org.jspecify.annotations.NullMarked;
