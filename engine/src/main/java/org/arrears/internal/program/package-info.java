/** A case's arithmetic, written once over symbolic paths and run on tiles. Not public API. */
@NullMarked
package org.arrears.internal.program;

import org.jspecify.annotations.NullMarked;
