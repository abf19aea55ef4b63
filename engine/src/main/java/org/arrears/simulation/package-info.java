/**
 * Runs plans in blocks and turns them into estimates with honest intervals. {@code Sampler} and
 * {@code Estimate} are public API; the other public types are not.
 */
@NullMarked
package org.arrears.simulation;

import org.jspecify.annotations.NullMarked;
