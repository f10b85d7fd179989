package org.plantscope.solver;

import java.util.List;

/**
 * What all optima of a linear model have in common with one of them, as its prices show.
 *
 * @param held the variables that keep their value
 * @param tight the inequalities that hold with equality
 */
record Optima(List<Variable> held, List<Condition> tight) {}
