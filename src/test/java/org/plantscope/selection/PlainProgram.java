package org.plantscope.selection;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NoFeasibleSolutionException;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;

/** A linear program over named unknowns of zero or more, on a simplex solver that the product does not use. */
final class PlainProgram {
    private record Line(Map<String, Double> terms, Relationship relation, double limit) {}

    private final List<Line> lines = new ArrayList<>();

    void add(Map<String, Double> terms, Relationship relation, double limit) {
        lines.add(new Line(terms, relation, limit));
    }

    /** Infinite when nothing meets the lines. */
    double least(Map<String, Double> objective) {
        List<String> names = Stream.concat(
                        Stream.of("unused"),
                        Stream.concat(
                                lines.stream().flatMap(line -> line.terms.keySet().stream()),
                                objective.keySet().stream()))
                .distinct()
                .sorted()
                .toList();
        Function<Map<String, Double>, double[]> dense = terms -> names.stream()
                .mapToDouble(name -> terms.getOrDefault(name, 0.0))
                .toArray();
        // The solver mistakes two unknowns with the same column for one. A line that never binds tells them all apart.
        Line apart = new Line(
                IntStream.range(0, names.size())
                        .boxed()
                        .collect(Collectors.toMap(names::get, index -> Math.sqrt(index + 1.5))),
                Relationship.LEQ,
                1e7);
        try {
            return new SimplexSolver(1e-9, 10, 1e-11)
                    .optimize(
                            new MaxIter(10_000),
                            new LinearObjectiveFunction(dense.apply(objective), 0),
                            new LinearConstraintSet(Stream.concat(lines.stream(), Stream.of(apart))
                                    .map(line ->
                                            new LinearConstraint(dense.apply(line.terms), line.relation, line.limit))
                                    .toList()),
                            new NonNegativeConstraint(true),
                            PivotSelectionRule.BLAND)
                    .getValue();
        } catch (NoFeasibleSolutionException infeasible) {
            return Double.POSITIVE_INFINITY;
        }
    }

    /** The least value, which then becomes a line, with room for rounding alone. */
    double keepLeast(Map<String, Double> objective) {
        double least = least(objective);
        add(objective, Relationship.LEQ, least + 1e-8 + 1e-10 * Math.abs(least));
        return least;
    }
}
