package org.plantscope.report.internal.words;

import static org.plantscope.report.internal.document.Value.count;
import static org.plantscope.report.internal.document.Value.name;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.plantscope.analysis.Results;
import org.plantscope.efficiency.PlantScore;
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.selection.Decision;
import org.plantscope.selection.Plan;
import org.plantscope.selection.Reversal;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.selection.Step;
import org.plantscope.study.Plant;
import org.plantscope.study.Study;

/** The decisions that a meeting is likeliest to question. */
public final class ClosestCalls {
    private static final int MOST = 3;

    private ClosestCalls() {}

    /** The decisions of one plan that cost least to reverse, a paragraph each. Those that are one swap share it. */
    public static List<Sentence> of(Results results, ScenarioResult result) {
        Study study = results.study();
        WorthWords worth = new WorthWords(study, result);
        List<Decision> calls = new ArrayList<>();
        long asClose = 0;
        Map<Boolean, List<Decision>> costsNothing = worth.inOrder().stream()
                .collect(
                        Collectors.partitioningBy(decision -> reversal(decision).possible()
                                && reversal(decision).cost().isEmpty()));
        List<Sentence> paragraphs = new ArrayList<>();
        onMerit(results, costsNothing.getOrDefault(true, List.of())).ifPresent(paragraphs::add);
        int most = MOST - paragraphs.size();
        for (Decision decision : costsNothing.getOrDefault(false, List.of())) {
            Reversal reversal = reversal(decision);
            if (calls.stream().anyMatch(call -> isSamePlan(reversal(call), reversal))) {
                continue;
            }
            if (calls.size() < most) {
                calls.add(decision);
            } else if (reversal.possible()
                    && reversal.closeness() == reversal(calls.get(most - 1)).closeness()) {
                asClose++;
            }
        }
        calls.forEach(call -> paragraphs.add(worth.inBrief(call)));
        List<Sentence> others = new ArrayList<>();
        if (asClose > 0) {
            others.add(Sentence.of(
                    "{count} more {decision is|decisions are} as close as the last of these.", count(asClose)));
        }
        if (!paragraphs.isEmpty() && !worth.timedOut().isEmpty()) {
            others.add(Sentence.of(
                    "There was no time to try {count} {other|others}, which may be closer.",
                    count(worth.timedOut().size())));
        }
        if (!others.isEmpty()) {
            paragraphs.add(Sentence.joined(others));
        }
        return paragraphs;
    }

    /** All are equally close on the goals, so those at the edge of the ranking are named, and not the first in the list. */
    private static Optional<Sentence> onMerit(Results results, List<Decision> free) {
        if (free.isEmpty()) {
            return Optional.empty();
        }
        Map<Plant, Integer> ranks =
                results.scores().stream().collect(Collectors.toMap(PlantScore::plant, PlantScore::rank));
        ToIntFunction<Decision> rank = decision -> ranks.getOrDefault(decision.plant(), 0);
        List<Plant> tied = results.scores().stream()
                .filter(score -> !score.tiedWith().isEmpty())
                .map(PlantScore::plant)
                .toList();
        Function<Decision, Sentence> named = decision -> Sentence.of(
                tied.contains(decision.plant()) ? "{plant} (rank {rank}, a tie)" : "{plant} (rank {rank})",
                name(decision.plant().name()),
                count(rank.applyAsInt(decision)));
        List<Sentence> edge = Account.present(
                free.stream()
                        .filter(decision -> decision.action().isOpen())
                        .max(Comparator.comparingInt(rank))
                        .map(decision ->
                                Sentence.of("the lowest-ranked that is open is {plant}", named.apply(decision))),
                free.stream()
                        .filter(decision -> !decision.action().isOpen())
                        .min(Comparator.comparingInt(rank))
                        .map(decision ->
                                Sentence.of("the highest-ranked that is not open is {plant}", named.apply(decision))));
        return Optional.of(
                free.size() == 1
                        ? Sentence.plain(reversal(free.get(0)).sentence())
                        : Sentence.of(
                                "For {count} plants, the opposite decision would do as well on your goals and rules. Of those, {edge}.",
                                count(free.size()),
                                Sentence.joined(", and ", edge)));
    }

    private static Reversal reversal(Decision decision) {
        return decision.ifReversed().orElseThrow();
    }

    private static boolean isSamePlan(Reversal one, Reversal other) {
        return one.closeness() == other.closeness()
                && one.steps().isPresent()
                && one.steps().equals(other.steps());
    }

    /** The plants on which several plans are most evenly split, in any step or date; empty if they all agree. */
    public static Optional<Sentence> across(Results results) {
        List<Plan> plans = SummaryWords.planned(results).stream()
                .map(result -> result.plan().orElseThrow())
                .toList();
        List<Sentence> split = results.study().plantsByName().stream()
                .flatMap(plant -> Split.over(plant, plans).stream())
                .sorted(Comparator.comparingLong(Split::unevenness))
                .map(Split::words)
                .toList();
        if (split.isEmpty()) {
            return Optional.empty();
        }
        Sentence sentence = split.size() <= MOST
                ? Sentence.of("The plans disagree about {plants}.", Sentence.listed(split))
                : Sentence.of(
                        "The plans disagree about {count}. The closest calls are {plants}.",
                        count(split.size(), "plant"),
                        Sentence.listed(split.subList(0, MOST)));
        return Optional.of(sentence);
    }

    /** @param unevenness by how many plans the one side outnumbers the other; a mere matter of detail comes last */
    private record Split(long unevenness, Sentence words) {
        static Optional<Split> over(Plant plant, List<Plan> plans) {
            List<List<Step>> courses = plans.stream()
                    .map(plan -> plan.steps().stream()
                            .filter(step -> step.plant().equals(plant.name()))
                            .toList())
                    .toList();
            if (courses.stream().distinct().count() <= 1) {
                return Optional.empty();
            }
            long open = plans.stream().filter(plan -> plan.isOpen(plant)).count();
            long upgraded = courses.stream()
                    .filter(steps -> steps.stream().anyMatch(step -> step.kind() == Step.Kind.UPGRADE))
                    .count();
            return counted("{plant} (open in {count} of {all})", plant, open, plans.size())
                    .or(() -> counted("{plant} (upgraded in {count} of {all})", plant, upgraded, plans.size()))
                    .or(() -> Optional.of(new Split(
                            plans.size(), Sentence.of("{plant} (its dates or its upgrade)", name(plant.name())))));
        }

        private static Optional<Split> counted(String template, Plant plant, long some, int all) {
            return some == 0 || some == all
                    ? Optional.empty()
                    : Optional.of(new Split(
                            Math.abs(2 * some - all),
                            Sentence.of(template, name(plant.name()), count(some), count(all))));
        }
    }
}
