/** Dated legs to cash flows. Only this package uses Strata, so a run with no leg never loads it. */
@NullMarked
package org.arrears.internal.schedule;

import org.jspecify.annotations.NullMarked;
