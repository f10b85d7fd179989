package org.plantscope.selection.internal.explain;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.plantscope.selection.Plan;
import org.plantscope.selection.Remedy;
import org.plantscope.selection.RuleKind;
import org.plantscope.selection.ThresholdResult;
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
import org.plantscope.solver.Model;
import org.plantscope.solver.Variable;
import org.plantscope.study.Aim;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Plant;
import org.plantscope.study.Threshold;
import org.plantscope.study.Year;

/** Among the plans that ignore some rules, the one that comes closest to meeting them, and the edits it calls for. */
final class NearestPlan {
    private static final int SUGGESTED_DIGITS = 6;
    private static final int HALVED_DIGITS = 3;
    private static final int HALVINGS = 12;
    private static final double PERCENT = 100;

    private final Question question;
    private final PlanModel model;
    private final Deadline deadline;
    private PlanSearch search;
    private Found found;
    private boolean nearest = true;
    private boolean cutShort;
    private double minimumLoad;

    NearestPlan(PlanSearch withoutTheRules, Found anyPlan, Deadline deadline) {
        this.deadline = deadline;
        search = withoutTheRules;
        model = search.plans;
        question = model.question;
        found = anyPlan;
    }

    /** Each rule comes as close as the ones before it allow. A threshold rule is judged by its first threshold. */
    List<Remedy.Edit> edits(List<Rule> ignored) {
        Rule.alike(ignored).forEach(this::approach);
        PlanCheck check = new PlanCheck(question, found.plan());
        return Rule.alike(ignored.stream().filter(rule -> !check.holds(rule)).toList()).stream()
                .map(this::edit)
                .toList();
    }

    /** False when a smaller edit might do. */
    boolean isNearest() {
        return nearest && !cutShort;
    }

    /** The edits may then be far larger than need be. */
    boolean ranOutOfTime() {
        return cutShort;
    }

    private void approach(List<Rule> alike) {
        Rule rule = alike.get(0);
        List<LimitedFigure> figures = figures(alike);
        if (!figures.isEmpty()) {
            approachInEveryYear(figures);
        } else if (rule.kind() == RuleKind.MINIMUM_LOAD) {
            approachMinimumLoad();
        } else if (rule.kind() == RuleKind.THRESHOLD) {
            Threshold threshold = rule.thresholds().get(0);
            if (question.hasFlows()) {
                approachByHalving(alike);
            } else if (threshold.appliesTo() == Threshold.Scope.EACH) {
                approachWithEachPlant(threshold);
            } else {
                approachAverage(threshold);
            }
        }
    }

    private List<LimitedFigure> figures(List<Rule> alike) {
        return alike.stream()
                .flatMap(rule -> LimitedFigure.of(model, rule).stream())
                .toList();
    }

    /** Limits that differ from year to year are all missed by as little as can be; one limit need not come into it. */
    private void approachInEveryYear(List<LimitedFigure> figures) {
        boolean oneLimit = figures.stream().map(LimitedFigure::limit).distinct().count() == 1;
        nearest &= oneLimit;
        List<Objective> excesses = figures.stream()
                .map(figure -> figure.beyond(oneLimit ? 0 : figure.limit()))
                .toList();
        Objective worst = excesses.size() == 1 ? excesses.get(0) : worstOf(excesses);
        improve(worst);
        search = search.keeping(worst, worst.of(found.plan()));
        if (figures.size() > 1) {
            figures.forEach(this::meetIfPossible);
        }
    }

    private Objective worstOf(List<Objective> excesses) {
        Model extended = search.model();
        Variable worst = extended.between(
                "worst year",
                excesses.stream()
                        .mapToDouble(excess -> excess.expression().least())
                        .max()
                        .orElseThrow(),
                excesses.stream()
                        .mapToDouble(excess -> excess.expression().most())
                        .max()
                        .orElseThrow());
        excesses.forEach(excess -> extended.require("worst year", worst.atLeast(excess.expression())));
        search = search.on(extended);
        return new Objective(
                "excess",
                worst,
                plan -> excesses.stream()
                        .mapToDouble(excess -> excess.of(plan))
                        .max()
                        .orElseThrow());
    }

    /** So that a remedy names only the years that need it. */
    private void meetIfPossible(LimitedFigure figure) {
        Objective excess = figure.beyond(figure.limit());
        PlanSearch meeting = search.keeping(excess, 0);
        if (excess.of(found.plan()) <= 0) {
            search = meeting;
        } else {
            tryNarrower(meeting);
        }
    }

