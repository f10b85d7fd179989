package org.plantscope.workbook.internal.sheets.flows;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.plantscope.study.Flows;
import org.plantscope.study.PlanFor;
import org.plantscope.study.Study;
import org.plantscope.study.Words;
import org.plantscope.study.Year;
import org.plantscope.workbook.Column;
import org.plantscope.workbook.Setting;
import org.plantscope.workbook.internal.finding.InputRow;
import org.plantscope.workbook.internal.finding.InputTable;
import org.plantscope.workbook.internal.finding.StudyLimits;
import org.plantscope.workbook.internal.sheets.SettingsSheet;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Figure;
import org.plantscope.workbook.table.Findings;
import org.plantscope.workbook.table.Text;

/** Reads the Likelihood of each scenario, and the settings of the one plan for those that have one. */
final class Futures {
    private static final int MOST_NAMES = 5;
    private static final double ROUNDING = 1e-6;

    private final InputTable table;
    private final SettingsSheet settings;
    private final Findings findings;

    /** Those above 0, by the index of the scenario's row. */
    private final Map<Integer, Figure> typed = new LinkedHashMap<>();

    private final double total;
    private final OptionalInt decideAgainIn;

    Futures(InputTable table, SettingsSheet settings, boolean dated, Findings findings) {
        this.table = table;
        this.settings = settings;
        this.findings = findings;
        boolean allRead = true;
        for (int index = 0; index < table.rows().size(); index++) {
            allRead &= read(index);
        }
        total = typed.values().stream().mapToDouble(Figure::value).sum();
        if (allRead) {
            check();
        }
        decideAgainIn = typed.isEmpty() ? OptionalInt.empty() : readYear(dated);
    }

    OptionalDouble likelihoodIn(int index) {
        Figure figure = typed.get(index);
        return figure == null ? OptionalDouble.empty() : OptionalDouble.of(figure.value() / total);
    }

    PlanFor planFor() {
        return settings.value(Setting.PLAN_FOR)
                .filter(cell -> !typed.isEmpty())
                .flatMap(cell -> InputRow.choice(cell, Setting.PLAN_FOR.label(), List.of(PlanFor.values()), findings))
                .orElse(PlanFor.AVERAGE);
    }

    OptionalInt decideAgainIn() {
        return decideAgainIn;
    }

    void checkAgainst(List<Year> rows) {
        if (rows.isEmpty() || decideAgainIn.isEmpty()) {
            return;
        }
        int first = rows.get(0).first();
        int last = rows.get(rows.size() - 1).last();
        if (decideAgainIn.getAsInt() <= first || decideAgainIn.getAsInt() > last) {
            findings.reject(
                    yearCell().orElseThrow(),
                    "Decide again in must be after the first Year, " + first + ", and no later than the last, " + last
                            + ". Correct it, add to Years, or leave it blank to decide everything now.");
        }
    }

    void limitSize(Study study, Flows flows) {
        long each = (long) flows.network().routes().size()
                * Math.max(1, study.scenarios().get(0).years().size());
        if (each * typed.size() > StudyLimits.ROUTES_TIMES_ROWS) {
            findings.error(
                    table.header(Column.LIKELIHOOD).orElseThrow(),
                    "asks for one plan across " + Words.count(typed.size(), "future")
                            + ". Routes, rows of years and futures multiply to "
                            + Words.exact((double) each * typed.size()) + ", and the limit is "
                            + Words.exact(StudyLimits.ROUTES_TIMES_ROWS)
                            + ". Use fewer futures or years, a shorter Longest haul, or fewer sources.");
        }
    }

    /** False where an error was reported. */
    private boolean read(int index) {
        InputRow row = table.rows().get(index);
        if (InputRow.isDefault(row.at(Column.LIKELIHOOD), "none")) {
            return true;
        }
        Optional<Figure> figure = row.amount(
                Column.LIKELIHOOD,
                List.of(),
                () -> "Enter how likely this scenario is, such as 30%, or leave it blank if it is only a what-if.");
        figure.filter(read -> read.value() > 0).ifPresent(read -> typed.put(index, read));
        return figure.isPresent();
    }

    private void check() {
        List<Figure> figures = List.copyOf(typed.values());
        boolean inPercent = figures.stream().anyMatch(Figure::percent);
        List<Figure> lackingSign = figures.stream()
                .filter(figure -> inPercent && !figure.percent() && figure.value() >= 1)
                .toList();
        if (figures.isEmpty()) {
            Stream.concat(settings.value(Setting.PLAN_FOR).stream(), yearCell().stream())
                    .forEach(
                            cell -> findings.warning(
                                    cell,
                                    "was not used, since the study has no futures. Give two or more scenarios a Likelihood, or clear this cell."));
        } else if (figures.size() == 1) {
            findings.reject(
                    figures.get(0).entry(),
                    "No other scenario has a Likelihood above 0, and one plan for several futures needs two or more. Give another scenario one, or clear this cell.");
        } else if (figures.size() > StudyLimits.FUTURES) {
            findings.error(
                    figures.get(StudyLimits.FUTURES).entry(),
                    "makes the " + Words.ordinal(StudyLimits.FUTURES + 1) + " of "
                            + Words.count(figures.size(), "future") + ", and the limit is " + StudyLimits.FUTURES
                            + ". Join futures that are alike, and add up their likelihoods.");
        } else if (!lackingSign.isEmpty()) {
            lackingSign.forEach(figure -> findings.reject(
                    figure.entry(),
                    "Did you mean " + Percentages.asMeant(figure.value())
                            + "? Type it with its % sign, like the other likelihoods."));
        } else {
            requireOtherNames();
            noteScaling(inPercent);
        }
    }

    private void requireOtherNames() {
        table.rows().stream()
                .map(row -> row.at(Column.SCENARIO))
                .filter(cell -> Text.key(cell.shown()).equals(Text.key(Study.ONE_PLAN)))
                .forEach(cell -> findings.reject(
                        cell, "That is the name of the plan for all the futures. Give this scenario another."));
    }

    /** Bare numbers that add up to 100 are percentages without their sign. */
    private void noteScaling(boolean inPercent) {
        if (Math.abs(total - 1) <= ROUNDING || (!inPercent && Math.abs(total / 100 - 1) <= ROUNDING)) {
            return;
        }
        List<String> shares = typed.entrySet().stream()
                .map(future -> Words.number(100 * future.getValue().value() / total) + "% for "
                        + Text.quote(table.rows()
                                .get(future.getKey())
                                .at(Column.SCENARIO)
                                .shown()))
                .toList();
        findings.warning(
                table.header(Column.LIKELIHOOD).orElseThrow(),
                "heads likelihoods that add up to " + (inPercent ? Words.exact(100 * total) + "%" : Words.exact(total))
                        + ", so they were scaled to " + Words.list(shares, MOST_NAMES)
                        + ". If that is not meant, make them add up to 100%.");
    }

    private OptionalInt readYear(boolean dated) {
        Entry cell = yearCell().orElse(null);
        if (cell != null && dated) {
            return InputRow.year(cell, "Decide again in, or leave it blank to decide everything now.", findings);
        }
        if (cell != null) {
            findings.reject(
                    cell,
                    "The study is for one year, so nothing can be decided later. Fill in the Years sheet, or clear this cell.");
        }
        return OptionalInt.empty();
    }

    private Optional<Entry> yearCell() {
        return settings.value(Setting.DECIDE_AGAIN_IN).filter(cell -> !InputRow.isDefault(cell, "never", "none", "no"));
    }
}
