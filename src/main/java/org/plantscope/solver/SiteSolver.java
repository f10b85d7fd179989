package org.plantscope.solver;

import java.util.Optional;
import java.util.function.BiConsumer;
import org.plantscope.solver.internal.decomposition.Approach;
import org.plantscope.solver.internal.decomposition.Effort;
import org.plantscope.solver.internal.decomposition.SearchResult;
import org.plantscope.solver.internal.decomposition.SearchSizes;
import org.plantscope.solver.internal.decomposition.SiteSearch;
import org.plantscope.solver.internal.decomposition.Subsolvers;
import org.slf4j.LoggerFactory;

/** Solves a model made of sites in small parts, each on SCIP or, once nothing is left to decide, on GLOP. Other models pass through. */
final class SiteSolver implements Solver {
    private final Solver integer;
    private final Solver withoutSites;
    private final SearchSizes sizes;
    private final BiConsumer<Model, SiteSearch> observer;
    private final Solver linear = Glop.forLargeModels();

    SiteSolver(Solver integer) {
        this(integer, SearchSizes.MEASURED, SiteSolver::log);
    }

    /** The observer is shown each search once it has ended. */
    SiteSolver(Solver integer, SearchSizes sizes, BiConsumer<Model, SiteSearch> observer) {
        this.observer = observer;
        this.sizes = sizes;
        this.integer = integer;
        withoutSites = new ShortlistSolver(integer);
    }

    @Override
    public Solution solve(Model model, Deadline deadline, Optional<Solution> start) {
        if (model.sites.isEmpty()) {
            return withoutSites.solve(model, deadline, start);
        }
        if (!model.sites.stream().allMatch(Site::isMadeOfShares)) {
            log("Not decomposed: a site has a size of 0, or a variable that is no share from 0 to 1.");
            return integer.solve(model, deadline, start);
        }
        if (deadline.hasPassed()) {
            return Solution.without(Outcome.UNKNOWN);
        }
        FlatModel flat = new FlatModel(model);
        SiteSearch search =
                new SiteSearch(flat.program, flat.box, flat.cutoff, model.acceptedGap, subsolvers(model), sizes);
        SearchResult answer = search.solve(
                start.filter(solution -> solution.covers(model))
                        .map(solution -> model.variables.stream()
                                .mapToDouble(solution::value)
                                .toArray()),
                deadline);
        observer.accept(model, search);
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

    private static void log(Model model, SiteSearch search) {
        search.obstacle()
                .ifPresent(obstacle ->
                        log("Not decomposed: " + obstacle.describe(column -> model.variables.get(column).name)));
        if (search.approach() != Approach.SMALL) {
            log("Searched " + model.variables.size() + " variables by " + search.approach() + ".");
        }
    }

    private static void log(String message) {
        LoggerFactory.getLogger(SiteSolver.class).debug(message);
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
