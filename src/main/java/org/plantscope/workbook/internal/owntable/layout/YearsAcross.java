package org.plantscope.workbook.internal.owntable.layout;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plantscope.workbook.file.Refusal;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Text;

/** Turns columns such as "Waste 2024" and "Waste 2025" into a row for each year. */
final class YearsAcross {
    static final String TITLE = "Years in the headers";

    private YearsAcross() {}

    static boolean isPossible(OwnTable table) {
        return table.fields().stream()
                        .flatMap(field -> yearOf(field).stream())
                        .distinct()
                        .count()
                > 1;
    }

    static OwnTable apply(OwnTable table, LayoutChoices choices) throws Refusal {
        boolean asked = choices.is(LayoutQuestion.PERIODS, TITLE);
        if (!isPossible(table)
                || (!asked && choices.given(LayoutQuestion.PERIODS).isPresent())) {
            return table;
        }
        List<OwnColumn> dated = table.those(field -> yearOf(field).isPresent());
        Map<String, Set<String>> yearsByName = dated.stream()
                .collect(Collectors.groupingBy(
                        field -> Text.word(withoutYear(field).name()),
                        Collectors.flatMapping(field -> yearOf(field).stream(), Collectors.toSet())));
        List<Set<String>> series = yearsByName.values().stream()
                .filter(each -> asked || each.size() > 1)
                .toList();
        int inSeries = series.stream().mapToInt(Set::size).sum();
        // Two columns such as "Limit 2010" and "Limit 2030" among many do not make two periods.
        boolean isAside = series.size() == 1
                && 2 * inSeries <= table.those(OwnColumn::isMeasure).size();
        if (!asked && (2 * inSeries < dated.size() || isAside)) {
            return table;
        }
        Set<String> years = series.stream().flatMap(Set::stream).collect(Collectors.toCollection(TreeSet::new));
        Map<String, List<OwnColumn>> byYear = table.fields().stream()
                .collect(Collectors.groupingBy(
                        field -> yearOf(field).filter(years::contains).orElse("")));
        List<OwnColumn> timeless = byYear.getOrDefault("", List.of()).stream()
                .filter(field -> !HeaderClue.TOTAL.isAllOf(field.name()))
                .toList();
        OwnTable.checkSize((long) table.size() * years.size(), timeless.size() + yearsByName.size());
        List<OwnTable> parts = new ArrayList<>();
        List<Entry> labels = new ArrayList<>();
        Set<Integer> placed = new HashSet<>();
        for (String year : years) {
            List<OwnColumn> own = byYear.getOrDefault(year, List.of());
            boolean isLast = parts.size() + 1 == years.size();
            // A plant with no figure in a year did not run then. One with none at all is kept, to be asked about.
            List<Integer> rows = IntStream.range(0, table.size())
                    .filter(row -> (isLast && !placed.contains(row))
                            || own.stream()
                                    .anyMatch(field -> !CellText.standsForNoFigure(
                                            field.cells().get(row))))
                    .boxed()
                    .toList();
            placed.addAll(rows);
            parts.add(table.with(Stream.concat(timeless.stream(), own.stream().map(YearsAcross::withoutYear))
                            .toList())
                    .rows(rows));
            labels.add(own.get(0).header().withText(Entry.Kind.TEXT, year));
        }
        List<OwnColumn> repeated =
                timeless.stream().filter(OwnColumn::isMeasure).toList();
        if (!repeated.isEmpty()) {
            choices.say("With no year of their own, the figures under " + LayoutChoices.titles(repeated)
                    + " count for every period.");
        }
        return Stacking.of(parts, labels, TITLE);
    }

    static Optional<String> yearOf(OwnColumn field) {
        List<String> years = field.tiers().stream()
                .flatMap(tier -> YearLabel.in(tier).stream())
                .map(YearLabel::period)
                .distinct()
                .toList();
        return years.size() == 1 ? Optional.of(years.get(0)) : Optional.empty();
    }

    static OwnColumn withoutYear(OwnColumn field) {
        return field.under(field.tiers().stream()
                .map(tier -> YearLabel.in(tier)
                        .map(year -> year.isAlone() ? "" : year.rest())
                        .orElse(tier))
                .toList());
    }
}
