package org.arrears.plan;

import org.arrears.program.Program;

/** Writes the programs of one case. Making one checks that the case can be simulated. */
interface Planner {
  Program compile(boolean wholePaths);
}
