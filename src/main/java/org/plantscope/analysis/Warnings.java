package org.plantscope.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.plantscope.efficiency.PlantScore;
import org.plantscope.study.ExtraScore;
import org.plantscope.study.History;
import org.plantscope.study.Measure;
import org.plantscope.study.Plant;
import org.plantscope.study.Problem;
import org.plantscope.study.Role;
import org.plantscope.study.Study;
import org.plantscope.study.Words;

/** What a planner should know about a study before relying on its answer. */
final class Warnings {
    private static final int MOST_NAMES = 5;
    private static final int PLANTS_A_MEASURE = 3;

    private Warnings() {}

    static List<Problem> about(Study study, List<PlantScore> scores) {
        List<Problem> warnings = new ArrayList<>();
        study.history()
                .flatMap(history -> goneSinceThePeriodBefore(study, history))
                .ifPresent(warnings::add);
        tooFewPlants(study, scores).ifPresent(warnings::add);
        outputFromNothing(study).ifPresent(warnings::add);
        named(
                        scores,
                        score -> score.strictEfficiency().isEmpty(),
                        "No score could be given to %s. Scores says why; check the figures, as a plant without a score is ranked last.")
                .ifPresent(warnings::add);
        named(
                        scores,
                        score -> emitsNothing(study, score.plant()),
                        "Every emission is 0 for %s. Such a plant is compared only with others like it, and lowers the scores of the rest. Check that those zeros are real.")
                .ifPresent(warnings::add);
        warnings.addAll(WorthWarnings.in(study, scores));
        warnings.addAll(MoneyWarnings.in(study));
        warnings.addAll(GoalWarnings.in(study));
        return warnings;
    }

    /** A late return looks just like a plant that has shut. */
    private static Optional<Problem> goneSinceThePeriodBefore(Study study, History history) {
        Set<String> present = study.plants().stream().map(Plant::name).collect(Collectors.toSet());
        return history.periods().stream()
                .takeWhile(period -> !period.label().equals(history.decidedOn()))
                .reduce((earlier, later) -> later)
                .flatMap(before -> named(
                        before.plants().stream()
                                .map(Plant::name)
                                .filter(name -> !present.contains(name))
                                .toList(),
                        "The period decided on has no figures for %s, although the one before has. Such a plant is"
                                + " not in today's fleet or in any plan. If it is still running, add its row, or name"
                                + " another Period on Settings."));
    }

    /** The usual rule is three plants a measure. From two on, it matters only if many do score 1. */
    private static Optional<Problem> tooFewPlants(Study study, List<PlantScore> scores) {
        int plants = study.existingPlants().size();
        int measures = study.scoredMeasures().size();
        long efficient = scores.stream()
                .filter(score -> score.plant().exists() && score.isEfficient())
                .count();
        if (plants >= 2 * measures && 3 * efficient <= plants) {
            return Optional.empty();
        }
        if (plants >= PLANTS_A_MEASURE * measures) {
            return study.settings().moreScores().contains(ExtraScore.CROSS_EFFICIENCY)
                    ? Optional.empty()
                    : Optional.of(Problem.warning(
                            "Measures",
                            "",
                            "Many plants are efficient: " + Words.exact((double) efficient) + " of "
                                    + Words.exact(plants)
                                    + " score 1, which a plant can do by being best at just one thing."
                                    + waysToTellApart(study)));
        }
        return Optional.of(Problem.warning(
                "Measures",
                "",
                "There are too few plants for the number of measures: " + plants + " for " + measures + ", where "
                        + PLANTS_A_MEASURE * measures
                        + " would be safe. A plant can then score 1 just by being unlike the rest (" + efficient
                        + " of " + plants
                        + " score 1). Add plants, or give the less important measures the Role other."
                        + waysToTellApart(study)));
    }

    private static String waysToTellApart(Study study) {
        boolean hasBoth =
                study.settings().moreScores().containsAll(Set.of(ExtraScore.CROSS_EFFICIENCY, ExtraScore.BOOTSTRAP));
        return (hasBoth ? " Where the fleet is large enough for them," : " Under More scores on Settings,")
                + " cross-efficiency tells the leaders apart, and bootstrap shows how far a small fleet flatters its scores."
                + (study.settings().worth().isEmpty()
                                && study.scoredMeasures().size()
                                        > study.scoredMeasures().stream()
                                                .map(Measure::role)
                                                .distinct()
                                                .count()
                        ? " Limits on the Worth sheet can also leave fewer plants at 1."
                        : "");
    }

    private static boolean emitsNothing(Study study, Plant plant) {
        List<Measure> emissions = study.measures(Role.EMISSION);
        return !emissions.isEmpty()
                && emissions.stream().allMatch(emission -> plant.value(emission) == 0)
                && makesOutput(study, plant);
    }

    private static boolean makesOutput(Study study, Plant plant) {
        return study.measures(Role.GOOD_OUTPUT).stream().anyMatch(output -> plant.value(output) > 0);
    }

    private static Optional<Problem> outputFromNothing(Study study) {
        List<Measure> inputs = study.measures(Role.INPUT);
        return named(
                study.existingPlants().stream()
                        .filter(plant ->
                                inputs.stream().allMatch(input -> plant.value(input) == 0) && makesOutput(study, plant))
                        .map(Plant::name)
                        .toList(),
                "Every input is 0 for %s, yet there is output, which lowers other plants' scores. Check that those zeros are real.");
    }

    private static Optional<Problem> named(List<PlantScore> scores, Predicate<PlantScore> concerned, String message) {
        return named(
                scores.stream()
                        .filter(concerned)
                        .map(score -> score.plant().name())
                        .toList(),
                message);
    }

    private static Optional<Problem> named(List<String> plants, String message) {
        return plants.isEmpty()
                ? Optional.empty()
                : Optional.of(Problem.warning("Plants", "", message.replace("%s", Words.list(plants, MOST_NAMES))));
    }
}
