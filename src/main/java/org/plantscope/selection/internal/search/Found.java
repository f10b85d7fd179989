package org.plantscope.selection.internal.search;

import org.plantscope.selection.Plan;
import org.plantscope.solver.Solution;

/** A plan that has passed the check, and the solution it was read from, which can start the next solve. */
public record Found(Plan plan, Solution solution) {}
