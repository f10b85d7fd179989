package org.plantscope.solver;

import java.util.Optional;
import org.plantscope.solver.internal.sites.Answer;
import org.plantscope.solver.internal.sites.Crossovers;
import org.plantscope.solver.internal.sites.Effort;
import org.plantscope.solver.internal.sites.Engines;
import org.plantscope.solver.internal.sites.SiteSearch;

/** Solves a model made of sites in small parts, each on SCIP or, once nothing is left to decide, on GLOP. Other models pass through. */
final class SiteSolver implements Solver {
    private final Solver integer;
    private final Solver withoutSites;
    private final Crossovers crossovers;
    private final Solver linear = Glop.forLargeModels();

    SiteSolver(Solver integer, Crossovers crossovers) {
        this.crossovers = crossovers;
        this.integer = integer;
        withoutSites = new ShortlistSolver(integer);
    }

    @Override
    public Solution solve(Model model, Deadline deadline, Optional<Solution> start) {
        if (model.sites.isEmpty()) {
            return withoutSites.solve(model, deadline, start);
        }
        if (deadline.hasPassed()) {
            return Solution.without(Outcome.UNKNOWN);
        }
        FlatModel flat = new FlatModel(model);
        Answer answer = new SiteSearch(
                        flat.program, flat.box, flat.cutoff, model.acceptedGap, engines(model), crossovers)
                .solve(
                        start.filter(solution -> solution.covers(model))
                                .map(solution -> model.variables.stream()
                                        .mapToDouble(solution::value)
                                        .toArray()),
                        deadline);
        return answer.best()
                .filter(point -> flat.isWithinCutoff(point.objective))
                .map(point -> Solution.of(
                                answer.finished() ? Outcome.OPTIMAL : Outcome.FEASIBLE, answer.bound(), point.values)
                        .withEveryOptimum(answer.held().map(flat::optima)))
                .orElseGet(() -> Solution.without(answer.finished() ? Outcome.INFEASIBLE : Outcome.UNKNOWN));
    }

    @Override
    public String description() {
        return integer.description();
    }

    private Engines engines(Model whole) {
        return new Engines() {
            @Override
            public Solution linear(Model part, Deadline deadline) {
                try {
                    return linear.solve(part, deadline);
                } catch (SolverFault unsteady) {
                    return integer(part, Optional.empty(), Double.POSITIVE_INFINITY, Effort.PROOF, deadline);
                }
            }

            @Override
            public Solution integer(
                    Model part, Optional<double[]> start, double cutoff, Effort effort, Deadline deadline) {
                part.effort = effort;
                part.fine = whole.fine;
                part.acceptedGap = effort.equals(Effort.PROOF) ? whole.acceptedGap : effort.gap();
                if (Double.isFinite(cutoff) && start.isEmpty()) {
                    part.require("cutoff", part.objective.asExpression().atMost(cutoff));
                }
                return integer.solve(
                        part,
                        deadline,
                        start.map(values -> Solution.of(Outcome.FEASIBLE, Double.NEGATIVE_INFINITY, values)));
            }
        };
    }
}
