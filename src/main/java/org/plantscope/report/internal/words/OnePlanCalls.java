package org.plantscope.report.internal.words;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.report.internal.figures.AcrossFutures;
import org.plantscope.report.internal.figures.PlanOutcome;
import org.plantscope.selection.Decision;
import org.plantscope.selection.Reversal;
import org.plantscope.selection.Step;
import org.plantscope.study.Status;

/** What the one plan's decisions are worth. A reversal is made in every future, so each is listed once. */
public final class OnePlanCalls {
    private static final int MOST_CLOSEST = 3;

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
                    .noneMatch(other -> other.reversal.steps().isPresent()
                            && other.reversal.steps().equals(call.reversal.steps())
                            && other.future.equals(call.future));
            if (isNew && calls.size() < MOST_CLOSEST) {
                calls.add(call);
            }
        }
        return calls.stream().map(this::words).toList();
    }

    /** The price, and the other changes that it rests on. */
    public Sentence words(Call call) {
        Sentence price = Sentence.plain(call.reversal.sentence());
        boolean mayFork = across.study().settings().decideAgainIn().isPresent();
        return call.reversal
                .steps()
                .flatMap(steps -> new Differences(call.future.plan().steps(), steps)
                        .among(step -> !step.plant()
                                        .equals(call.decision.plant().name())
                                || (step.kind() == Step.Kind.UPGRADE && call.reversal.list() == Status.KEEP_OPEN))
                        .inWords(Phrases.MOST_NAMES))
                .map(others -> mayFork
                        ? Sentence.of(
                                "{price} If {future}, that plan also {changes}.",
                                price,
                                new FutureNames(across.study()).condition(AcrossFutures.nameOf(call.future)),
                                others)
                        : Sentence.of("{price} That plan also {changes}.", price, others))
                .orElse(price);
    }
}
