/** A run of the Open Source Risk Engine: its portfolio, its conventions and its results. */
@NullMarked
package org.arrears.internal.ore;

import org.jspecify.annotations.NullMarked;
