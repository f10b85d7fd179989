package org.plantscope.selection.internal.explain;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.plantscope.efficiency.internal.OtherFigures;
import org.plantscope.selection.Decision;
import org.plantscope.selection.Plan;
import org.plantscope.selection.PlanStatus;
import org.plantscope.selection.internal.question.Courses;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.selection.internal.rules.Rule;
import org.plantscope.selection.internal.rules.RuleWords;
import org.plantscope.selection.internal.search.Attempt;
import org.plantscope.selection.internal.search.Firmness;
import org.plantscope.selection.internal.search.PlanSearch;
import org.plantscope.selection.internal.search.Reached;
import org.plantscope.selection.internal.search.Stages;
import org.plantscope.selection.internal.worth.Reversals;
import org.plantscope.solver.Deadline;
import org.plantscope.study.Plant;
import org.plantscope.study.Status;
import org.plantscope.study.Upgrade;
import org.plantscope.study.Words;

/** One true sentence for each decision. A firm one is explained by what reversing it would do. */
public final class Reasons {
    private static final int MOST_TWINS_NAMED = 3;

    private final PlanSearch all;
    private final Question question;

    private final Plan plan;
    private final Courses courses;
    private final Firmness firmness;
    private final List<Reached> best;
    private final boolean provenBest;
    private final int bestRankClosed;
    private final int worstRankOpen;
    private final Reversals reversals;
    private final CourseWords courseWords;
    private final Rises rises;
    private final List<List<Plant>> twins;
    private List<Rule> lastConflict = List.of();

    /** One for each future, in their order. */
    public static List<Reasons> of(PlanSearch all, Stages stages, Deadline deadline) {
        Firmness firmness = stages.firmness();
        Reversals reversals = new Reversals(all, stages, firmness, deadline);
        return all.plans.tree.futures().stream()
                .map(future -> new Reasons(all, future, stages, firmness, reversals))
                .toList();
    }

    private Reasons(PlanSearch all, Question question, Stages stages, Firmness firmness, Reversals reversals) {
        this.all = all;

        this.question = question;
        plan = stages.plan().orElseThrow().of(question);
        courses = Courses.of(question, plan);
        best = stages.reached();
        this.firmness = firmness;
        provenBest = stages.status() == PlanStatus.OPTIMAL;
        bestRankClosed = ranksOnMerit(false).min().orElse(Integer.MAX_VALUE);
        worstRankOpen = ranksOnMerit(true).max().orElse(0);
        this.reversals = reversals;
        courseWords = new CourseWords(question);
        rises = new Rises(question, stages.plan().orElseThrow());
        twins = new OtherFigures(question.study).twins();
    }

    /** In the study's order. */
    public List<Decision> decisions() {
        DecisionPrices prices = new DecisionPrices(question, reversals, best, rises);
        Map<Plant, Decision> decisions = new HashMap<>();
        for (Plant plant : reversals.weightiestFirst()) {
            String reason = courseWords.told(plant, courses) + reason(plant);
            decisions.put(
                    plant,
                    new Decision(plant, action(plant), firmness.of(question, plant), reason.strip(), prices.of(plant)));
        }
        return question.study.plants().stream()
                .map(plant -> requireNonNull(decisions.get(plant)))
                .toList();
    }

    /** How many decisions that are known to be firm or on merit got no price. */
    public int skipped() {
        return (int) question.plants.stream()
                .filter(plant -> firmness.of(question, plant) != Decision.Basis.NOT_CHECKED)
                .filter(plant -> reversals.oppositeList(question, plant).isPresent()
                        && reversals.of(question, plant).isEmpty())
                .count();
    }

    private Decision.Action action(Plant plant) {
        return courses.of(plant).action(plant);
    }

