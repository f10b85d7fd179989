package org.plantscope.selection.internal.search;

import org.plantscope.selection.internal.question.Policy;
import org.plantscope.solver.Solution;

/** A plan that has passed the check, and the solution it was read from, which can start the next solve. */
public record Found(Policy plan, Solution solution) {}
