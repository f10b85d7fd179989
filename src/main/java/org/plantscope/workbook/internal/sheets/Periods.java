package org.plantscope.workbook.internal.sheets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.plantscope.study.Words;
import org.plantscope.workbook.internal.finding.InputRow;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Findings;
import org.plantscope.workbook.table.PeriodLabel;
import org.plantscope.workbook.table.PeriodLabel.Convention;
import org.plantscope.workbook.table.Text;

/** The periods of the Plants sheet in time order. Their order is never taken from the order of the rows. */
final class Periods {
    private static final String REMEDY =
            "Write every period the same way, as a year (2024), a date (2024-03-31) or a quarter (2024 Q1).";
    private static final int PERIODS_NAMED = 6;

    private final Findings findings;
    /** The first cell of each spelling. */
    private final Map<String, Entry> spellings = new LinkedHashMap<>();

    private final List<String> labels = new ArrayList<>();
    private final Map<String, Integer> positions = new HashMap<>();
    private Convention convention = Convention.DAY_FIRST_AND_SPANS;

    Periods(List<Entry> cells, Findings findings) {
        this.findings = findings;
        cells.stream()
                .filter(cell -> !cell.shown().isEmpty())
                .forEach(cell -> spellings.putIfAbsent(Text.key(cell.shown()), cell));
        for (List<String> period : inTimeOrder()) {
            period.forEach(spelling -> positions.put(spelling, labels.size()));
            period.stream()
                    .map(spelling -> cellOf(spelling).shown())
                    .min(Comparator.naturalOrder())
                    .ifPresent(labels::add);
        }
    }

    /** Oldest first; empty for a study without periods. */
    List<String> labels() {
        return labels;
    }

    Optional<Integer> positionOf(Entry cell) {
        return Optional.ofNullable(positions.get(Text.key(cell.shown())));
    }

    /** The period that the setting names, or else the latest. */
    int decidedOn(Optional<Entry> setting) {
        int latest = Math.max(0, labels.size() - 1);
        if (setting.isEmpty() || InputRow.isDefault(setting.get(), "latest", "last")) {
            return latest;
        }
        Entry cell = setting.get();
        Optional<PeriodLabel> wanted = PeriodLabel.parse(cell.shown(), convention);
        Optional<Integer> position = positionOf(cell)
                .or(() -> spellings.keySet().stream()
                        .filter(spelling ->
                                wanted.isPresent() && wanted.equals(PeriodLabel.parse(spelling, convention)))
                        .findFirst()
                        .map(positions::get));
        if (labels.isEmpty()) {
            findings.error(
                    cell,
                    cell.holds() + ", but no plant has a Period. Fill in that column on Plants, or clear this cell.");
        } else if (position.isEmpty()) {
            findings.error(
                    cell,
                    cell.holds() + ", which is not a period on the Plants sheet. Those are "
                            + Words.list(labels, PERIODS_NAMED) + ". Enter one, or clear the cell for the latest.");
        }
        return position.orElse(latest);
    }

    /** The spellings of each period, oldest first. */
    private List<List<String>> inTimeOrder() {
        List<List<String>> asTyped = spellings.keySet().stream().map(List::of).toList();
        if (asTyped.size() < 2) {
            return asTyped;
        }
        Optional<List<List<String>>> dayFirst = inTimeOrder(Convention.DAY_FIRST_AND_SPANS);
        Optional<List<List<String>>> monthFirst = inTimeOrder(Convention.MONTH_FIRST_AND_MONTHS);
        if (dayFirst.isEmpty() && monthFirst.isEmpty()) {
            reportOddOneOut();
        } else if (dayFirst.isEmpty()) {
            convention = Convention.MONTH_FIRST_AND_MONTHS;
        } else if (monthFirst.isPresent() && !monthFirst.equals(dayFirst)) {
            findings.reject(
                    cellOf(asTyped.get(0).get(0)),
                    "The order of the periods depends on whether the day or the month comes first. " + REMEDY);
        }
        return dayFirst.or(() -> monthFirst).orElse(asTyped);
    }

    private Optional<List<List<String>>> inTimeOrder(Convention reading) {
        Map<Long, List<String>> periods = new TreeMap<>();
        String kind = null;
        for (String spelling : spellings.keySet()) {
            PeriodLabel label = PeriodLabel.parse(spelling, reading).orElse(null);
            if (label == null || (kind != null && !kind.equals(label.kind()))) {
                return Optional.empty();
            }
            kind = label.kind();
            periods.computeIfAbsent(label.order(), order -> new ArrayList<>()).add(spelling);
        }
        return Optional.of(List.copyOf(periods.values()));
    }

    private void reportOddOneOut() {
        Map<String, List<String>> byKind = spellings.keySet().stream()
                .collect(Collectors.groupingBy(
                        spelling -> PeriodLabel.parse(spelling, convention)
                                .map(PeriodLabel::kind)
                                .orElse(""),
                        LinkedHashMap::new,
                        Collectors.toList()));
        String usual = byKind.entrySet().stream()
                .filter(kind -> !kind.getKey().isEmpty())
                .max(Comparator.comparingInt(kind -> kind.getValue().size()))
                .map(Map.Entry::getKey)
                .orElse("none");
        byKind.remove(usual);
        byKind.values().stream()
                .flatMap(List::stream)
                .forEach(spelling -> findings.reject(
                        cellOf(spelling), "Its place in time among the other periods cannot be told. " + REMEDY));
    }

    private Entry cellOf(String spelling) {
        return Optional.ofNullable(spellings.get(spelling)).orElseThrow();
    }
}
