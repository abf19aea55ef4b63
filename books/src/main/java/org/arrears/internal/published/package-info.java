/**
 * The layouts in which curves, fixings, prices and trades are published, and the reading of them.
 */
@NullMarked
package org.arrears.internal.published;

import org.jspecify.annotations.NullMarked;
