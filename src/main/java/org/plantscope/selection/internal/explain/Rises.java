package org.plantscope.selection.internal.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.plantscope.selection.GoalResult;
import org.plantscope.selection.Haulage;
import org.plantscope.selection.Plan;
import org.plantscope.selection.internal.model.Objective;
import org.plantscope.selection.internal.model.Priority;
import org.plantscope.selection.internal.question.Policy;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.selection.internal.search.Reached;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Goal;
import org.plantscope.study.Measure;
import org.plantscope.study.PlanFor;
import org.plantscope.study.Transport;
import org.plantscope.study.Words;

/** What gets worse when a decision is reversed, in words. */
final class Rises {
    /** A part of the goal miss, before and after a decision is reversed. */
    private record Rise(double weighted, String words, String inUnits) {}

    private final Question question;
    private final Policy best;
    private final Plan plan;

    Rises(Question question, Policy best) {
        this.question = question;
        this.best = best;
        plan = best.of(question);
    }

    /**
     * "cost EUR 1.2m a year more", or "raise the miss on NOx goal from 0% to 3%".
     *
     * @param withUnits whether a miss is followed by its goal's own figures
     */
    String of(Reached before, Reached after, Policy other, boolean withUnits) {
        Objective objective = before.objective();
        Priority priority = before.priority();
        double rise = after.least() - before.least();
        if (priority.goal().isPresent()) {
            return result(priority, rise * objective.unit(), true);
        }
        if (priority.over() == PlanFor.LEAST_REGRET) {
            return "raise the largest regret in %s by %s"
                    .formatted(priority.byFuture().get(0).stage(), Words.percent(rise));
        }
        return question.isFuture()
                ? "raise the %s %s%s"
                        .formatted(
                                priority.byFuture().get(0).stage(),
                                Words.percentChange(before.least(), after.least()),
                                across(priority))
                : "raise " + miss(objective, priority.number(), other, withUnits);
    }

    /** A change of either sign in the result of a least or most goal. */
    String result(Priority priority, double change, boolean withYears) {
        Goal goal = priority.goal().orElseThrow();
        Measure measure = goal.measure();
        Optional<BuiltIn> builtIn = question.study.builtIn(measure);
        String amount = builtIn.filter(BuiltIn::isMoney).isPresent()
                ? question.flows().money().roughly(Math.abs(change))
                : Words.withUnit(Words.number(Math.abs(change)), measure);
        if (priority.over() == PlanFor.LEAST_REGRET) {
            return "%s the largest regret in %s by %s"
                    .formatted(change * priority.objective().unit() > 0 ? "raise" : "lower", measure.name(), amount);
        }
        String years = question.isDated() && withYears
                ? " over " + question.scenario.years().get(0).first() + " to "
                        + question.scenario
                                .years()
                                .get(question.lastEpoch().index())
                                .last()
                : "";
        if (builtIn.equals(Optional.of(BuiltIn.NET_COST))) {
            String direction = change > 0 ? " more" : " less";
            return "cost " + amount + (question.isDated() ? "" : " a year") + direction
                    + (years.isEmpty() ? "" : years + ", discounted") + across(priority);
        }
        return (change > 0 ? "raise " : "lower ")
                + (goal.appliesTo() == Goal.Scope.BENCHMARK ? "the benchmark's " : "")
                + measure.name() + " by " + amount + (years.isEmpty() ? "" : ", added up" + years) + across(priority);
    }

    private String across(Priority priority) {
        if (!question.isFuture()) {
            return "";
        }
        return priority.over() == PlanFor.WORST_CASE ? ", in the worst case" : ", on average over the futures";
    }

    /** The part that suffers most, and the whole where that is more than the one part. */
    private String miss(Objective miss, int priority, Policy other, boolean withUnits) {
        List<Rise> rises = rises(priority, other.of(question));
        String whole = "the whole " + miss.stage() + " " + Words.percentChange(miss.of(best), miss.of(other));
        return rises.stream()
                .max(Comparator.comparingDouble(Rise::weighted))
                .map(worst ->
                        worst.words + (withUnits ? worst.inUnits : "") + (rises.size() > 1 ? ", and " + whole : ""))
                .orElse(whole);
    }

    private List<Rise> rises(int priority, Plan other) {
        List<Rise> rises = new ArrayList<>();
        for (int index = 0; index < plan.goals().size(); index++) {
            GoalResult now = plan.goals().get(index);
            GoalResult then = other.goals().get(index);
            if (now.goal().priority() == priority && now.goal().aim().hasTarget()) {
                rises.add(new Rise(
                        then.weightedMiss() - now.weightedMiss(),
                        "the miss on " + now.goal().name() + " " + Words.percentChange(now.miss(), then.miss()),
                        inUnits(now, then)));
            }
        }
        if (priority == 1 && plan.haulage().isPresent()) {
            Haulage now = plan.haulage().get();
            Haulage then = other.haulage().orElseThrow();
            Transport transport = question.study.transport().orElseThrow();
            transport
                    .budget()
                    .ifPresent(budget -> rises.add(
                            new Rise(then.overBudgetMiss() - now.overBudgetMiss(), overBudget(now, then, budget), "")));
            rises.add(new Rise(
                    then.shortfallMiss() - now.shortfallMiss(),
                    "demand not met " + change(now, then, Haulage.Delivery::shortfall, transport.demand()),
                    ""));
        }
        return rises;
    }

    private String inUnits(GoalResult now, GoalResult then) {
        Measure measure = now.goal().measure();
        String whose = now.goal().appliesTo() == Goal.Scope.BENCHMARK ? "the benchmark's " : "";
        return " (" + whose + measure.name() + " from " + Words.number(now.result()) + " to "
                + Words.withUnit(Words.number(then.result()), measure)
                + (question.isDated() ? " in an average year)" : ")");
    }

    /** Overspending counts against each plant's own budget, so it can weigh more although the sum of money falls. */
    private static String overBudget(Haulage now, Haulage then, Measure budget) {
        return sum(then, Haulage.Delivery::overBudget) > sum(now, Haulage.Delivery::overBudget)
                ? "haulage cost over budget " + change(now, then, Haulage.Delivery::overBudget, budget)
                : "the miss on haulage budgets " + Words.percentChange(now.overBudgetMiss(), then.overBudgetMiss());
    }

    private static String change(
            Haulage now, Haulage then, ToDoubleFunction<Haulage.Delivery> figure, Measure measure) {
        return "from " + Words.number(sum(now, figure)) + " to "
                + Words.withUnit(Words.number(sum(then, figure)), measure);
    }

    private static double sum(Haulage haulage, ToDoubleFunction<Haulage.Delivery> figure) {
        return haulage.deliveries().stream().mapToDouble(figure).sum();
    }
}
