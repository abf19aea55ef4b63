/**
 * The exact value of every contract under every model. Only {@code ClosedForm} is public API; the
 * other public types serve the formula catalogue.
 */
@NullMarked
package org.arrears.pricing;

import org.jspecify.annotations.NullMarked;
