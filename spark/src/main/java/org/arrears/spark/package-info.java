/** The validate command on Apache Spark. */
@NullMarked
package org.arrears.spark;

import org.jspecify.annotations.NullMarked;
