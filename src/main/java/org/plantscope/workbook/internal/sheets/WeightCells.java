package org.plantscope.workbook.internal.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.plantscope.study.AspectWeights;
import org.plantscope.study.Words;
import org.plantscope.workbook.Setting;
import org.plantscope.workbook.internal.finding.InputRow;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Figure;
import org.plantscope.workbook.table.Findings;
import org.plantscope.workbook.table.Notation;
import org.plantscope.workbook.table.NumberColumn;

/** Reads the three aspect weights, of Settings or of one scenario. They are given all together or not at all. */
final class WeightCells {
    static final List<Setting> SETTINGS =
            List.of(Setting.ENVIRONMENTAL_WEIGHT, Setting.FINANCIAL_WEIGHT, Setting.SOCIAL_WEIGHT);

    private WeightCells() {}

    /** The cells are in the order of {@link #SETTINGS}. One that the sheet lacks has a negative column. */
    static Optional<AspectWeights> read(List<Entry> cells, Findings findings) {
        List<Entry> given = cells.stream().filter(cell -> !cell.isBlank()).toList();
        if (cells.stream().allMatch(InputRow::isDefault)) {
            return Optional.empty();
        }
        NumberColumn numbers = new NumberColumn(given, true, Notation.UNKNOWN, findings);
        List<Figure> figures = new ArrayList<>();
        for (Entry cell : given) {
            numbers.read(cell, List.of(), () -> "Enter a weight of 0 or more.").ifPresent(figure -> {
                if (figure.shown() < 0) {
                    findings.reject(cell, "Enter a weight of 0 or more.");
                } else {
                    figures.add(figure);
                }
            });
        }
        if (given.size() < cells.size()) {
            reportPartial(cells, given.get(0), findings);
        }
        return figures.size() == cells.size() ? scaled(figures, findings) : Optional.empty();
    }

    /** Beside 60%, a plain 40 could be meant as 40% or as 40. */
    static void rejectMixedPercentages(List<Figure> weights, Findings findings) {
        if (weights.stream().anyMatch(weight -> weight.percent() && weight.shown() > 0)) {
            weights.stream()
                    .filter(weight -> !weight.percent() && weight.shown() >= 1)
                    .findFirst()
                    .ifPresent(weight ->
                            findings.reject(weight.entry(), "Write all the weights with a % sign, or all without."));
        }
    }

    private static void reportPartial(List<Entry> cells, Entry given, Findings findings) {
        List<String> missing = SETTINGS.stream()
                .filter(setting -> cells.get(SETTINGS.indexOf(setting)).isBlank())
                .map(Setting::label)
                .toList();
        Entry at = cells.stream()
                .filter(cell -> cell.isBlank() && cell.column() >= 0)
                .findFirst()
                .orElse(given);
        findings.reject(
                at,
                "Give all three weights or none: enter " + Words.list(missing)
                        + " too (0 if it does not matter), or clear the rest.");
    }

    private static Optional<AspectWeights> scaled(List<Figure> figures, Findings findings) {
        if (figures.stream().allMatch(figure -> figure.shown() == 0)) {
            findings.reject(figures.get(0).entry(), "At least one of the three weights must be above 0.");
            return Optional.empty();
        }
        rejectMixedPercentages(figures, findings);
        return Optional.of(AspectWeights.scaled(
                figures.get(0).value(), figures.get(1).value(), figures.get(2).value()));
    }
}
