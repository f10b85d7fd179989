package org.plantscope.report.internal.words;

import static org.plantscope.report.internal.document.Value.names;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.report.internal.figures.AcrossFutures;
import org.plantscope.report.internal.figures.PlanOutcome;
import org.plantscope.selection.Decision;
import org.plantscope.selection.Reversal;
import org.plantscope.selection.Step;
import org.plantscope.study.Plant;
import org.plantscope.study.Status;

/** What the one plan's decisions are worth. A reversal is made in every future, so each is listed once. */
public final class OnePlanCalls {
    private static final int MOST_CLOSEST = 3;
    private static final int MOST_VERSIONS_IN_BRIEF = 3;

    private final AcrossFutures across;

    /** A decision and its reversal, in the likeliest of the futures in which the plan takes it. */
    public record Call(Decision decision, Reversal reversal, PlanOutcome future) {}

    public OnePlanCalls(AcrossFutures across) {
        this.across = across;
    }

    /** From the closest call to the clearest. */
    public List<Call> inOrder() {
        Map<List<?>, Call> calls = new LinkedHashMap<>();
        across.outcomes().stream()
                .sorted(Comparator.comparingDouble(future -> -AcrossFutures.likelihood(future)))
                .forEach(future -> future.result()
                        .decisions()
                        .forEach(decision -> decision.ifReversed()
                                .ifPresent(reversal -> calls.putIfAbsent(
                                        List.of(decision.plant().name(), reversal.list()),
                                        new Call(decision, reversal, future)))));
        return calls.values().stream()
                .sorted(Comparator.comparing((Call call) -> !call.reversal.possible())
                        .thenComparingInt(call -> -call.reversal
                                .cost()
                                .map(Reversal.Cost::priority)
                                .orElse(Integer.MAX_VALUE))
                        .thenComparingDouble(call ->
                                call.reversal.cost().map(Reversal.Cost::amount).orElse(0.0)))
                .toList();
    }

    /** Those that are one swap are given once. */
    public List<Sentence> closest() {
        List<Call> calls = new ArrayList<>();
        for (Call call : inOrder()) {
            boolean isNew = calls.stream()
                    .noneMatch(other -> !other.reversal.stepsByFuture().isEmpty()
                            && other.reversal.stepsByFuture().equals(call.reversal.stepsByFuture()));
            if (isNew && calls.size() < MOST_CLOSEST) {
                calls.add(call);
            }
        }
        return calls.stream()
                .map(call -> words(call, Phrases.MOST_NAMES, MOST_VERSIONS_IN_BRIEF))
                .toList();
    }

    /** The price, and all the other changes that it rests on, in whichever futures they are made. */
    public Sentence words(Call call) {
        return words(call, across.study().plants().size(), across.outcomes().size());
    }

    private Sentence words(Call call, int mostNames, int mostVersions) {
        Sentence price = Sentence.plain(call.reversal.sentence());
        if (call.reversal.stepsByFuture().isEmpty()) {
            return price;
        }
        List<String> everywhere = new ArrayList<>();
        List<String> somewhere = new ArrayList<>();
        for (Plant plant : across.study().plantsByName()) {
            List<FutureNames.Said> versions = changesAt(List.of(plant.name()), call, mostNames);
            if (!versions.isEmpty()) {
                boolean alike =
                        versions.get(0).futures().size() == across.outcomes().size();
                (alike ? everywhere : somewhere).add(plant.name());
            }
        }
        List<Sentence> sentences = new ArrayList<>(List.of(price));
        changesAt(everywhere, call, mostNames).stream()
                .limit(1)
                .forEach(said -> sentences.add(Sentence.of("That plan also {changes}.", said.words())));
        List<FutureNames.Said> versions = changesAt(somewhere, call, mostNames);
        if (versions.size() > mostVersions) {
            sentences.add(Sentence.of(
                    "In some futures that plan also has other steps for {plants}, which are listed under One plan.",
                    names(somewhere, mostNames)));
        } else {
            FutureNames futures = new FutureNames(across.study());
            versions.forEach(said -> sentences.add(Sentence.of(
                    "If {futures}, that plan also {changes}.", futures.condition(said.futures()), said.words())));
        }
        return Sentence.joined(sentences);
    }

    /** The reversal itself is left out, but not an upgrade that keeping the plant brings with it. */
    private List<FutureNames.Said> changesAt(List<String> plants, Call call, int mostNames) {
        Predicate<Step> isOther =
                step -> !step.plant().equals(call.decision.plant().name())
                        || (step.kind() == Step.Kind.UPGRADE && call.reversal.list() == Status.KEEP_OPEN);
        List<String> order =
                across.outcomes().stream().map(AcrossFutures::nameOf).toList();
        return FutureNames.sayingTheSame(
                across.outcomes(),
                future -> new Differences(
                                future.plan().steps(),
                                call.reversal.stepsByFuture().get(order.indexOf(AcrossFutures.nameOf(future))))
                        .among(isOther.and(step -> plants.contains(step.plant())))
                        .inWords(mostNames));
    }
}