    private String reason(Plant plant) {
        Decision.Basis basis = firmness.of(question, plant);
        Optional<Status> list = reversals.oppositeList(question, plant);
        if (list.isEmpty()) {
            return (question.isFixed(plant)
                            ? fixedBy(plant)
                            : "Its life leaves no year in which it could run as it is.")
                    + (basis == Decision.Basis.ON_MERIT ? " " + alsoAllowed(plant) + "." : "");
        }
        String ranks = "it ranks " + Words.ordinal(question.rank.applyAsInt(plant)) + " of "
                + Words.exact(question.plants.size()) + "." + tie(plant);
        String reversing = courseWords.reversing(plant, list.get(), "it");
        return switch (basis) {
            case ON_MERIT ->
                question.isDated() || courses.of(plant).upgrade().isPresent()
                        ? alsoAllowed(plant) + ", so the fewest changes, the ranking and the latest dates decide; "
                                + ranks
                        : whatAllows() + " allow either" + whyNotByRank(plant, reversing) + "; " + ranks;
            case NOT_CHECKED ->
                (question.isDated() ? "That is" : "It is " + action(plant).label() + " in")
                        + " the best plan found in the time; " + ranks;
            case FIRM -> reversing + " would " + ifReversed(plant) + ".";
        };
    }

    /** Said of a plant whose equal fares otherwise. */
    private String tie(Plant plant) {
        List<String> others = twins.stream()
                .filter(group -> group.contains(plant))
                .flatMap(List::stream)
                .filter(twin -> !steps(twin).equals(steps(plant)))
                .map(Plant::name)
                .toList();
        return others.isEmpty()
                ? ""
                : " This is a tie with " + Words.list(others, MOST_TWINS_NAMED)
                        + ": every figure is the same, so only the name decides between them.";
    }

    /** What is done and when, whichever plant it is done to. */
    private List<List<?>> steps(Plant plant) {
        return courses.steps(plant).stream()
                .<List<?>>map(
                        step -> List.of(step.kind(), step.year(), step.upgrade().map(Upgrade::changes)))
                .toList();
    }

    private String whatAllows() {
        return best.isEmpty() ? "The rules" : "The goals";
    }

    private String alsoAllowed(Plant plant) {
        return whatAllows() + " also allow a plan in which it "
                + courseWords.steps(
                        plant, firmness.rival(question, plant).orElseThrow().courses(question));
    }

    /** Empty where the plant's rank is explanation enough. */
    private String whyNotByRank(Plant plant, String reversing) {
        int rank = question.rank.applyAsInt(plant);
        if (plant.exists() && (plan.isOpen(plant) ? rank < bestRankClosed : rank > worstRankOpen)) {
            return "";
        }
        return provenBest
                ? ", but " + reversing.toLowerCase(Locale.ROOT) + " would take more changes, or ones no better by rank"
                : ", and this is the best plan found in the time";
    }

    private IntStream ranksOnMerit(boolean open) {
        return question.plants.stream()
                .filter(plant -> plant.exists() && plan.isOpen(plant) == open)
                .filter(plant -> firmness.of(question, plant) == Decision.Basis.ON_MERIT)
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

    private String ifReversed(Plant plant) {
        Optional<Reversals.Outcome> outcome = reversals.of(question, plant).filter(Reversals.Outcome::proven);
        if (outcome.isPresent() && !outcome.get().possible()) {
            return reversals.deadline().hasPassed() ? "break a rule" : brokenRules(plant);
        }
        return outcome.flatMap(some -> reversals.firstWorse(some).stream()
                        .mapToObj(index -> rises.of(
                                best.get(index),
                                some.reached().get(index),
                                some.plan().orElseThrow(),
                                false))
                        .findFirst())
                .orElseGet(this::inGeneral);
    }

    private String inGeneral() {
        if (best.isEmpty()) {
            return "break a rule";
        }
        boolean onlyMisses =
                best.stream().allMatch(reached -> reached.priority().goal().isEmpty());
        return (onlyMisses ? "raise the goal miss" : "do worse on the goals") + " or break a rule";
    }

    private String brokenRules(Plant plant) {
        Function<List<Rule>, Attempt> tryWith = some -> reversals
                .reversed(
                        all.under(some),
                        plant,
                        reversals.oppositeList(question, plant).orElseThrow())
                .any(reversals.deadline());
        // Most plants run into the same few rules, which are far quicker to narrow down than all of them.
        boolean sameRules =
                !lastConflict.isEmpty() && tryWith.apply(lastConflict).provesThereIsNoPlan();
        if (!sameRules && tryWith.apply(List.of()).provesThereIsNoPlan()) {
            return "leave no plant open";
        }
        lastConflict = new MinimalConflict(tryWith).among(sameRules ? lastConflict : all.rules);
        return "leave no way to meet " + RuleWords.rules(lastConflict);
    }
}
