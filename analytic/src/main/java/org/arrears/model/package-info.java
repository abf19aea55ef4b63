/** Interest-rate models and discount curves, as immutable data that is checked when it is made. */
@NullMarked
package org.arrears.model;

import org.jspecify.annotations.NullMarked;
