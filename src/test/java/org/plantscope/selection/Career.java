package org.plantscope.selection;

import java.util.ArrayList;
import org.plantscope.study.Flows;
import java.util.stream.IntStream;
import org.plantscope.study.Life;
import java.util.List;
import org.plantscope.study.Measure;
import java.util.Optional;
import java.util.OptionalInt;
import org.plantscope.study.Plant;
import java.util.function.Predicate;
import org.plantscope.study.Upgrade;

/** One way for a plant to pass through the rows of a scenario, for the brute force. */
record Career(Plant plant, List<Standing> rows, List<Step> steps) {
    enum Phase { UNBUILT, RUNNING, PAUSED, CLOSED }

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
        int earliest = plant.exists() ? 0 : firstRow(years, year -> year >= life.firstYear().orElse(0));
        int oldEnd = firstRow(years, year -> year > life.lastYear().orElse(9999));
        earliest = years.isEmpty() ? 0 : earliest;
        List<Career> careers = new ArrayList<>();
        if (!plant.exists() && (!keepOpen || earliest >= oldEnd)) {
            careers.add(of(plant, years, count, count, count, Optional.empty(), count));
        }
        List<Optional<Upgrade>> choices = new ArrayList<>(List.of(Optional.empty()));
        flows.upgrades().stream()
                .filter(upgrade -> upgrade.plant().equals(plant.name()))
                .forEach(upgrade -> choices.add(Optional.of(upgrade)));
        for (Optional<Upgrade> upgrade : choices) {
            OptionalInt lastYear = upgrade.map(Upgrade::lastYear).filter(OptionalInt::isPresent).orElse(life.lastYear());
            int end = firstRow(years, year -> year > lastYear.orElse(9999));
            int latest = plant.exists() ? 0 : close ? -1 : Math.min(keepOpen ? earliest : oldEnd, oldEnd - 1);
            for (int start = earliest; start <= latest; start++) {
                for (int stop = keepOpen || !plant.exists() ? end : 0; stop <= (close ? 0 : end); stop++) {
                    if (upgrade.isEmpty()) {
                        careers.add(of(plant, years, start, stop, end, upgrade, count));
                    }
                    for (int work = start; upgrade.isPresent() && work < stop && work <= oldEnd; work++) {
                        careers.add(of(plant, years, start, stop, end, upgrade, work));
                    }
                }
            }
        }
        return careers;
    }

    /** Whether the other has the plant stand in the same rows, and takes any upgrade of this one's at the same time. */
    boolean isFollowedBy(Career other) {
        return IntStream.range(0, rows.size()).allMatch(row -> rows.get(row).stands() == other.rows.get(row).stands())
                && steps.stream().filter(step -> step.upgrade().isPresent()).allMatch(other.steps::contains);
    }

    private static int firstRow(List<Integer> years, Predicate<Integer> test) {
        return IntStream.range(0, years.size())
                .filter(row -> test.test(years.get(row)))
                .findFirst()
                .orElse(Math.max(1, years.size()));
    }

    private static Career of(Plant plant, List<Integer> years, int start, int stop, int end, Optional<Upgrade> upgrade, int work) {
        int count = Math.max(1, years.size());
        boolean pauses = !years.isEmpty() && upgrade.filter(Upgrade::needsPause).isPresent();
        List<Standing> rows = new ArrayList<>();
        List<Step> steps = new ArrayList<>();
        for (int row = 0; row < count; row++) {
            Phase there = pauses && row == work ? Phase.PAUSED : Phase.RUNNING;
            rows.add(new Standing(
                    plant, row < start ? Phase.UNBUILT : row >= stop ? Phase.CLOSED : there, row >= work ? upgrade : Optional.empty()));
            OptionalInt year = years.isEmpty() ? OptionalInt.empty() : OptionalInt.of(years.get(row));
            if (row == start && !plant.exists()) {
                steps.add(new Step(plant.name(), Step.Kind.BUILD, year, Optional.empty()));
            }
            if (row == work) {
                steps.add(new Step(plant.name(), Step.Kind.UPGRADE, year, upgrade));
            }
            if (row == stop) {
                steps.add(new Step(plant.name(), stop == end ? Step.Kind.END_OF_LIFE : Step.Kind.CLOSE, year, Optional.empty()));
            }
        }
        return new Career(plant, rows, steps);
    }
}
