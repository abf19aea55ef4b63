/** What a simulation is asked for, and what it gives. */
@NullMarked
package org.arrears.simulation;

import org.jspecify.annotations.NullMarked;
