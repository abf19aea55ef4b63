/** The search for where a pricer is wrong. */
@NullMarked
package org.arrears.hunt;

import org.jspecify.annotations.NullMarked;
