package org.plantscope.report.internal.words;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plantscope.analysis.Results;
import org.plantscope.efficiency.PlantScore;
import org.plantscope.selection.Decision;
import org.plantscope.selection.Plan;
import org.plantscope.selection.Reversal;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.selection.Step;
import org.plantscope.study.Plant;
import org.plantscope.study.Study;
import org.plantscope.study.Words;

/** The decisions that a meeting is likeliest to question. */
public final class ClosestCalls {
    private static final int MOST = 3;
    private static final int MOST_CLAUSES = 2;

    private ClosestCalls() {}

    /** The decisions of one plan that cost least to reverse, a paragraph each. Those that are one swap share it. */
    public static List<String> of(Results results, ScenarioResult result) {
        Study study = results.study();
        WorthWords worth = new WorthWords(study, result);
        List<Decision> calls = new ArrayList<>();
        long asClose = 0;
        Map<Boolean, List<Decision>> costsNothing = worth.inOrder().stream()
                .collect(
                        Collectors.partitioningBy(decision -> reversal(decision).possible()
                                && reversal(decision).cost().isEmpty()));
        List<String> paragraphs = new ArrayList<>();
        onMerit(results, costsNothing.getOrDefault(true, List.of())).ifPresent(paragraphs::add);
        int most = MOST - paragraphs.size();
        for (Decision decision : costsNothing.getOrDefault(false, List.of())) {
            Reversal reversal = reversal(decision);
            if (calls.stream().anyMatch(call -> isSamePlan(study, reversal(call), reversal))) {
                continue;
            }
            if (calls.size() < most) {
                calls.add(decision);
            } else if (reversal.possible()
                    && reversal.closeness() == reversal(calls.get(most - 1)).closeness()) {
                asClose++;
            }
        }
        calls.forEach(call -> paragraphs.add(reversal(call).sentence() + alsoChanges(study, result, call)));
        List<String> others = new ArrayList<>();
        if (asClose > 0) {
            others.add(Words.count(asClose, "more decision") + Phrases.agreeing(asClose, " is", " are")
                    + " as close as the last of these.");
        }
        if (!paragraphs.isEmpty() && !worth.timedOut().isEmpty()) {
            others.add("There was no time to try "
                    + Words.count(worth.timedOut().size(), "other") + ", which may be closer.");
        }
        if (!others.isEmpty()) {
            paragraphs.add(String.join(" ", others));
        }
        return paragraphs;
    }

    /** All are equally close on the goals, so those at the edge of the ranking are named, and not the first in the list. */
    private static Optional<String> onMerit(Results results, List<Decision> free) {
        if (free.isEmpty()) {
            return Optional.empty();
        }
        Map<Plant, Integer> ranks =
                results.scores().stream().collect(Collectors.toMap(PlantScore::plant, PlantScore::rank));
        ToIntFunction<Decision> rank = decision -> ranks.getOrDefault(decision.plant(), 0);
        Function<Decision, String> named =
                decision -> decision.plant().name() + " (rank " + Words.exact(rank.applyAsInt(decision)) + ")";
        List<String> edge = Account.present(
                free.stream()
                        .filter(decision -> decision.action().isOpen())
                        .max(Comparator.comparingInt(rank))
                        .map(decision -> "the lowest-ranked that is open is " + named.apply(decision)),
                free.stream()
                        .filter(decision -> !decision.action().isOpen())
                        .min(Comparator.comparingInt(rank))
                        .map(decision -> "the highest-ranked that is not open is " + named.apply(decision)));
        return Optional.of(
                free.size() == 1
                        ? reversal(free.get(0)).sentence()
                        : "For " + Words.count(free.size(), "plant")
                                + ", the opposite decision would do as well on your goals and" + " rules. Of those, "
                                + String.join(", and ", edge) + ".");
    }

    private static Reversal reversal(Decision decision) {
        return decision.ifReversed().orElseThrow();
    }

    private static boolean isSamePlan(Study study, Reversal one, Reversal other) {
        return one.closeness() == other.closeness()
                && one.plan().isPresent()
                && one.plan()
                        .map(plan -> StepWords.steps(study, plan))
                        .equals(other.plan().map(plan -> StepWords.steps(study, plan)));
    }

    /** The price holds only with these other changes; the one plant switched alone may cost far more. */
    private static String alsoChanges(Study study, ScenarioResult result, Decision decision) {
        Function<Plan, List<Step>> others = plan -> StepWords.steps(study, plan).stream()
                .filter(step -> !step.plant().equals(decision.plant().name()))
                .toList();
        List<Step> planned = others.apply(result.plan().orElseThrow());
        List<Step> reversed = reversal(decision).plan().map(others).orElse(planned);
        List<String> clauses = StepWords.differences(planned, reversed);
        if (clauses.size() <= MOST_CLAUSES) {
            return clauses.isEmpty() ? "" : " That plan also " + String.join(", and ", clauses) + ".";
        }
        List<String> plants = Stream.concat(planned.stream(), reversed.stream())
                .filter(step -> planned.contains(step) != reversed.contains(step))
                .map(Step::plant)
                .distinct()
                .sorted()
                .toList();
        return " That plan also differs on " + Phrases.some(plants) + ".";
    }

    /** The plants on which several plans are most evenly split; empty if they all agree. */
    public static Optional<String> across(Results results) {
        record Split(String plant, long open) {}
        int plans = SummaryWords.planned(results).size();
        List<String> split = results.study().plantsByName().stream()
                .map(plant -> new Split(
                        plant.name(), Math.round(results.shareOpen().getOrDefault(plant.name(), 0.0) * plans)))
                .filter(plant -> plant.open > 0 && plant.open < plans)
                .sorted(Comparator.comparingLong(plant -> Math.abs(2 * plant.open - plans)))
                .map(plant -> plant.plant + " (open in " + Phrases.partOf(plant.open, plans) + ")")
                .toList();
        if (split.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of("The plans differ on "
                + (split.size() <= MOST ? "" : Words.count(split.size(), "plant") + ", and on none more than ")
                + Words.list(split.stream().limit(MOST).toList()) + ".");
    }
}
