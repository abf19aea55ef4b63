/** JMH benchmarks and the comparison with peers. They run from the root of a checkout. */
@NullMarked
package org.arrears.benchmarks;

import org.jspecify.annotations.NullMarked;
