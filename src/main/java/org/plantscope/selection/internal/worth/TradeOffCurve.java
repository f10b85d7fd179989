package org.plantscope.selection.internal.worth;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plantscope.selection.Plan;
import org.plantscope.selection.PlanStatus;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.selection.TradeOff;
import org.plantscope.selection.Treatment;
import org.plantscope.selection.internal.arithmetic.PlanArithmetic;
import org.plantscope.selection.internal.model.Objective;
import org.plantscope.selection.internal.model.Priority;
import org.plantscope.selection.internal.question.OperatingCase;
import org.plantscope.selection.internal.question.Policy;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.selection.internal.question.Tolerance;
import org.plantscope.selection.internal.search.PlanSearch;
import org.plantscope.selection.internal.search.Stages;
import org.plantscope.solver.Deadline;
import org.plantscope.solver.Solver;
import org.plantscope.study.Aspect;
import org.plantscope.study.Goal;
import org.plantscope.study.Measure;
import org.plantscope.study.Study;

/**
 * Finds the plans that no other beats on both of two measures. It starts from the best on each, and then keeps halving the
 * widest stretch of the second measure in which another such plan may lie.
 */
public final class TradeOffCurve {
    /** Where loads can move, a curve has endless points, and one so near another would show nothing new. */
    private static final double NEAREST_WITH_LOADS = 0.02;

    private static final double NEAREST_WITHOUT = 1e-5;

    /** A point this near the line between its neighbours, as a share of the way from one to the other, lies on it. */
    private static final double STRAIGHT = 1e-4;

    /**
     * Values of the second objective between two neighbouring points.
     *
     * @param cleared no other point lies between the better neighbour and this value
     */
    private record Span(double better, double cleared, double worse) {
        double width() {
            return worse - cleared;
        }
    }

    private final Question question;
    private final PlanSearch firstLeads;
    private final PlanSearch secondLeads;
    private final List<Objective> objectives;
    private final Deadline deadline;
    private final List<TradeOff.Point> points = new ArrayList<>();
    private boolean complete = true;

    /** Takes the scenario whose rules hold. */
    public TradeOffCurve(Question asked, Solver solver, Deadline deadline) {
        this.deadline = deadline;
        List<Measure> measures = asked.study.settings().tradeOff();
        question = withGoals(asked, measures.get(0), measures.get(1));
        firstLeads = new PlanSearch(question, solver);
        secondLeads = new PlanSearch(withGoals(asked, measures.get(1), measures.get(0)), solver);
        objectives = firstLeads.plans.priorities.stream()
                .filter(priority -> priority.goal().isPresent())
                .map(Priority::objective)
                .toList();
    }

    /** Marks the scenarios' plans, and doing nothing in the first, beside the curve. */
    public TradeOff beside(List<ScenarioResult> scenarios) {
        Optional<TradeOff.Point> bestOnFirst = point(firstLeads);
        Optional<TradeOff.Point> bestOnSecond = bestOnFirst.flatMap(any -> point(secondLeads));
        if (bestOnFirst.isPresent() && bestOnSecond.isPresent()) {
            between(second(bestOnSecond.get()), second(bestOnFirst.get()));
        }
        Map<String, TradeOff.Values> marks = new LinkedHashMap<>();
        scenarios.forEach(result ->
                result.plan().ifPresent(plan -> marks.put(result.scenario().name(), values(plan))));
        List<Measure> measures = question.study.settings().tradeOff();
        return new TradeOff(measures.get(0), measures.get(1), unbeaten(), marks, doingNothing(scenarios), complete);
    }

    /** Haulage budgets and shortfalls count at priority 1. Like goals they must not shape the curve, so both come before. */
    private static Question withGoals(Question asked, Measure leading, Measure following) {
        List<Goal> goals = List.of(goal(asked.study, leading, -1), goal(asked.study, following, 0));
        return asked.asking(asked.scenario.throughout(terms -> terms.withGoals(goals)));
    }

    private static Goal goal(Study study, Measure measure, int priority) {
        return new Goal(
                measure.name(),
                measure,
                TradeOff.aimFor(measure, study),
                0,
                Goal.Scope.TOTAL,
                1,
                Aspect.ENVIRONMENTAL,
                priority);
    }

