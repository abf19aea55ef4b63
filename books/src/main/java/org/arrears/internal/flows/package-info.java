/** Another system's periods, and how they differ from ours. */
@NullMarked
package org.arrears.internal.flows;

import org.jspecify.annotations.NullMarked;
