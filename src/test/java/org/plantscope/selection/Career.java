package org.plantscope.selection;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.plantscope.study.Flows;
import org.plantscope.study.Life;
import org.plantscope.study.Measure;
import org.plantscope.study.Plant;
import org.plantscope.study.Upgrade;

/** One way for a plant to pass through the rows of a scenario, for the brute force. */
record Career(Plant plant, List<Standing> rows, List<Step> steps) {
    enum Phase {
        UNBUILT,
        RUNNING,
        PAUSED,
        CLOSED
    }

    /** Where a plant stands in one row, with the upgrade that it has paid for by then. */
    record Standing(Plant plant, Phase phase, Optional<Upgrade> upgrade) {
        boolean stands() {
            return phase == Phase.RUNNING || phase == Phase.PAUSED;
        }

        /** The plant's figure, upgraded, for a year of treating what it treats today. */
        double figure(Measure measure) {
            double today = plant.value(measure);
            return upgrade.map(work -> work.changes().get(measure.name()))
                    .map(change -> today + change.amount() * (change.isShare() ? today : 1))
                    .orElse(today);
        }
    }

    /** Every career that the rules allow. Without Years, the list of years is empty. */
    static List<Career> allOf(Plant plant, Flows flows, List<Integer> years, boolean keepOpen, boolean close) {
        int count = Math.max(1, years.size());
        Life life = flows.lifeOf(plant);
        int earliest = plant.exists() || years.isEmpty()
                ? 0
                : firstRow(years, year -> year >= life.firstYear().orElse(0));
        int oldEnd = firstRow(years, year -> year > life.lastYear().orElse(9999));

        int latest = plant.exists() ? 0 : lastRowToBuild(earliest, oldEnd, keepOpen, close);
        List<Career> careers = new ArrayList<>();
        if (mayStayUnbuilt(plant, keepOpen, earliest < oldEnd)) {
            careers.add(of(plant, years, count, count, count, Optional.empty(), count));
        }
        List<Optional<Upgrade>> choices = new ArrayList<>(List.of(Optional.empty()));
        flows.upgrades().stream()
                .filter(upgrade -> upgrade.plant().equals(plant.name()))
                .forEach(upgrade -> choices.add(Optional.of(upgrade)));
        for (Optional<Upgrade> upgrade : choices) {
            OptionalInt lastYear = upgrade.map(Upgrade::lastYear)
                    .filter(OptionalInt::isPresent)
                    .orElse(life.lastYear());
            int end = firstRow(years, year -> year > lastYear.orElse(9999));

            for (int start = earliest; start <= latest; start++) {
                for (int stop = keepOpen || !plant.exists() ? end : 0; stop <= (close ? 0 : end); stop++) {
                    for (int work : rowsForWork(upgrade, start, Math.min(stop - 1, oldEnd), count)) {
                        careers.add(of(plant, years, start, stop, end, upgrade, work));
                    }
                }
            }
        }
        return careers;
    }

    /** Whether the other has the plant stand in the same rows, and takes any upgrade of this one's at the same time. */
    boolean isFollowedBy(Career other) {
        return IntStream.range(0, rows.size())
                        .allMatch(row ->
                                rows.get(row).stands() == other.rows.get(row).stands())
                && steps.stream().filter(step -> step.upgrade().isPresent()).allMatch(other.steps::contains);
    }

    /** Most for closing the best plant, or for building the worst. */
    int meritCost(ToIntFunction<Plant> rank, int plants) {
        if (!plant.exists()) {
            return steps.isEmpty() ? 0 : rank.applyAsInt(plant);
        }
        return steps.stream().anyMatch(step -> step.kind().closes()) ? plants + 1 - rank.applyAsInt(plant) : 0;
    }

    private static boolean mayStayUnbuilt(Plant plant, boolean keepOpen, boolean canRun) {
        return !plant.exists() && !(keepOpen && canRun);
    }

    private static int lastRowToBuild(int earliest, int end, boolean keepOpen, boolean close) {
        return close ? -1 : Math.min(keepOpen ? earliest : end, end - 1);
    }

    private static int[] rowsForWork(Optional<Upgrade> upgrade, int first, int last, int never) {
        return upgrade.isEmpty()
                ? new int[] {never}
                : IntStream.rangeClosed(first, last).toArray();
    }

    private static int firstRow(List<Integer> years, Predicate<Integer> test) {
        return IntStream.range(0, years.size())
                .filter(row -> test.test(years.get(row)))
                .findFirst()
                .orElse(Math.max(1, years.size()));
    }

    private static Career of(
            Plant plant, List<Integer> years, int start, int stop, int end, Optional<Upgrade> upgrade, int work) {
        int count = Math.max(1, years.size());
        boolean pauses = !years.isEmpty() && upgrade.filter(Upgrade::needsPause).isPresent();
        List<Standing> rows = new ArrayList<>();
        List<Step> steps = new ArrayList<>();
        for (int row = 0; row < count; row++) {
            Phase there = pauses && row == work ? Phase.PAUSED : Phase.RUNNING;
            rows.add(new Standing(
                    plant,
                    row < start ? Phase.UNBUILT : row >= stop ? Phase.CLOSED : there,
                    row >= work ? upgrade : Optional.empty()));
            OptionalInt year = years.isEmpty() ? OptionalInt.empty() : OptionalInt.of(years.get(row));
            if (row == start && !plant.exists()) {
                steps.add(new Step(plant.name(), Step.Kind.BUILD, year, Optional.empty()));
            }
            if (row == work) {
                steps.add(new Step(plant.name(), Step.Kind.UPGRADE, year, upgrade));
            }
            if (row == stop) {
                steps.add(new Step(
                        plant.name(), stop == end ? Step.Kind.END_OF_LIFE : Step.Kind.CLOSE, year, Optional.empty()));
            }
        }
        return new Career(plant, rows, steps);
    }
}
