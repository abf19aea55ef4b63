/** The public API: cases in, verdicts out. Start at {@link org.arrears.validation.Validator}. */
@NullMarked
package org.arrears.validation;

import org.jspecify.annotations.NullMarked;