    private void between(double best, double worst) {
        boolean endless = question.study.settings().tradeOff().stream().allMatch(question::followsQuantities);
        double nearest = Math.max(
                (worst - best) * (endless ? NEAREST_WITH_LOADS : NEAREST_WITHOUT),
                4 * (Tolerance.allowedMiss(worst) - worst));
        PriorityQueue<Span> spans = new PriorityQueue<>(
                Comparator.comparingDouble(Span::width).reversed().thenComparingDouble(Span::worse));
        spans.add(new Span(best, best, worst));
        while (!spans.isEmpty()
                && unbeaten().size() < TradeOff.MOST_POINTS
                && spans.peek().width() > 2 * nearest) {
            Span span = spans.remove();
            // After one empty half, the rest is tried whole. Where loads can move, that would find only a near
            // neighbour.
            boolean whole = !endless && span.cleared > span.better;
            double limit = whole ? span.worse - nearest : (span.cleared + span.worse) / 2;
            Optional<TradeOff.Point> found = point(firstLeads.keeping(objectives.get(1), limit));
            if (found.isEmpty()) {
                return;
            }
            double value = second(found.get());
            List<TradeOff.Point> straight = onStraightLines();
            if (straight.contains(found.get())) {
                points.remove(points.size() - 1);
                continue;
            }
            points.removeAll(straight);
            if (value > span.cleared + nearest) {
                spans.add(new Span(span.better, span.cleared, value));
            } else {
                points.remove(points.size() - 1);
            }
            if (!whole) {
                spans.add(new Span(Math.max(value, span.better), limit, span.worse));
            }
        }
    }

    private Optional<TradeOff.Point> point(PlanSearch search) {
        int parts = Math.max(2, (TradeOff.MOST_POINTS - points.size()) / 2);
        Stages stages = Stages.solveStrictly(
                search, deadline.within(deadline.remaining().dividedBy(parts)));
        boolean proven = stages.areGoalsProven();
        complete &= proven || stages.status() == PlanStatus.IMPOSSIBLE;
        Optional<TradeOff.Point> point =
                stages.plan().map(Policy::only).map(plan -> new TradeOff.Point(values(plan), plan, proven));
        point.ifPresent(points::add);
        return point;
    }

    /** Points that only move loads part of the way between their neighbours. A curve's one middle point stays, to show that they can. */
    private List<TradeOff.Point> onStraightLines() {
        List<TradeOff.Point> curve = unbeaten();
        return IntStream.range(1, curve.size() > 3 ? curve.size() - 1 : 1)
                .filter(index -> liesBetween(curve.get(index - 1), curve.get(index), curve.get(index + 1)))
                .mapToObj(curve::get)
                .toList();
    }

    private boolean liesBetween(TradeOff.Point before, TradeOff.Point point, TradeOff.Point after) {
        double alongFirst = (first(point) - first(before)) / (first(after) - first(before));
        double alongSecond = (second(point) - second(before)) / (second(after) - second(before));
        return Stream.of(before, after)
                        .allMatch(other ->
                                other.plan().steps().equals(point.plan().steps()))
                && Math.abs(alongFirst - alongSecond) < STRAIGHT;
    }

    /** From the best on the first measure to the best on the second. */
    private List<TradeOff.Point> unbeaten() {
        List<TradeOff.Point> curve = new ArrayList<>();
        for (TradeOff.Point point : points.stream()
                .sorted(Comparator.comparingDouble(this::first).thenComparingDouble(this::second))
                .toList()) {
            if (curve.isEmpty() || Tolerance.allowedMiss(second(point)) < second(curve.get(curve.size() - 1))) {
                curve.add(point);
            }
        }
        return curve;
    }

    private double first(TradeOff.Point point) {
        return point.values().first() / objectives.get(0).unit();
    }

    private double second(TradeOff.Point point) {
        return point.values().second() / objectives.get(1).unit();
    }

    private Optional<TradeOff.Values> doingNothing(List<ScenarioResult> scenarios) {
        if (!question.hasFlows()) {
            return Optional.of(values((during, measure) -> question.study.existingPlants().stream()
                    .mapToDouble(plant -> plant.value(measure))
                    .sum()));
        }
        List<Treatment> rows = scenarios.stream()
                .limit(1)
                .flatMap(result -> result.doingNothing().stream())
                .flatMap(row -> row.treatment().stream())
                .toList();
        return rows.size() < question.cases.size()
                ? Optional.empty()
                : Optional.of(
                        values((during, measure) -> rows.get(during.index()).total(measure)));
    }

    private TradeOff.Values values(Plan plan) {
        return values(
                (during, measure) -> PlanArithmetic.total(question, plan.rows().get(during.index()), measure));
    }

    private TradeOff.Values values(ToDoubleBiFunction<OperatingCase, Measure> aYear) {
        double[] totals = question.study.settings().tradeOff().stream()
                .mapToDouble(measure -> question.cases.stream()
                        .mapToDouble(during ->
                                aYear.applyAsDouble(during, measure) * question.yearsCounted(during.epoch(), measure))
                        .sum())
                .toArray();
        return new TradeOff.Values(totals[0], totals[1]);
    }
}
