package org.plantscope.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.plantscope.solver.internal.decomposition.Approach;
import org.plantscope.solver.internal.decomposition.Obstacle;
import org.plantscope.solver.internal.decomposition.SearchSizes;
import org.plantscope.study.Cancellation;
import org.plantscope.testing.Studies;

/**
 * A search meant for large models, forced on small ones. It checks each of its solves against SCIP on the rows spelled out, once to
 * the end and again cut short. Time is counted in looks at the clock, so the machine's speed plays no part.
 */
public final class ForcedSearch implements Solver {
    private static final int NEVER = 1_000_000;
    private static final ScipRun RUN = new CarriedScip();
    private static final Duration TICK = Duration.ofMinutes(1);

    static final Solver PLAIN = new Scip(RUN);

    /** With years, the first two become Benders' search: to the end, or until SCIP takes over. */
    public enum Way {
        BRANCHING(new SearchSizes(0, 0, NEVER)),
        LIKELY_INFLOWS(new SearchSizes(0, NEVER, NEVER)),
        REGIONS(new SearchSizes(0, 0, 2)),
        LARGER_REGIONS(new SearchSizes(0, 0, 4));

        final SearchSizes sizes;

        Way(SearchSizes sizes) {
            this.sizes = sizes;
        }
    }

    public final Set<Approach> approaches = ConcurrentHashMap.newKeySet();
    public final Set<Obstacle.Kind> obstacles = ConcurrentHashMap.newKeySet();

    /** How the solves ended that were cut short. */
    public final Set<Outcome> endings = ConcurrentHashMap.newKeySet();

    private final Function<Solver, Solver> search;
    private final Random random;
    private boolean decomposed = true;

    public ForcedSearch(Way way, long seed) {
        random = Studies.random(seed);
        search = scip -> new SiteSolver(scip, way.sizes, (model, ended) -> {
            approaches.add(ended.approach());
            decomposed = ended.approach() != Approach.SMALL && ended.approach() != Approach.WHOLE;
            ended.obstacle().map(Obstacle::kind).ifPresent(obstacles::add);
        });
    }

    private ForcedSearch(long seed) {
        random = Studies.random(seed);
        search = scip -> new ShortlistSolver(scip, model -> true, 3);
    }

    /** For models without sites. */
    public static ForcedSearch shortlist(long seed) {
        return new ForcedSearch(seed);
    }

    public Solvers asSolvers() {
        return new Solvers(this);
    }

    @Override
    public Solution solve(Model model, Deadline deadline, Optional<Solution> start) {
        AtomicLong looks = new AtomicLong();
        Solution solution = unchecked().solve(model, counted(Duration.ofDays(365), looks), start);
        if (solution.knowsEveryOptimum()) {
            // Nothing was left to search, and the prices have proven the optimum.
            return solution;
        }
        Solution expected = PLAIN.solve(model.spelledOut(), deadline);
        assertThat(solution.outcome()).isEqualTo(expected.outcome());
        assertSound(model, solution, expected);
        if (decomposed) {
            Duration time = TICK.multipliedBy(1 + random.nextLong(2 * looks.get()));
            Solver scip = random.nextBoolean() ? PLAIN : new Scip(stoppingAtRandom());
            Solution early = search.apply(scip).solve(model, counted(time, new AtomicLong()), start);
            endings.add(early.outcome());
            assertSound(model, early, expected);
        }
        return solution;
    }

    @Override
    public String description() {
        return PLAIN.description();
    }

    Solver unchecked() {
        return search.apply(PLAIN);
    }

    static Deadline never() {
        return Deadline.whenCancelled(new Cancellation());
    }

    /** Whatever it claims is true. */
    static void assertSound(Model model, Solution solution, Solution expected) {
        if (!solution.outcome().hasValues()) {
            assertThat(solution.outcome()).isIn(EnumSet.of(Outcome.UNKNOWN, expected.outcome()));
            return;
        }
        for (Row row : model.rows) {
            double sum = row.condition.coefficients.entrySet().stream()
                    .mapToDouble(term -> term.getValue() * solution.value(term.getKey()))
                    .sum();
            double room = 1e-6 * Math.max(1, Math.abs(sum));
            assertThat(sum).as(row.name).isBetween(row.condition.lower() - room, row.condition.upper() + room);
        }
        assertThat(expected.outcome()).isEqualTo(Outcome.OPTIMAL);
        if (model.acceptedGap == 0) {
            double least = expected.bound();
            double room = 1e-6 * Math.max(1, Math.abs(least));
            assertThat(solution.bound()).as("bound").isLessThanOrEqualTo(least + room);
            if (solution.outcome() == Outcome.OPTIMAL) {
                assertThat(solution.bound()).as("proven bound").isCloseTo(least, within(room));
                assertThat(solution.value(model.objective.asExpression()))
                        .as("optimum")
                        .isCloseTo(least, within(room));
            }
        }
    }

    private static Deadline counted(Duration time, AtomicLong looks) {
        return new Deadline(time, () -> looks.getAndIncrement() * TICK.toNanos(), new Cancellation());
    }

    /** SCIP never looks at our clock, so half of its runs are stopped at their first solution or after their first node. */
    private ScipRun stoppingAtRandom() {
        Random own = new Random(random.nextLong());
        return new ScipRun() {
            @Override
            public Solution solve(
                    Model model, Deadline deadline, Optional<Solution> start, Map<String, Object> settings) {
                Map<String, Object> limited = new LinkedHashMap<>(settings);
                if (own.nextBoolean()) {
                    limited.putAll(own.nextBoolean() ? Map.of("limits/solutions", 1) : Map.of("limits/totalnodes", 1L));
                }
                return RUN.solve(model, deadline, start, limited);
            }

            @Override
            public String description() {
                return RUN.description();
            }
        };
    }
}
