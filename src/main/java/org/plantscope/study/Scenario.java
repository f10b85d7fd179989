package org.plantscope.study;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * One question to answer, complete in itself: its goals, thresholds and weights already carry its overrides. The two
 * lists hold exact plant names, share none, and override those plants' Status.
 *
 * @param wasteShare the waste to treat, as a share of the usual supply
 * @param years empty unless the study has Years; then each row's own terms hold, in place of the numbers here
 * @param commitments like the next two, these count for the whole scenario, and the terms of its years have none
 * @param otherChanges whether a plan may take an action that no By, Status or list asks for
 * @param likelihood present only for a future; those of a study's futures add up to 1
 */
public record Scenario(
        String name,
        int minPlants,
        OptionalInt maxPlants,
        Set<String> keepOpen,
        Set<String> close,
        AspectWeights weights,
        List<Goal> goals,
        List<Threshold> thresholds,
        double wasteShare,
        List<Price> prices,
        List<Year> years,
        List<Commitment> commitments,
        boolean otherChanges,
        OptionalDouble likelihood) {
    public Scenario {
        keepOpen = Set.copyOf(keepOpen);
        close = Set.copyOf(close);
        goals = List.copyOf(goals);
        thresholds = List.copyOf(thresholds);
        prices = List.copyOf(prices);
        years = List.copyOf(years);
        commitments = List.copyOf(commitments);
    }

    public Scenario(
            String name,
            int minPlants,
            OptionalInt maxPlants,
            Set<String> keepOpen,
            Set<String> close,
            AspectWeights weights,
            List<Goal> goals,
            List<Threshold> thresholds,
            double wasteShare,
            List<Price> prices,
            List<Year> years) {
        this(
                name,
                minPlants,
                maxPlants,
                keepOpen,
                close,
                weights,
                goals,
                thresholds,
                wasteShare,
                prices,
                years,
                List.of(),
                true,
                OptionalDouble.empty());
    }

    public Scenario(
            String name,
            int minPlants,
            OptionalInt maxPlants,
            Set<String> keepOpen,
            Set<String> close,
            AspectWeights weights,
            List<Goal> goals,
            List<Threshold> thresholds) {
        this(name, minPlants, maxPlants, keepOpen, close, weights, goals, thresholds, 1, List.of(), List.of());
    }

    public boolean mustOpen(Plant plant) {
        return keepOpen.contains(plant.name()) || (plant.status() == Status.KEEP_OPEN && !close.contains(plant.name()));
    }

    public boolean mustClose(Plant plant) {
        return close.contains(plant.name()) || (plant.status() == Status.CLOSE && !keepOpen.contains(plant.name()));
    }

    public boolean hasBenchmarkGoal() {
        return goals.stream().anyMatch(goal -> goal.appliesTo() == Goal.Scope.BENCHMARK);
    }

    /** These terms with other limits on the number of plants. Like the next four, it leaves the years as they are. */
    public Scenario withPlantCount(int least, OptionalInt most) {
        Copy copy = new Copy();
        copy.minPlants = least;
        copy.maxPlants = most;
        return copy.done();
    }

    public Scenario withLists(Set<String> newKeepOpen, Set<String> newClose) {
        Copy copy = new Copy();
        copy.keepOpen = newKeepOpen;
        copy.close = newClose;
        return copy.done();
    }

    public Scenario withGoals(List<Goal> newGoals) {
        Copy copy = new Copy();
        copy.goals = newGoals;
        return copy.done();
    }

    public Scenario withThresholds(List<Threshold> newThresholds) {
        Copy copy = new Copy();
        copy.thresholds = newThresholds;
        return copy.done();
    }

    public Scenario withWasteAndPrices(double newWasteShare, List<Price> newPrices) {
        Copy copy = new Copy();
        copy.wasteShare = newWasteShare;
        copy.prices = newPrices;
        return copy.done();
    }

    public Scenario named(String newName) {
        Copy copy = new Copy();
        copy.name = newName;
        return copy.done();
    }

    public Scenario withYears(List<Year> newYears) {
        Copy copy = new Copy();
        copy.years = newYears;
        return copy.done();
    }

    public Scenario withCommitments(List<Commitment> newCommitments, boolean newOtherChanges) {
        Copy copy = new Copy();
        copy.commitments = newCommitments;
        copy.otherChanges = newOtherChanges;
        return copy.done();
    }

    public Scenario withLikelihood(OptionalDouble newLikelihood) {
        Copy copy = new Copy();
        copy.likelihood = newLikelihood;
        return copy.done();
    }

    /** The same change made to these terms and to those of every year. */
    public Scenario throughout(UnaryOperator<Scenario> change) {
        return change.apply(this)
                .withYears(years.stream()
                        .map(year -> new Year(year.first(), year.length(), change.apply(year.terms())))
                        .toList());
    }

    /** To change a few components and keep the rest. */
    private final class Copy {
        private String name = name();
        private int minPlants = minPlants();
        private OptionalInt maxPlants = maxPlants();
        private Set<String> keepOpen = keepOpen();
        private Set<String> close = close();
        private AspectWeights weights = weights();
        private List<Goal> goals = goals();
        private List<Threshold> thresholds = thresholds();
        private double wasteShare = wasteShare();
        private List<Price> prices = prices();
        private List<Year> years = years();
        private List<Commitment> commitments = commitments();
        private boolean otherChanges = otherChanges();
        private OptionalDouble likelihood = likelihood();

        Scenario done() {
            return new Scenario(
                    name,
                    minPlants,
                    maxPlants,
                    keepOpen,
                    close,
                    weights,
                    goals,
                    thresholds,
                    wasteShare,
                    prices,
                    years,
                    commitments,
                    otherChanges,
                    likelihood);
        }
    }
}
