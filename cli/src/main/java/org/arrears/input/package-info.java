/** Turns users' files into cases, or into a list of everything wrong with them. Not public API. */
@NullMarked
package org.arrears.input;

import org.jspecify.annotations.NullMarked;
