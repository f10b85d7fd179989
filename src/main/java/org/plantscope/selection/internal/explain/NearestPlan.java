package org.plantscope.selection.internal.explain;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.plantscope.selection.Plan;
import org.plantscope.selection.Remedy;
import org.plantscope.selection.Shipment;
import org.plantscope.selection.internal.arithmetic.PlanArithmetic;
import org.plantscope.selection.internal.arithmetic.PlanCheck;
import org.plantscope.selection.internal.model.Objective;
import org.plantscope.selection.internal.model.PlanModel;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.selection.internal.question.Rule;
import org.plantscope.selection.internal.question.Tolerance;
import org.plantscope.selection.internal.search.Attempt;
import org.plantscope.selection.internal.search.Found;
import org.plantscope.selection.internal.search.PlanSearch;
import org.plantscope.solver.Deadline;
import org.plantscope.solver.Expression;
import org.plantscope.study.Aim;
import org.plantscope.study.Plant;
import org.plantscope.study.Route;
import org.plantscope.study.Threshold;

/** Among the plans that ignore some rules, the one that comes closest to meeting them, and the edits it calls for. */
final class NearestPlan {
    private static final int SUGGESTED_DIGITS = 6;

    private final Question question;
    private final PlanModel model;
    private final Deadline deadline;
    private PlanSearch search;
    private Found found;
    private boolean nearest = true;

    NearestPlan(PlanSearch withoutTheRules, Found anyPlan, Deadline deadline) {
        this.deadline = deadline;
        search = withoutTheRules;
        model = search.plans;
        question = model.question;
        found = anyPlan;
    }

    /** Each rule comes as close as the ones before it allow. A threshold rule is judged by its first threshold. */
    List<Remedy.Edit> edits(List<Rule> ignored) {
        ignored.forEach(this::approach);
        PlanCheck check = new PlanCheck(question, found.plan());
        return ignored.stream()
                .filter(rule -> !check.holds(rule))
                .map(rule -> edit(rule, check))
                .toList();
    }

    /** False when time ran out, so that a smaller edit might do. */
    boolean isNearest() {
        return nearest;
    }

    private void approach(Rule rule) {
        String subject = rule.subject();
        switch (rule.kind()) {
            case MAX_PLANTS ->
                improveAndKeep(Objective.counting(
                        "plants", model.openCount(), plan -> plan.open().size()));
            case MIN_PLANTS ->
                improveAndKeep(Objective.counting(
                        "plants",
                        model.openCount().times(-1),
                        plan -> -plan.open().size()));
            case THRESHOLD -> approach(rule.thresholds().get(0));
            case WASTE_DEMAND -> approach(-1, route -> route.plant().equals(subject));
            case SUPPLY -> approach(1, route -> route.source().equals(subject));
            default -> {
                // The other rules have no number: they stay or go.
            }
        }
    }

    private void approach(int sign, Predicate<Route> along) {
        improveAndKeep(Objective.inUnitsOf(
                question.meanSize(question.study.transport().orElseThrow().demand()),
                "waste",
                model.haulage.orElseThrow().quantity(along).times(sign),
                plan -> sign
                        * plan.haulage().orElseThrow().shipments().stream()
                                .filter(shipment -> along.test(shipment.route()))
                                .mapToDouble(Shipment::quantity)
                                .sum()));
    }

    private void approach(Threshold threshold) {
        if (threshold.appliesTo() == Threshold.Scope.EACH) {
            approachWithEachPlant(threshold);
            return;
        }
        // An average is not linear: aim at the best one so far until no plan beats it (Dinkelbach's method).
        while (true) {
            Threshold soFar = threshold.withValue(result(threshold, found.plan()));
            Objective excess = new Objective("threshold", model.thresholds.excess(soFar), plan -> excess(soFar, plan));
            improve(excess);
            if (threshold.appliesTo() == Threshold.Scope.TOTAL || excess.of(found.plan()) > -Tolerance.NOISE) {
                search = search.keeping(excess, excess.of(found.plan()));
                return;
            }
        }
    }

    /** Halves the range of plants, from best figure to worst, that may stay open. */
    private void approachWithEachPlant(Threshold threshold) {
        List<Plant> bestFirst = question.plants.stream()
                .sorted(Comparator.comparingDouble(plant -> sign(threshold) * plant.value(threshold.measure())))
                .toList();
        int tooFew = 0;
        int enough = bestFirst.size();
        while (enough - tooFew > 1) {
            int middle = (tooFew + enough) / 2;
            PlanSearch narrower = search.where(Expression.sum(bestFirst.subList(middle, bestFirst.size()), model::open)
                    .atMost(0));
            Attempt attempt = narrower.any(deadline);
            if (attempt.found().isPresent()) {
                found = attempt.found().get();
                search = narrower;
                enough = middle;
            } else {
                nearest &= attempt.proven();
                tooFew = middle;
            }
        }
    }

    private void improveAndKeep(Objective objective) {
        improve(objective);
        search = search.keeping(objective, objective.of(found.plan()));
    }

    private void improve(Objective objective) {
        Attempt attempt = search.minimise(
                objective,
                Optional.of(found),
                deadline.within(deadline.remaining().dividedBy(4)));
        found = attempt.found().orElseThrow();
        nearest &= attempt.proven();
    }

    private double excess(Threshold threshold, Plan plan) {
        int times =
                threshold.appliesTo() == Threshold.Scope.AVERAGE ? plan.open().size() : 1;
        return sign(threshold)
                * times
                * (result(threshold, plan) - threshold.value())
                / question.meanSize(threshold.measure());
    }

    private double result(Threshold threshold, Plan plan) {
        return PlanArithmetic.result(
                        threshold, question.plants.stream().filter(plan::isOpen).toList())
                .result();
    }

    private Remedy.Edit edit(Rule rule, PlanCheck check) {
        String subject = rule.subject();
        return switch (rule.kind()) {
            case MIN_PLANTS, MAX_PLANTS ->
                new Remedy.Edit(
                        rule.kind(),
                        subject,
                        OptionalDouble.of(found.plan().open().size()));
            case THRESHOLD -> {
                Threshold threshold = rule.thresholds().get(0);
                yield new Remedy.Edit(
                        rule.kind(), threshold.name(), rounded(result(threshold, found.plan()), sign(threshold)));
            }
            case WASTE_DEMAND ->
                new Remedy.Edit(
                        rule.kind(),
                        subject,
                        rounded(check.delivery(subject).orElseThrow().received(), -1));
            case SUPPLY ->
                new Remedy.Edit(rule.kind(), subject, rounded(check.use(subject).sent(), 1));
            default -> new Remedy.Edit(rule.kind(), subject, OptionalDouble.empty());
        };
    }

    private static int sign(Threshold threshold) {
        return threshold.rule() == Aim.AT_MOST ? 1 : -1;
    }

    /** A number fit to type, rounded to the side on which it still works. */
    private static OptionalDouble rounded(double value, int safeSide) {
        BigDecimal exact = new BigDecimal(value, new MathContext(12));
        int digits = Math.max(SUGGESTED_DIGITS, exact.precision() - exact.scale());
        return OptionalDouble.of(
                exact.round(new MathContext(digits, safeSide > 0 ? RoundingMode.CEILING : RoundingMode.FLOOR))
                        .doubleValue());
    }
}
