/**
 * Divides the leading normals' space into regions on which a program is smooth, and bounds what
 * lies outside them. All of it is read from the program by interval arithmetic, and none from
 * samples.
 */
@NullMarked
package org.arrears.internal.region;

import org.jspecify.annotations.NullMarked;
