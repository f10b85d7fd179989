package org.plantscope.solver;

import java.util.Optional;
import org.plantscope.solver.internal.decomposition.SearchResult;
import org.plantscope.solver.internal.decomposition.SearchSizes;
import org.plantscope.solver.internal.decomposition.Effort;
import org.plantscope.solver.internal.decomposition.Subsolvers;
import org.plantscope.solver.internal.decomposition.SiteSearch;

/** Solves a model made of sites in small parts, each on SCIP or, once nothing is left to decide, on GLOP. Other models pass through. */
final class SiteSolver implements Solver {
    private final Solver integer;
    private final Solver withoutSites;
    private final SearchSizes sizes;
    private final Solver linear = Glop.forLargeModels();

    SiteSolver(Solver integer, SearchSizes sizes) {
        this.sizes = sizes;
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
        SearchResult answer = new SiteSearch(
                        flat.program, flat.box, flat.cutoff, model.acceptedGap, subsolvers(model), sizes)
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

    private Subsolvers subsolvers(Model whole) {
        return new Subsolvers() {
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
