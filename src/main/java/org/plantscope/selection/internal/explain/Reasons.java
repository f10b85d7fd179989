package org.plantscope.selection.internal.explain;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.plantscope.selection.Decision;
import org.plantscope.selection.GoalResult;
import org.plantscope.selection.Haulage;
import org.plantscope.selection.LeastMiss;
import org.plantscope.selection.Plan;
import org.plantscope.selection.PlanStatus;
import org.plantscope.selection.internal.model.Objective;
import org.plantscope.selection.internal.model.PlanModel;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.selection.internal.question.Rule;
import org.plantscope.selection.internal.question.Tolerance;
import org.plantscope.selection.internal.search.Attempt;
import org.plantscope.selection.internal.search.Firmness;
import org.plantscope.selection.internal.search.Found;
import org.plantscope.selection.internal.search.PlanSearch;
import org.plantscope.selection.internal.search.Stages;
import org.plantscope.solver.Deadline;
import org.plantscope.solver.Solver;
import org.plantscope.study.Measure;
import org.plantscope.study.Plant;
import org.plantscope.study.Transport;
import org.plantscope.study.Words;

/** One true sentence for each decision. A firm change is explained by solving the scenario with it reversed. */
public final class Reasons {
    /** So many reasons may take all the time that is left. More than that get only a part of the time limit. */
    private static final int FEW_REASONS = 50;

    private static final int PARTS_OF_TIME_LIMIT = 10;

    /** A part of the goal miss, before and after a decision is reversed. */
    private record Rise(double weighted, String words) {}

    private final PlanSearch all;
    private final Question question;
    private final Solver solver;
    private final Plan plan;
    private final Firmness firmness;
    private final List<LeastMiss> leastMiss;
    private final boolean provenBest;
    private final int bestRankClosed;
    private final int worstRankOpen;
    private final Deadline deadline;
    private List<Rule> lastConflict = List.of();
    private int skipped;

    public Reasons(PlanSearch all, Solver solver, Stages stages, Deadline deadline) {
        this.all = all;
        this.solver = solver;
        plan = stages.plan().orElseThrow();
        leastMiss = stages.goalMiss();
        firmness = stages.firmness();
        provenBest = stages.status() == PlanStatus.OPTIMAL;
        question = all.plans.question;
        bestRankClosed = ranksOnMerit(false).min().orElse(Integer.MAX_VALUE);
        worstRankOpen = ranksOnMerit(true).max().orElse(0);
        long toExplain = question.plants.stream()
                .filter(plant -> !plant.exists() || !plan.isOpen(plant))
                .filter(plant -> firmness.of(plant) == Decision.Basis.FIRM && !question.isFixed(plant))
                .count();
        this.deadline = toExplain <= FEW_REASONS
                ? deadline
                : deadline.within(question.study.settings().timeLimit().dividedBy(PARTS_OF_TIME_LIMIT));
    }

    /** In the study's order. The changes that cost most merit are explained first, in case time runs out. */
    public List<Decision> decisions() {
        Map<Plant, Decision> decisions = new HashMap<>();
        question.plants.stream()
                .sorted(Comparator.comparingInt(question::merit).reversed())
                .forEachOrdered(plant -> {
                    Decision.Action action = Decision.Action.of(plant, plan.isOpen(plant));
                    decisions.put(
                            plant,
                            new Decision(plant, action, firmness.of(plant), reason(plant, action, firmness.of(plant))));
                });
        return question.study.plants().stream()
                .map(plant -> requireNonNull(decisions.get(plant)))
                .toList();
    }

    /** How many firm decisions got only the general sentence. */
    public int skipped() {
        return skipped;
    }

    private String reason(Plant plant, Decision.Action action, Decision.Basis basis) {
        if (question.isFixed(plant)) {
            return fixedBy(plant);
        }
        String ranks = "it ranks " + Words.ordinal(question.rank.applyAsInt(plant)) + " of "
                + Words.exact(question.plants.size()) + ".";
        return switch (basis) {
            case ON_MERIT ->
                (leastMiss.isEmpty() ? "The rules" : "The goals") + " allow either" + whyNotByRank(plant, action) + "; "
                        + ranks;
            case NOT_CHECKED -> "It is " + action.label() + " in the best plan found in the time; " + ranks;
            case FIRM ->
                action == Decision.Action.OPEN
                        ? inGeneral(action)
                        : ifReversed(plant, action).orElseGet(() -> {
                            skipped++;
                            return inGeneral(action);
                        });
        };
    }

    /** Empty where the plant's rank is explanation enough. */
    private String whyNotByRank(Plant plant, Decision.Action action) {
        int rank = question.rank.applyAsInt(plant);
        if (plant.exists() && (plan.isOpen(plant) ? rank < bestRankClosed : rank > worstRankOpen)) {
            return "";
        }
        return provenBest
                ? ", but " + reversing(action).toLowerCase(Locale.ROOT)
                        + " would take more changes, or ones no better by rank"
                : ", and this is the best plan found in the time";
    }

