package org.plantscope.workbook.internal.sheets.flows;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plantscope.study.Life;
import org.plantscope.study.Scenario;
import org.plantscope.study.Upgrade;
import org.plantscope.study.Year;
import org.plantscope.workbook.internal.sheets.ScenariosSheet;
import org.plantscope.workbook.internal.sheets.TermValues;
import org.plantscope.workbook.table.Entry;

/** Cuts the years of a study into rows, and works out each scenario's numbers in each. */
final class Timeline {
    /**
     * One row of the Years sheet.
     *
     * @param scenarios empty for all of them
     */
    record Step(int year, Set<String> scenarios, TermValues changes, Entry cell) {}

    private final List<Step> steps;
    private final List<Integer> starts;

    /** There is at least one step. The dates are those of commitments and Decide again in. */
    Timeline(List<Step> steps, Collection<Life> lives, List<Upgrade> upgrades, IntStream dates) {
        this.steps = steps.stream().sorted(Comparator.comparingInt(Step::year)).toList();
        starts = rowStarts(lives, upgrades, dates);
    }

    List<Integer> starts() {
        return starts;
    }

    /** The cell of the latest Year that is listed up to this one. */
    Entry cellFor(int year) {
        return steps.stream()
                .filter(step -> step.year() <= year)
                .max(Comparator.comparingInt(Step::year))
                .orElseThrow()
                .cell();
    }

    Scenario dated(ScenariosSheet.Listed scenario) {
        return scenario.resolved()
                .withYears(IntStream.range(0, starts.size())
                        .mapToObj(row -> new Year(
                                starts.get(row),
                                lengthOf(row),
                                changesIn(starts.get(row), scenario).appliedTo(scenario.usual())))
                        .toList());
    }

    /** A scenario's own Years rows win over its Scenarios row, which wins over the Years rows for all scenarios. */
    TermValues changesIn(int year, ScenariosSheet.Listed scenario) {
        return heldIn(year, Set::isEmpty)
                .then(scenario.changes())
                .then(heldIn(year, named -> named.contains(scenario.usual().name())));
    }

    /** A value holds until a later year changes it. */
    private TermValues heldIn(int year, Predicate<Set<String>> scenarios) {
        return steps.stream()
                .filter(step -> step.year() <= year && scenarios.test(step.scenarios()))
                .map(Step::changes)
                .reduce(TermValues.NONE, TermValues::then);
    }

    /** At each Year listed and, between the first and the last, at each date and First year, and after each Last year. */
    private List<Integer> rowStarts(Collection<Life> lives, List<Upgrade> upgrades, IntStream dates) {
        NavigableSet<Integer> years = steps.stream().map(Step::year).collect(Collectors.toCollection(TreeSet::new));
        int first = years.first();
        int last = years.last();
        dates.forEach(years::add);
        lives.forEach(life -> life.firstYear().ifPresent(years::add));
        Stream.concat(lives.stream().map(Life::lastYear), upgrades.stream().map(Upgrade::lastYear))
                .forEach(end -> end.ifPresent(year -> years.add(year + 1)));
        return List.copyOf(years.subSet(first, true, last, true));
    }

    /** A row lasts until the next, and the last for one year. */
    private int lengthOf(int row) {
        return row + 1 < starts.size() ? starts.get(row + 1) - starts.get(row) : 1;
    }
}
