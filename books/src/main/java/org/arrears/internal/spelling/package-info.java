/** How people write numbers, dates and names. Nothing here knows what a case is. */
@NullMarked
package org.arrears.internal.spelling;

import org.jspecify.annotations.NullMarked;
