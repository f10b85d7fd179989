package org.plantscope.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.plantscope.solver.internal.decomposition.SearchSizes;
import org.plantscope.study.Cancellation;
import org.plantscope.testing.Studies;

/** Each way of searching a large model is forced on small ones, and must prove what SCIP proves on the rows spelled out. */
class SiteSolverTest {
    private static final int NEVER = 1_000_000;
    private static final Solver PLAIN = new Scip(new CarriedScip());

    /** Over three years, seeds 5 and 11 have choices with no solution, whose prices grow without end. */
    static Stream<Arguments> searches() {
        return LongStream.concat(Studies.seeds(2), LongStream.of(5, 11))
                .distinct()
                .boxed()
                .flatMap(seed -> Stream.of(
                        Arguments.of("branching", new SearchSizes(0, 0, NEVER), 1, seed),
                        Arguments.of("likely inflows", new SearchSizes(0, NEVER, NEVER), 1, seed),
                        Arguments.of("regions", new SearchSizes(0, 0, 4), 1, seed),
                        Arguments.of("years", new SearchSizes(0, 0, NEVER), 2, seed),
                        Arguments.of("years, then whole", new SearchSizes(0, NEVER, NEVER), 3, seed),
                        Arguments.of("regions over years", new SearchSizes(0, 0, 4), 2, seed)));
    }

    @ParameterizedTest(name = "{0}, seed {3}")
    @MethodSource("searches")
    void everySearchProvesTheSameOptimum(String name, SearchSizes sizes, int years, long seed) {
        RandomSites sites = new RandomSites(seed, years);
        Solver search = new SiteSolver(PLAIN, sizes);
        Solution expected = PLAIN.solve(sites.model.spelledOut(), never());

        Solution solution = search.solve(sites.model, never());

        assertThat(solution.outcome()).isEqualTo(expected.outcome());
        if (expected.outcome() == Outcome.OPTIMAL) {
            double least = expected.bound();
            assertThat(solution.bound()).isCloseTo(least, within(1e-6 * Math.abs(least)));
            assertThat(solution.value(sites.cost)).isCloseTo(least, within(1e-6 * Math.abs(least)));
            assertThat(sites.model.rows)
                    .allSatisfy(row -> assertThat(sum(row, solution))
                            .isBetween(row.condition.lower() - 1e-6, row.condition.upper() + 1e-6));
            assertThat(search.solve(sites.costingAtMost(least + 1e-5 * Math.abs(least)), never())
                            .outcome())
                    .isEqualTo(Outcome.OPTIMAL);
            assertThat(search.solve(sites.costingAtMost(least - 1e-5 * Math.abs(least)), never())
                            .outcome())
                    .isEqualTo(Outcome.INFEASIBLE);
        }
    }

    @Test
    void theRandomModelsAreMostlyPossibleButNotAll() {
        assertThat(LongStream.rangeClosed(1, 12)
                        .filter(seed -> PLAIN.solve(new RandomSites(seed, 1).model, never())
                                        .outcome()
                                == Outcome.OPTIMAL)
                        .count())
                .isBetween(7L, 11L);
    }

    @Test
    void keepingALinearOptimumLeavesOnlyItsTiesToChooseAmong() {
        Model model = new Model();
        Variable runs = model.binary("runs");
        Variable load = model.between("load", 0, 1);
        List<Variable> inflows = Stream.of("near", "as near", "far")
                .map(name -> model.between(name, 0, 1))
                .toList();
        model.require(
                "site",
                new Site(
                        List.of(new Site.Mode(runs, load, 15, 20)),
                        inflows.stream()
                                .map(share -> new Site.Inflow(share, 10))
                                .toList()));
        model.require("runs", runs.equalTo(1));
        model.minimise(inflows.get(0).plus(inflows.get(1)).plus(inflows.get(2).times(2)));
        Solver solver = Studies.SOLVERS.integer();

        model.keepOptimal(solver.solve(model, never()));
        model.minimise(inflows.get(0).minus(inflows.get(2)).minus(load));
        Solution tie = solver.solve(model, never());

        assertThat(inflows.stream().mapToDouble(tie::value).toArray())
                .containsExactly(new double[] {0.5, 1, 0}, within(1e-9));
    }

    private static double sum(Row row, Solution solution) {
        return row.condition.coefficients.entrySet().stream()
                .mapToDouble(term -> term.getValue() * solution.value(term.getKey()))
                .sum();
    }

    private static Deadline never() {
        return Deadline.whenCancelled(new Cancellation());
    }
}
