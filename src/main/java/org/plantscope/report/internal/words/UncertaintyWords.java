package org.plantscope.report.internal.words;

import static org.plantscope.report.internal.document.Value.count;
import static org.plantscope.report.internal.document.Value.name;
import static org.plantscope.report.internal.document.Value.number;
import static org.plantscope.report.internal.document.Value.percent;
import static org.plantscope.report.internal.words.Phrases.few;
import static org.plantscope.report.internal.words.Phrases.quoted;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.plantscope.analysis.Results;
import org.plantscope.analysis.Uncertainty;
import org.plantscope.analysis.Uncertainty.ScoreRange;
import org.plantscope.analysis.Uncertainty.Stability;
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.report.internal.document.Value;

/** Whether slightly different figures would change the answer, in plain sentences. */
public final class UncertaintyWords {
    public final Uncertainty uncertainty;
    /** The decision that holds least often first. */
    public final List<CloseCall> closeCalls;

    private final Results results;
    private final Set<String> planned;

    private UncertaintyWords(Results results, Uncertainty uncertainty) {
        this.results = results;
        this.uncertainty = uncertainty;
        closeCalls = results.scenarios().stream()
                .flatMap(result -> CloseCall.in(result, uncertainty).stream())
                .sorted(Comparator.comparingDouble(CloseCall::holds))
                .toList();
        planned = SummaryWords.planned(results).stream()
                .map(result -> result.scenario().name())
                .collect(Collectors.toSet());
    }

    public static Optional<UncertaintyWords> of(Results results) {
        return results.uncertainty().map(uncertainty -> new UncertaintyWords(results, uncertainty));
    }

    /** What the Summary must say: the close calls, and all that the draws leave in doubt. */
    public List<Sentence> verdict() {
        if (uncertainty.draws() == 0) {
            return List.of(
                    Sentence.of(
                            "Time ran out before any variation of the figures was solved, so it is not known how sure the answer is."));
        }
        Sentence finding = Sentence.of(
                "With the plant figures off by up to ±{spread}% ({draws}), {finding}",
                number(100 * uncertainty.spread()),
                count(uncertainty.draws(), "random draw"),
                decisions().orElseGet(this::scores));
        List<String> leftOut = leftOut().stream().map(Phrases::quoted).toList();
        return Account.present(
                Optional.of(finding),
                fragile(),
                rescued(),
                Sentence.when(
                        !leftOut.isEmpty(),
                        "{scenarios} {was|were} left out of the draws, having run out of time with your own figures.",
                        few(leftOut)));
    }

    /** The verdict, and how far the scores move if that has not said so. */
    public List<Sentence> sentences() {
        List<Sentence> sentences = new ArrayList<>(verdict());
        if (uncertainty.draws() > 0 && decisions().isPresent()) {
            sentences.add(scores().capitalised());
        }
        return sentences;
    }

    /** The names of the scenarios that were not drawn. */
    public List<String> leftOut() {
        Set<String> drawn = uncertainty.scenarios().stream()
                .map(stability -> stability.scenario().name())
                .collect(Collectors.toSet());
        return results.scenarios().stream()
                .map(result -> result.scenario().name())
                .filter(name -> !drawn.contains(name))
                .toList();
    }

    public boolean hasPlan(Stability stability) {
        return planned.contains(stability.scenario().name());
    }

    public static OptionalDouble samplingError(Stability stability) {
        return stability.plants().stream()
                .mapToDouble(Uncertainty.Chance::samplingError)
                .max();
    }

    /** Empty when no plan could be set beside a draw's. */
    private Optional<Sentence> decisions() {
        OptionalDouble error = uncertainty.scenarios().stream()
                .filter(this::hasPlan)
                .flatMapToDouble(stability -> samplingError(stability).stream())
                .max();
        if (error.isEmpty()) {
            return Optional.empty();
        }
        List<String> plants =
                closeCalls.stream().map(CloseCall::plant).distinct().toList();
        Sentence safe = Sentence.of(
                fragile().isPresent() ? "{share} of the draws with a plan" : "{share} of the draws",
                percent(Uncertainty.SAFE_SHARE));
        Sentence finding = plants.isEmpty()
                ? Sentence.of("there is no close call: every decision holds in at least {draws}.", safe)
                : Sentence.of(
                        "{plants} {is a close call|are close calls}: a decision on {it|each} holds in less than {draws}.",
                        Phrases.toActOn(plants),
                        safe);
        return Optional.of(finding.then(Sentence.of(
                "The sampling error is at most ±{points}.",
                count((long) Math.ceil(100 * error.getAsDouble()), "percentage point"))));
    }

    private Sentence scores() {
        return uncertainty.scores().stream()
                .max(Comparator.comparingDouble(UncertaintyWords::length))
                .map(range -> length(range) < 0.005
                        ? Sentence.of("no plant's strict efficiency moves by as much as 0.01.")
                        : Sentence.of(
                                "strict efficiency moves most for {plant}, between {lowest} and {highest}.",
                                name(range.plant().name()),
                                Value.efficiency(range.lowest()),
                                Value.efficiency(range.highest())))
                .orElse(Sentence.of("no plant could be scored."));
    }

    public static double length(ScoreRange range) {
        return range.highest() - range.lowest();
    }

    /** The scenarios that have a plan, but not in every draw. */
    private Optional<Sentence> fragile() {
        List<Sentence> found = uncertainty.scenarios().stream()
                .filter(stability -> hasPlan(stability) && stability.drawsWithPlan() < uncertainty.draws())
                .sorted(Comparator.comparingInt(Stability::drawsWithPlan))
                .map(stability -> inDraws(stability, uncertainty.draws() - stability.drawsWithPlan()))
                .toList();
        return Sentence.when(
                !found.isEmpty(),
                "Slightly different figures can leave no plan that meets the rules: {scenarios}.",
                Sentence.listed(found, Phrases.MOST_NAMES));
    }

    /** The scenarios that are impossible, but not in every draw. */
    private Optional<Sentence> rescued() {
        List<Sentence> found = uncertainty.scenarios().stream()
                .filter(stability -> !hasPlan(stability) && stability.drawsWithPlan() > 0)
                .map(stability -> inDraws(stability, stability.drawsWithPlan()))
                .toList();
        return Sentence.when(
                !found.isEmpty(),
                "Slightly different figures can give an impossible scenario a plan: {scenarios}.",
                Sentence.listed(found, Phrases.MOST_NAMES));
    }

    private Sentence inDraws(Stability stability, int draws) {
        return Sentence.of(
                "{scenario} in {some} of {draws}",
                name(quoted(stability.scenario().name())),
                count(draws),
                count(uncertainty.draws(), "draw"));
    }
}
