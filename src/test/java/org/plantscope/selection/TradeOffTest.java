package org.plantscope.selection;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.plantscope.selection.FlowPlans.rounded;
import static org.plantscope.selection.FlowPlans.twoPlants;
import static org.plantscope.selection.FlowPropertiesTest.assertClose;
import static org.plantscope.study.Threshold.Scope.TOTAL;
import static org.plantscope.testing.FlowBuilder.NOX;
import static org.plantscope.testing.FlowBuilder.POWER;
import static org.plantscope.testing.FlowBuilder.UPKEEP;
import static org.plantscope.testing.FlowBuilder.WASTE;
import static org.plantscope.testing.FlowBuilder.measure;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.plantscope.study.Aim;
import org.plantscope.study.Aspect;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Cancellation;
import org.plantscope.study.Goal;
import org.plantscope.study.Measure;
import org.plantscope.study.Price;
import org.plantscope.study.Study;
import org.plantscope.study.Threshold;
import org.plantscope.testing.FlowBuilder;
import org.plantscope.testing.Studies;

class TradeOffTest {
    private static final Measure NET_COST = measure(BuiltIn.NET_COST);

    static LongStream seeds() {
        return Studies.seeds(12);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void eachPointIsConfirmedWithItsSecondMeasureAsAThreshold(long seed) {
        Study study = between(RandomFlows.of(2 * seed + 1), NET_COST, seed % 3 == 0 ? POWER : NOX);
        TradeOff curve = curveOf(study);
        Aim rule = TradeOff.aimFor(curve.second(), study) == Aim.LEAST ? Aim.AT_MOST : Aim.AT_LEAST;

        assertThat(curve.points().isEmpty())
                .isEqualTo(!FlowBruteForce.unsolved(study).isPossible());
        for (TradeOff.Point point : curve.points()) {
            double limit = point.values().second() + (rule == Aim.AT_MOST ? 1e-7 : -1e-7);
            Threshold threshold = new Threshold("Second", curve.second(), TOTAL, rule, limit, Optional.empty());
            Study limited = Studies.changed(
                    study,
                    terms -> terms.withThresholds(Stream.concat(terms.thresholds().stream(), Stream.of(threshold))
                            .toList()));
            assertIsBest(point, limited, curve.first(), curve.second());
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void withYearsOrCommitmentsTheEndsAreTheBestOnEachMeasure(long seed) {
        Study study = between(seed % 2 == 0 ? RandomFutures.committed(seed) : RandomFlows.of(2 * seed), NET_COST, NOX);
        List<TradeOff.Point> points = curveOf(study).points();

        assertThat(points.isEmpty()).isEqualTo(!FlowBruteForce.unsolved(study).isPossible());
        if (!points.isEmpty()) {
            assertIsBest(points.get(0), study, NET_COST, NOX);
            assertIsBest(points.get(points.size() - 1), study, NOX, NET_COST);
        }
    }

    /** A third of these studies have the article's haulage, whose budgets must not shape the curve. */
    @ParameterizedTest
    @MethodSource("seeds")
    void aCurveOfWholePlantsEqualsBruteForce(long seed) {
        Study random = RandomScenario.of(seed);
        Study study =
                between(random, random.measures().get(2), random.measures().get(1));
        List<TradeOff.Values> all = new BruteForce(study, rule -> true)
                .bestOnGoals().stream()
                        .map(open -> new TradeOff.Values(sum(study, open, 2), sum(study, open, 1)))
                        .distinct()
                        .toList();
        List<TradeOff.Values> unbeaten = all.stream()
                .filter(one -> all.stream()
                        .noneMatch(other ->
                                !other.equals(one) && other.first() <= one.first() && other.second() >= one.second()))
                .toList();

        assertThat(curveOf(study).points())
                .extracting(TradeOff.Point::values)
                .isSubsetOf(unbeaten)
                .hasSize(Math.min(TradeOff.MOST_POINTS, unbeaten.size()));
    }

    @Test
    void withFlowsTooNoPlanOfWholePlantsIsLeftOutForBeingNear() {
        Study study = new FlowBuilder()
                .plant("Ash", 1, 100, 1, 1, 1)
                .plant("Birch", 1, 101, 1, 1, 2)
                .plant("Cedar", 1, 900, 1, 1, 3)
                .plantCount(1, 1)
                .tradeOff(UPKEEP, measure(BuiltIn.SPARE_CAPACITY))
                .build();

        assertThat(curveOf(study).points())
                .extracting(point -> point.values().second())
                .containsExactly(97.0, 98.0, 897.0);
    }

    @Test
    void anEndGivesUpNothingOfItsMeasureAndAStraightLineIsNotFilledWithPoints() {
        Study study = twoPlants()
                .price(NOX, Price.Kind.INCOME, 1)
                .price(WASTE, Price.Kind.COST, 1e4)
                .tradeOff(NET_COST, NOX)
                .build();

        assertThat(curveOf(study).points())
                .extracting(point -> List.of(
                        rounded(point.values().first()), rounded(point.values().second())))
                .containsExactly(List.of(999_740.0, 260.0), List.of(999_820.0, 180.0), List.of(999_900.0, 100.0));
    }

    private static void assertIsBest(TradeOff.Point point, Study study, Measure leading, Measure following) {
        List<Goal> goals = List.of(goal(study, leading, 1), goal(study, following, 2));
        Map<String, Double> best =
                FlowBruteForce.solved(Studies.changed(study, terms -> terms.withGoals(goals))).results;
        List<Measure> measures = study.settings().tradeOff();

        assertClose(
                point.values().first(), requireNonNull(best.get(measures.get(0).name())), "first");
        assertClose(
                point.values().second(), requireNonNull(best.get(measures.get(1).name())), "second");
    }

    private static Goal goal(Study study, Measure measure, int priority) {
        return new Goal(
                measure.name(),
                measure,
                TradeOff.aimFor(measure, study),
                0,
                Goal.Scope.TOTAL,
                1,
                Aspect.FINANCIAL,
                priority);
    }

    private static double sum(Study study, Set<String> open, int measure) {
        return study.plants().stream()
                .filter(plant -> open.contains(plant.name()))
                .mapToDouble(plant -> plant.value(study.measures().get(measure)))
                .sum();
    }

    private static Study between(Study study, Measure first, Measure second) {
        return Studies.changed(study, terms -> terms.withGoals(List.of()))
                .withSettings(study.settings().withTradeOff(List.of(first, second)));
    }

    private static TradeOff curveOf(Study study) {
        TradeOff curve = new Planner(study, plant -> 1 + study.plants().indexOf(plant), Studies.SOLVERS)
                .tradeOff(List.of(), new Cancellation());
        assertThat(curve.complete()).isTrue();
        return curve;
    }
}
