package org.plantscope.selection;

import org.plantscope.solver.Solution;

/** A plan that has passed the check, and the solution it was read from, which can start the next solve. */
record Found(Plan plan, Solution solution) {}
