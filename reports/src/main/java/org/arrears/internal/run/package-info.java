/** Where a run's cases are simulated. Public for the Spark module, and not for users' programs. */
@NullMarked
package org.arrears.internal.run;

import org.jspecify.annotations.NullMarked;