    /** An average is not linear: aim at the best one so far until no plan beats it (Dinkelbach's method). */
    private void approachAverage(Threshold threshold) {
        while (true) {
            Threshold soFar = threshold.withValue(result(threshold, found.plan()));
            Objective excess = new Objective(
                    "threshold",
                    model.stretches.get(0).thresholds.excess(soFar),
                    plan -> sign(soFar)
                            * plan.open().size()
                            * (result(soFar, plan) - soFar.value())
                            / question.meanSize(soFar.measure()));
            improve(excess);
            if (excess.of(found.plan()) > -Tolerance.NOISE) {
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
            Expression worse =
                    Expression.sum(bestFirst.subList(middle, bestFirst.size()), model.stretches.get(0).figures::open);
            if (tryNarrower(search.where(worse.atMost(0)))) {
                enough = middle;
            } else {
                tooFew = middle;
            }
        }
    }

    /** Where figures follow load, the range between the strictest limit and the plan in hand is halved. */
    private void approachByHalving(List<Rule> alike) {
        int sign = sign(alike.get(0).thresholds().get(0));
        double tooStrict = alike.stream()
                .mapToDouble(rule -> sign * rule.thresholds().get(0).value())
                .min()
                .orElseThrow();
        for (int step = 0; step <= HALVINGS; step++) {
            // The last try is a round number, which halving would only ever come close to.
            double middle = step < HALVINGS
                    ? (tooStrict + sign * worstResult(alike)) / 2
                    : rounded(tooStrict, 1, HALVED_DIGITS).orElseThrow();
            PlanSearch narrower = search.changed(copy -> alike.forEach(rule -> {
                Threshold own = rule.thresholds().get(0);
                Threshold eased = own.withValue(sign * Math.max(sign * own.value(), middle));
                model.stretches.get(rule.stretch()).thresholds.atLeastOneOf(copy, own.name(), List.of(eased));
            }));
            if (middle < sign * worstResult(alike) && !tryNarrower(narrower)) {
                tooStrict = middle;
            }
        }
        nearest = false;
    }

    /** In whole per cents. */
    private void approachMinimumLoad() {
        int works = 0;
        int tooHigh = (int) Math.floor(question.flows().minimumLoad() * PERCENT) + 1;
        while (tooHigh - works > 1) {
            int middle = (works + tooHigh) / 2;
            if (tryNarrower(search.changed(copy ->
                    model.stretches.forEach(each -> each.flow.orElseThrow().leastLoadsAt(copy, middle / PERCENT))))) {
                works = middle;
            } else {
                tooHigh = middle;
            }
        }
        minimumLoad = works / PERCENT;
        nearest = false;
    }

    private boolean tryNarrower(PlanSearch narrower) {
        Attempt attempt = narrower.any(shareOfTime());
        attempt.found().ifPresent(plan -> {
            found = plan;
            search = narrower;
        });
        cutShort |= attempt.found().isEmpty() && !attempt.proven();
        return attempt.found().isPresent();
    }

    private void improve(Objective objective) {
        Attempt attempt = search.minimise(objective, Optional.of(found), shareOfTime());
        found = attempt.found().orElseThrow();
        cutShort |= !attempt.proven();
    }

    private Deadline shareOfTime() {
        return deadline.within(deadline.remaining().dividedBy(4));
    }

    private double result(Threshold threshold, Plan row) {
        return PlanArithmetic.result(question, threshold, row).result();
    }

    /** Over the years in which the threshold is broken; its strictest value if there is none. */
    private double worstResult(List<Rule> alike) {
        int sign = sign(alike.get(0).thresholds().get(0));
        double worst = alike.stream()
                .mapToDouble(rule -> sign * rule.thresholds().get(0).value())
                .min()
                .orElseThrow();
        for (Rule rule : alike) {
            ThresholdResult result = PlanArithmetic.result(
                    question, rule.thresholds().get(0), found.plan().rows().get(rule.stretch()));
            worst = result.holds() ? worst : Math.max(worst, sign * result.result());
        }
        return sign * worst;
    }

    /** Takes one rule in each of the years in which it is broken. */
    private Remedy.Edit edit(List<Rule> broken) {
        Rule rule = broken.get(0);
        List<Integer> years = broken.stream()
                .filter(Rule::changesWithTheYears)
                .flatMap(each -> question.stretches.get(each.stretch()).year().stream())
                .map(Year::first)
                .toList();
        if (rule.kind() == RuleKind.THRESHOLD) {
            Threshold threshold = rule.thresholds().get(0);
            boolean isRough =
                    threshold.appliesTo() != Threshold.Scope.TOTAL && question.followsQuantities(threshold.measure());
            OptionalDouble value =
                    rounded(worstResult(broken), sign(threshold), isRough ? HALVED_DIGITS : SUGGESTED_DIGITS);
            return isSenseless(threshold, value.orElseThrow())
                    ? new Remedy.Edit(rule.kind(), threshold.name(), OptionalDouble.empty())
                    : new Remedy.Edit(rule.kind(), threshold.name(), value, years);
        }
        List<LimitedFigure> figures = figures(broken);
        if (figures.isEmpty()) {
            return new Remedy.Edit(
                    rule.kind(),
                    rule.subject(),
                    rule.kind() == RuleKind.MINIMUM_LOAD ? OptionalDouble.of(minimumLoad) : OptionalDouble.empty());
        }
        int sign = figures.get(0).sign();
        double worst = figures.stream()
                .mapToDouble(figure -> sign * figure.figure().applyAsDouble(found.plan()))
                .max()
                .orElseThrow();
        return new Remedy.Edit(rule.kind(), rule.subject(), rounded(sign * worst, sign, SUGGESTED_DIGITS), years);
    }

    /** A reserve below nothing is no reserve, so the threshold has to go. */
    private boolean isSenseless(Threshold threshold, double eased) {
        return eased < 0
                && threshold.value() >= 0
                && question.study.builtIn(threshold.measure()).equals(Optional.of(BuiltIn.SPARE_CAPACITY));
    }

    private static int sign(Threshold threshold) {
        return threshold.rule() == Aim.AT_MOST ? 1 : -1;
    }

    /** A number fit to type, rounded to the side on which it still works. */
    private static OptionalDouble rounded(double value, int safeSide, int leastDigits) {
        BigDecimal exact = new BigDecimal(value, new MathContext(11));
        int digits = Math.max(leastDigits, exact.precision() - exact.scale());
        return OptionalDouble.of(
                exact.round(new MathContext(digits, safeSide > 0 ? RoundingMode.CEILING : RoundingMode.FLOOR))
                        .doubleValue());
    }
}
