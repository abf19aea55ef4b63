/** Results as people and other programs read them. Users' text stays inert in every format. */
@NullMarked
package org.arrears.internal.report;

import org.jspecify.annotations.NullMarked;
