/** The record of a run, as results.json holds it. Every report is made from this alone. */
@NullMarked
package org.arrears.internal.results;

import org.jspecify.annotations.NullMarked;
