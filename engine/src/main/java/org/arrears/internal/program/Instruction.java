package org.arrears.internal.program;

import java.util.List;

/**
 * One kernel call, as data.
 *
 * @param inputs the positions of the earlier instructions whose results it reads, three at most
 */
record Instruction(Operation operation, List<Integer> inputs) {}
