/**
 * File formats: bytes to grids of text. Nothing here knows how a value is spelt, or what a case is.
 */
@NullMarked
package org.arrears.internal.format;

import org.jspecify.annotations.NullMarked;
