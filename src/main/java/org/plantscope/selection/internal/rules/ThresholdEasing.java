package org.plantscope.selection.internal.rules;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.plantscope.selection.Remedy;
import org.plantscope.selection.RuleKind;
import org.plantscope.selection.internal.arithmetic.PlanArithmetic;
import org.plantscope.selection.internal.model.CaseTotals;
import org.plantscope.selection.internal.model.Objective;
import org.plantscope.selection.internal.question.Policy;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.selection.internal.question.Tolerance;
import org.plantscope.solver.Expression;
import org.plantscope.solver.Model;
import org.plantscope.study.Aim;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Measure;
import org.plantscope.study.Plant;
import org.plantscope.study.Threshold;

/** Finds the nearest number that works for one threshold, which is given in each of its years. */
final class ThresholdEasing {
    private static final int HALVED_DIGITS = 3;
    private static final int HALVINGS = 12;

    private final List<Rule> alike;
    private final Easing search;
    private final Question question;
    private final Threshold threshold;
    private final int sign;

    /** An either-or group is judged by its first threshold. */
    ThresholdEasing(List<Rule> alike, Easing search) {
        this.alike = alike;
        this.search = search;
        question = alike.get(0).question();
        threshold = alike.get(0).thresholds().get(0);
        sign = threshold.rule() == Aim.AT_MOST ? 1 : -1;
    }

    Function<List<Rule>, Remedy.Edit> approach() {
        if (threshold.appliesTo() == Threshold.Scope.TOTAL) {
            search.approach(alike.stream().map(this::total).toList());
        } else if (question.hasFlows()) {
            byHalving();
        } else if (threshold.appliesTo() == Threshold.Scope.EACH) {
            withEachPlant();
        } else {
            average();
        }
        return this::edit;
    }

    private LimitedFigure total(Rule rule) {
        Measure measure = threshold.measure();
        return new LimitedFigure(
                search.model().of(rule.question()).in(rule.during()).figures.total(measure),
                plan -> PlanArithmetic.total(rule.question(), plan.in(rule.question(), rule.during()), measure),
                rule.thresholds().get(0).value(),
                sign,
                question.meanSize(measure));
    }

    /** An average is not linear: aim at the best one so far until no plan beats it (Dinkelbach's method). */
    private void average() {
        ToDoubleFunction<Policy> average = plan ->
                PlanArithmetic.result(question, threshold, plan.of(question)).result();
        while (true) {
            double soFar = average.applyAsDouble(search.plan());
            Objective excess = new Objective(
                    "threshold",
                    rows(alike.get(0)).excess(threshold.withValue(soFar)),
                    plan -> sign
                            * plan.of(question).open().size()
                            * (average.applyAsDouble(plan) - soFar)
                            / question.meanSize(threshold.measure()));
            search.improve(excess);
            if (excess.of(search.plan()) > -Tolerance.NOISE) {
                search.keep(excess);
                return;
            }
        }
    }

    /** Halves the range of plants, from best figure to worst, that may stay open. */
    private void withEachPlant() {
        List<Plant> bestFirst = question.plants.stream()
                .sorted(Comparator.comparingDouble(plant -> sign * plant.value(threshold.measure())))
                .toList();
        CaseTotals figures = search.model().of(question).cases.get(0).figures;
        int tooFew = 0;
        int enough = bestFirst.size();
        while (enough - tooFew > 1) {
            int middle = (tooFew + enough) / 2;
            Expression worse = Expression.sum(bestFirst.subList(middle, bestFirst.size()), figures::open);
            if (search.tryWith(model -> model.require("worse plants", worse.atMost(0)))) {
                enough = middle;
            } else {
                tooFew = middle;
            }
        }
    }

    /** Where figures follow load, the range between the strictest limit and the plan in hand is halved. */
    private void byHalving() {
        double tooStrict = strictest(alike);
        for (int step = 0; step <= HALVINGS; step++) {
            // The last try is a round number, which halving would only ever come close to.
            double middle = step < HALVINGS
                    ? (tooStrict + worst(alike)) / 2
                    : LimitedFigure.rounded(tooStrict, 1, HALVED_DIGITS);
            Consumer<Model> eased = model -> alike.forEach(rule -> {
                Threshold own = rule.thresholds().get(0);
                rows(rule)
                        .atLeastOneOf(
                                model, own.name(), List.of(own.withValue(sign * Math.max(sign * own.value(), middle))));
            });
            if (middle < worst(alike) && !search.tryWith(eased)) {
                tooStrict = middle;
            }
        }
        search.markAsRough();
    }

    private ThresholdRows rows(Rule rule) {
        return new ThresholdRows(search.model().of(rule.question()), rule.during());
    }

    /** Like the next, signed so that less is stricter. */
    private double strictest(List<Rule> rules) {
        return rules.stream()
                .mapToDouble(rule -> sign * rule.thresholds().get(0).value())
                .min()
                .orElseThrow();
    }

    /** The result in the years in which the threshold is broken; its strictest value if there is none. */
    private double worst(List<Rule> rules) {
        return rules.stream()
                .map(rule -> PlanArithmetic.result(
                        rule.question(), rule.thresholds().get(0), search.plan().in(rule.question(), rule.during())))
                .filter(result -> !result.holds())
                .mapToDouble(result -> sign * result.result())
                .reduce(strictest(rules), Math::max);
    }

    private Remedy.Edit edit(List<Rule> broken) {
        boolean isRough =
                threshold.appliesTo() != Threshold.Scope.TOTAL && question.followsQuantities(threshold.measure());
        double value = LimitedFigure.rounded(
                sign * worst(broken), sign, isRough ? HALVED_DIGITS : LimitedFigure.SUGGESTED_DIGITS);
        // A reserve below nothing is no reserve, so the threshold has to go.
        boolean isSenseless = value < 0
                && broken.get(0).thresholds().get(0).value() >= 0
                && question.study.builtIn(threshold.measure()).equals(Optional.of(BuiltIn.SPARE_CAPACITY));
        return isSenseless
                ? new Remedy.Edit(RuleKind.THRESHOLD, threshold.name(), OptionalDouble.empty())
                : Edits.to(broken, threshold.name(), value);
    }
}
