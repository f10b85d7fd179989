package org.plantscope.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.plantscope.solver.ForcedSearch.PLAIN;
import static org.plantscope.solver.ForcedSearch.never;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.plantscope.testing.Studies;

/** The shortlist is forced on small fleets, and must prove what SCIP proves on the whole model. */
class ShortlistSolverTest {

    /** Plants of many sizes, some of them twins, with two soft totals, a hard one and a count. */
    private static final class Fleet {
        final Model model = new Model();
        final List<Variable> open;
        final Expression miss;

        Fleet(long seed, int plants) {
            Random random = Studies.random(seed);
            open = IntStream.range(0, plants)
                    .mapToObj(plant -> model.binary("plant " + plant))
                    .toList();
            boolean twins = random.nextInt(4) == 0;
            double[] sizes = random.doubles(plants, -3, 0).map(Math::exp).toArray();
            List<Expression> misses = new ArrayList<>();
            for (int goal = 0; goal < 2; goal++) {
                Expression total = total(random, sizes, twins);
                Variable over = model.nonNegative("over");
                model.require("goal", total.minus(over).atMost(total.most() * random.nextDouble(0.2, 0.7)));
                misses.add(over);
            }
            Expression power = total(random, sizes, twins);
            model.require("enough", power.atLeast(power.most() * random.nextDouble(0.6, 0.95)));
            int count = (int) (plants * random.nextDouble(0.5, 1));
            model.require(
                    "count",
                    random.nextBoolean()
                            ? Expression.sum(open).atMost(count)
                            : Expression.sum(open).equalTo(count));
            miss = Expression.sum(misses).plus(Expression.constant(random.nextInt(-1, 2)));
            model.minimise(miss);
        }

        private Expression total(Random random, double[] sizes, boolean twins) {
            double[] rates = random.doubles(sizes.length, 0.3, 1).toArray();
            return Expression.sum(open, plant -> {
                int like = twins ? plant.index / 2 : plant.index;
                return plant.times(sizes[like] * rates[like]);
            });
        }
    }

    static LongStream seeds() {
        return Studies.seeds(16);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void eachStageHasTheOptimumOfTheWholeModel(long seed) {
        Fleet fleet = new Fleet(seed, 30);
        Solver checked = ForcedSearch.shortlist(seed);
        Solution first = checked.solve(fleet.model, never());
        if (first.outcome() != Outcome.OPTIMAL) {
            return;
        }
        Model reversed = fleet.model.copy();
        Variable plant = fleet.open.get(0);
        reversed.require("reversed", plant.equalTo(1 - first.value(plant)));
        // This start breaks a row and is better than the optimum.
        checked.solve(reversed, never(), Optional.of(first));

        for (double room : new double[] {-1e-4, 1e-5, 0.02}) {
            Model later = fleet.model.copy();
            later.keepWithin("miss", fleet.miss, first.bound() + room);
            later.minimise(Expression.sum(fleet.open, each -> each.not().times(1 + each.index)));
            assertThat(checked.solve(later, never(), Optional.of(first)).outcome())
                    .isEqualTo(room < 0 ? Outcome.INFEASIBLE : Outcome.OPTIMAL);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void evenWrongPricesSettleNoChoiceWrongly(long seed) {
        Fleet fleet = new Fleet(seed, 30);
        Solution best = PLAIN.solve(fleet.model, never());
        double[] prices =
                Studies.random(seed).doubles(fleet.model.rows.size(), -1, 1).toArray();
        ReducedCostBound bound = ReducedCostBound.of(
                        Shortlist.allOf(fleet.model),
                        fleet.model.objective.coefficients(),
                        fleet.model.objective.constant(),
                        prices)
                .orElseThrow();

        if (best.outcome() == Outcome.OPTIMAL) {
            assertThat(bound.least()).isLessThanOrEqualTo(best.bound() + 1e-6);
            assertThat(bound.within(best.bound() + 1e-6).admits(best)).isTrue();
        }
    }

    @Test
    void theRandomFleetsAreMostlyPossibleButNotAll() {
        assertThat(LongStream.rangeClosed(1, 25)
                        .filter(seed ->
                                PLAIN.solve(new Fleet(seed, 30).model, never()).outcome() == Outcome.OPTIMAL)
                        .count())
                .isBetween(15L, 24L);
    }

    @Test
    void ofALargeFleetOnlyTheCloseCallsReachTheSolver() {
        List<Integer> sizes = new ArrayList<>();
        Solver counting = new Solver() {
            @Override
            public Solution solve(Model model, Deadline deadline, Optional<Solution> start) {
                sizes.add(model.variables.size());
                return PLAIN.solve(model, deadline, start);
            }

            @Override
            public String description() {
                return PLAIN.description();
            }
        };
        Model model = new Fleet(1, 300).model;

        assertThat(new ShortlistSolver(counting).solve(model, never()).bound())
                .isCloseTo(PLAIN.solve(model, never()).bound(), within(1e-5));
        assertThat(sizes).isNotEmpty().allMatch(size -> size < 100);
    }
}
