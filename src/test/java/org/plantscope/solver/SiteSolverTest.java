package org.plantscope.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.plantscope.solver.ForcedSearch.PLAIN;
import static org.plantscope.solver.ForcedSearch.never;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plantscope.solver.ForcedSearch.Way;
import org.plantscope.solver.RandomSites.Twist;
import org.plantscope.solver.internal.decomposition.Approach;
import org.plantscope.solver.internal.decomposition.Effort;
import org.plantscope.solver.internal.decomposition.Obstacle;
import org.plantscope.testing.Studies;

/** Each way of searching a large model is forced on small ones, and must prove what SCIP proves on the rows spelled out. */
class SiteSolverTest {

    static Stream<Arguments> searches() {
        return Studies.seeds(2)
                .boxed()
                .flatMap(seed -> Stream.of(
                        Arguments.of(Approach.BRANCH_AND_BOUND, Way.BRANCHING, 1, seed),
                        Arguments.of(Approach.LIKELY_INFLOWS, Way.LIKELY_INFLOWS, 1, seed),
                        Arguments.of(Approach.REGIONS, Way.LARGER_REGIONS, 1, seed),
                        Arguments.of(Approach.BENDERS, Way.BRANCHING, 2, seed),
                        Arguments.of(Approach.REGIONS, Way.LARGER_REGIONS, 2, seed)));
    }

    @ParameterizedTest(name = "{0} over {2} years, seed {3}")
    @MethodSource("searches")
    void everySearchProvesTheSameOptimum(Approach approach, Way way, int years, long seed) {
        ForcedSearch search = new ForcedSearch(way, seed);

        if (isSolved(new RandomSites(seed, years), search)) {
            assertThat(search.approaches).contains(approach);
        }
    }

    /** These seeds have choices with no solution, whose prices grow without end. */
    @ParameterizedTest
    @ValueSource(longs = {5, 11})
    void impossibleChoicesDoNotSpoilTheCuts(long seed) {
        Model model = new RandomSites(seed, 3).model;
        Solution expected = PLAIN.solve(model.spelledOut(), never());

        Solution solution =
                new ForcedSearch(Way.LIKELY_INFLOWS, seed).unchecked().solve(model, never());

        assertThat(solution.outcome()).isEqualTo(expected.outcome());
        ForcedSearch.assertSound(model, solution, expected);
    }

    /** A bound that is too high can hide behind a best solution that was found first, but not from a limit just above it. */
    private static boolean isSolved(RandomSites sites, ForcedSearch search) {
        Solution solution = search.solve(sites.model, never());
        if (solution.outcome() != Outcome.OPTIMAL) {
            return false;
        }
        double hair = 1e-5 * Math.max(1, Math.abs(solution.bound()));
        assertThat(search.unchecked()
                        .solve(sites.costingAtMost(solution.bound() + hair), never())
                        .outcome())
                .isEqualTo(Outcome.OPTIMAL);
        assertThat(search.unchecked()
                        .solve(sites.costingAtMost(solution.bound() - hair), never())
                        .outcome())
                .isEqualTo(Outcome.INFEASIBLE);
        return true;
    }

