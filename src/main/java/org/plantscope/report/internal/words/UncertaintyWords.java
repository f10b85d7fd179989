package org.plantscope.report.internal.words;

import static org.plantscope.report.internal.words.Phrases.agreeing;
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
import org.plantscope.study.Words;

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
    public List<String> verdict() {
        if (uncertainty.draws() == 0) {
            return List.of("Time ran out before any variation of the figures was solved, so it is not known how sure"
                    + " the answer is.");
        }
        List<String> sentences = new ArrayList<>();
        String start = "With the plant figures off by up to ±" + Words.exact(100 * uncertainty.spread()) + "% ("
                + Words.count(uncertainty.draws(), "random draw") + "), ";
        sentences.add(start + decisions().orElseGet(this::scores));
        fragile().ifPresent(sentences::add);
        rescued().ifPresent(sentences::add);
        List<String> leftOut = leftOut().stream().map(Phrases::quoted).toList();
        if (!leftOut.isEmpty()) {
            sentences.add(Phrases.some(leftOut) + agreeing(leftOut.size(), " was", " were")
                    + " left out of the draws, having run out of time with your own figures.");
        }
        return sentences;
    }

    /** The verdict, and how far the scores move if that has not said so. */
    public List<String> sentences() {
        List<String> sentences = new ArrayList<>(verdict());
        if (uncertainty.draws() > 0 && decisions().isPresent()) {
            sentences.add(Phrases.capitalised(scores()));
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
    private Optional<String> decisions() {
        OptionalDouble error = uncertainty.scenarios().stream()
                .filter(this::hasPlan)
                .flatMapToDouble(stability -> samplingError(stability).stream())
                .max();
        if (error.isEmpty()) {
            return Optional.empty();
        }
        List<String> plants =
                closeCalls.stream().map(CloseCall::plant).distinct().toList();
        String safe = Words.percent(Uncertainty.SAFE_SHARE) + " of the draws"
                + (fragile().isPresent() ? " with a plan" : "");
        String finding = plants.isEmpty()
                ? "there is no close call: every decision holds in at least " + safe
                : Phrases.many(plants) + agreeing(plants.size(), " is a close call", " are close calls")
                        + ": a decision on " + agreeing(plants.size(), "it", "each") + " holds in less than " + safe;
        return Optional.of(finding + ". The sampling error is at most ±"
                + Words.count((long) Math.ceil(100 * error.getAsDouble()), "percentage point") + ".");
    }

    private String scores() {
        return uncertainty.scores().stream()
                .max(Comparator.comparingDouble(UncertaintyWords::length))
                .map(range -> length(range) < 0.005
                        ? "no plant's strict efficiency moves by as much as 0.01."
                        : "strict efficiency moves most for " + range.plant().name() + ", between "
                                + Phrases.efficiency(range.lowest()) + " and " + Phrases.efficiency(range.highest())
                                + ".")
                .orElse("no plant could be scored.");
    }

    public static double length(ScoreRange range) {
        return range.highest() - range.lowest();
    }

    /** The scenarios that have a plan, but not in every draw. */
    private Optional<String> fragile() {
        List<String> found = uncertainty.scenarios().stream()
                .filter(stability -> hasPlan(stability) && stability.drawsWithPlan() < uncertainty.draws())
                .sorted(Comparator.comparingInt(Stability::drawsWithPlan))
                .map(stability -> inDraws(stability, uncertainty.draws() - stability.drawsWithPlan()))
                .toList();
        return listed("Slightly different figures can leave no plan that meets the rules: ", found);
    }

    /** The scenarios that are impossible, but not in every draw. */
    private Optional<String> rescued() {
        List<String> found = uncertainty.scenarios().stream()
                .filter(stability -> !hasPlan(stability) && stability.drawsWithPlan() > 0)
                .map(stability -> inDraws(stability, stability.drawsWithPlan()))
                .toList();
        return listed("Slightly different figures can give an impossible scenario a plan: ", found);
    }

    private String inDraws(Stability stability, int draws) {
        return quoted(stability.scenario().name()) + " in " + Words.exact(draws) + " of "
                + Words.count(uncertainty.draws(), "draw");
    }

    private static Optional<String> listed(String start, List<String> items) {
        return items.isEmpty() ? Optional.empty() : Optional.of(start + Phrases.some(items) + ".");
    }
}
