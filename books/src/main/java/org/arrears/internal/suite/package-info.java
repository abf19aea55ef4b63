/** Reads a run's suites, market and scenarios, and writes a first suite. */
@NullMarked
package org.arrears.internal.suite;

import org.jspecify.annotations.NullMarked;
