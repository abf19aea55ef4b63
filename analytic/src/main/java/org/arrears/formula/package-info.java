/**
 * The catalogue of named formulas: exact ones, the market's approximations, and published errata.
 */
@NullMarked
package org.arrears.formula;

import org.jspecify.annotations.NullMarked;
