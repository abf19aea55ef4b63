/** What a hunt found, as text and as files. */
@NullMarked
package org.arrears.internal.findings;

import org.jspecify.annotations.NullMarked;