    private IntStream ranksOnMerit(boolean open) {
        return question.plants.stream()
                .filter(plant -> plant.exists() && plan.isOpen(plant) == open)
                .filter(plant -> firmness.of(plant) == Decision.Basis.ON_MERIT)
                .mapToInt(question.rank);
    }

    private String fixedBy(Plant plant) {
        if (question.scenario.keepOpen().contains(plant.name())) {
            return "It is on this scenario's Keep open list.";
        }
        return question.scenario.close().contains(plant.name())
                ? "It is on this scenario's Close list."
                : "Its Status is " + plant.status().label() + ".";
    }

    private String inGeneral(Decision.Action action) {
        return reversing(action)
                + (leastMiss.isEmpty() ? " would break a rule." : " would raise the goal miss or break a rule.");
    }

    private static String reversing(Decision.Action action) {
        return switch (action) {
            case OPEN -> "Closing it";
            case CLOSED -> "Keeping it open";
            case BUILT -> "Not building it";
            case NOT_BUILT -> "Building it";
        };
    }

    private Optional<String> ifReversed(Plant plant, Decision.Action action) {
        if (deadline.hasPassed()) {
            return Optional.empty();
        }
        PlanSearch reversed = reversed(all, plant);
        Optional<Found> found = Optional.empty();
        for (LeastMiss least : leastMiss) {
            Objective miss = Objective.goalMiss(all.plans, least.priority());
            Attempt attempt = reversed.minimise(miss, found, deadline);
            found = attempt.found();
            if (!attempt.proven()) {
                return Optional.empty();
            }
            if (found.isEmpty()) {
                return Optional.of(brokenRules(plant, action));
            }
            double allowed = Tolerance.allowedMiss(least.miss());
            if (miss.of(found.get().plan()) > allowed) {
                return Optional.of(reversing(action) + " would raise "
                        + rise(miss, least.priority(), found.get().plan()) + ".");
            }
            reversed = reversed.keeping(miss, allowed);
        }
        return Optional.of(leastMiss.isEmpty() ? brokenRules(plant, action) : inGeneral(action));
    }

    private PlanSearch reversed(PlanSearch search, Plant plant) {
        return search.where(search.plans.flips(plan, List.of(plant)).atLeast(1));
    }

    private String brokenRules(Plant plant, Decision.Action action) {
        Function<List<Rule>, Attempt> tryWith =
                some -> reversed(new PlanSearch(new PlanModel(question, some), solver), plant)
                        .any(deadline);
        // Most plants run into the same few rules, which are far quicker to narrow down than all of them.
        boolean sameRules =
                !lastConflict.isEmpty() && tryWith.apply(lastConflict).provesThereIsNoPlan();
        lastConflict = new MinimalConflict(tryWith).among(sameRules ? lastConflict : all.plans.rules);
        return reversing(action) + " would leave no way to meet " + new RuleWords(question).rules(lastConflict) + ".";
    }

    /** The part that suffers most, and the whole where that is more than the one part. */
    private String rise(Objective miss, int priority, Plan other) {
        List<Rise> rises = rises(priority, other);
        String whole = "the whole " + miss.stage() + " " + Words.percentChange(miss.of(plan), miss.of(other));
        return rises.stream()
                .max(Comparator.comparingDouble(Rise::weighted))
                .map(worst -> worst.words + (rises.size() > 1 ? ", and " + whole : ""))
                .orElse(whole);
    }

    private List<Rise> rises(int priority, Plan other) {
        List<Rise> rises = new ArrayList<>();
        for (int index = 0; index < plan.goals().size(); index++) {
            GoalResult now = plan.goals().get(index);
            GoalResult then = other.goals().get(index);
            if (now.goal().priority() == priority) {
                rises.add(new Rise(
                        then.weightedMiss() - now.weightedMiss(),
                        "the miss on " + now.goal().name() + " " + Words.percentChange(now.miss(), then.miss())));
            }
        }
        if (priority == 1 && plan.haulage().isPresent()) {
            Haulage now = plan.haulage().get();
            Haulage then = other.haulage().orElseThrow();
            Transport transport = question.study.transport().orElseThrow();
            transport
                    .budget()
                    .ifPresent(budget -> rises.add(
                            new Rise(then.overBudgetMiss() - now.overBudgetMiss(), overBudget(now, then, budget))));
            rises.add(new Rise(
                    then.shortfallMiss() - now.shortfallMiss(),
                    "demand not met " + change(now, then, Haulage.Delivery::shortfall, transport.demand())));
        }
        return rises;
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