    @ParameterizedTest(name = "{0} by {1}")
    @CsvSource({
        "FUTURES_SHARING_SWITCHES,          BRANCHING, WHOLE, IN_TWO_SITES",
        "FUTURES_WITH_TIED_SWITCHES,        LIKELY_INFLOWS, BENDERS,",
        "FUTURES_WITH_TIED_SWITCHES,        REGIONS,   REGIONS,",
        "WORST_FUTURE,                      LIKELY_INFLOWS, BENDERS,",
        "WORST_FUTURE,                      REGIONS,   REGIONS,",
        "WORST_FUTURE_WITHOUT_LIMITS,       BRANCHING, WHOLE, NO_LOWER_LIMIT",
        "WORST_FUTURE_WITHOUT_UPPER_LIMIT,  BRANCHING, WHOLE, NO_UPPER_LIMIT",
        "EQUATION_BEFORE_THE_SUPPLIES,      REGIONS,   REGIONS,",
        "COLUMN_IN_EVERY_SUPPLY,            REGIONS,   REGIONS,",
        "UNDECLARED_SUPPLIES,               REGIONS,   WHOLE, NO_SINGLE_SUPPLY",
        "INFLOWS_IN_TWO_SUPPLIES,           REGIONS,   WHOLE, NO_SINGLE_SUPPLY",
        "GAIN_LIMITED_BY_A_ROW,             LIKELY_INFLOWS, BENDERS,",
        "GAIN_LIMITED_BY_A_ROW_OF_AT_LEAST, BRANCHING, WHOLE, NO_UPPER_LIMIT",
        "INFLOWS_ABOVE_ONE,                 BRANCHING,,"
    })
    void aModelOfAnotherShapeIsDecomposedOnlyWhereThatIsSound(
            Twist twist, Way way, @Nullable Approach approach, Obstacle.@Nullable Kind obstacle) {
        ForcedSearch search = new ForcedSearch(way, 1);
        int years = twist.hasFutures() || approach == Approach.BENDERS ? 2 : 1;

        assertThat(Studies.seeds(2).mapToObj(seed -> isSolved(new RandomSites(seed, years, twist), search)))
                .contains(true);
        assertThat(search.obstacles)
                .containsExactlyElementsOf(Stream.ofNullable(obstacle).toList());
        assertThat(search.approaches).containsAll(Stream.ofNullable(approach).toList());
    }

    @Test
    void anObstacleNamesItsVariable() {
        List<String> reasons = new ArrayList<>();
        new SiteSolver(
                        PLAIN,
                        Way.BRANCHING.sizes,
                        (model, ended) -> reasons.add(
                                ended.obstacle().orElseThrow().describe(column -> model.variables.get(column).name)))
                .solve(new RandomSites(1, 2, Twist.WORST_FUTURE_WITHOUT_LIMITS).model, never());

        assertThat(reasons).containsExactly("'worst' needs a lower limit.");
    }

    @Test
    void spellingOutASiteThatIsNotMadeOfSharesKeepsItsOptimum() {
        Model model = new RandomSites(1, 1, Twist.INFLOWS_ABOVE_ONE).model;

        assertThat(PLAIN.solve(model.spelledOut(), never()).bound())
                .isCloseTo(PLAIN.solve(model, never()).bound(), within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aMasterThatContradictsTheSolutionItWasHandedProvesNothing(boolean saysInfeasible) {
        RandomSites sites = new RandomSites(1, 2);
        AtomicInteger faults = new AtomicInteger();
        Solver unsteady = new Solver() {
            @Override
            public Solution solve(Model model, Deadline deadline, Optional<Solution> start) {
                if (model.effort.kind() != Effort.Kind.CHOICES || start.isEmpty()) {
                    return PLAIN.solve(model, deadline, start);
                }
                faults.incrementAndGet();
                return saysInfeasible
                        ? Solution.without(Outcome.INFEASIBLE)
                        : start.get().withBound(1e6);
            }

            @Override
            public String description() {
                return PLAIN.description();
            }
        };

        Solution solution = new SiteSolver(unsteady, Way.BRANCHING.sizes, (model, ended) -> {})
                .solve(sites.model, never(), Optional.of(dearSolution(sites)));

        assertThat(faults).hasPositiveValue();
        ForcedSearch.assertSound(sites.model, solution, PLAIN.solve(sites.model, never()));
    }

    @Test
    void stoppingAtAGoodSolutionBeyondALimitDoesNotProveThatNoneIsWithinIt() {
        RandomSites sites = new RandomSites(1, 1);
        Model limited = sites.costingAtMost(PLAIN.solve(sites.model, never()).bound() + 0.01);
        limited.acceptGap(100);

        assertThat(Studies.SOLVERS
                        .integer()
                        .solve(limited, never(), Optional.of(dearSolution(sites)))
                        .outcome())
                .isEqualTo(Outcome.OPTIMAL);
    }

    private static Solution dearSolution(RandomSites sites) {
        Model any = sites.model.copy();
        any.minimise(Expression.sum(any.sites, Site::isRunning).times(-1));
        return PLAIN.solve(any, never());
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
}
