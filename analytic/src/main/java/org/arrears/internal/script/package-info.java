/** The language of written payoffs. */
@NullMarked
package org.arrears.internal.script;

import org.jspecify.annotations.NullMarked;
