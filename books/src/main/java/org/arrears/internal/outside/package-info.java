/** Other systems' trades as typed legs, and what their readers share. */
@NullMarked
package org.arrears.internal.outside;

import org.jspecify.annotations.NullMarked;
