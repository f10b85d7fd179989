package org.plantscope.workbook.internal.sheets.flows;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.plantscope.workbook.Column;
import org.plantscope.workbook.internal.finding.InputRow;
import org.plantscope.workbook.internal.finding.InputTable;
import org.plantscope.workbook.internal.finding.StudyLimits;
import org.plantscope.workbook.internal.sheets.TermColumns;
import org.plantscope.workbook.internal.sheets.TermValues;
import org.plantscope.workbook.internal.sheets.flows.Timeline.Step;
import org.plantscope.workbook.table.Findings;
import org.plantscope.workbook.table.Names;
import org.plantscope.workbook.table.NumberColumn;

/** Reads the Years sheet. */
final class YearsSheet {
    private final InputTable table;
    private final TermColumns terms;
    private final List<String> scenarios;
    private final Names scenarioNames;
    private final Findings findings;
    private final List<Step> steps = new ArrayList<>();

    YearsSheet(InputTable table, TermColumns terms, List<String> scenarios, Findings findings) {
        this.table = table;
        this.terms = terms;
        this.scenarios = scenarios;
        this.findings = findings;
        scenarioNames = new Names(scenarios);
    }

    /** The rows whose year and scenario could be read; none if they span too many years. */
    List<Step> steps() {
        if (!table.rows().isEmpty()) {
            terms.checkHeaders(
                    table,
                    cell -> NumberColumn.looksLikeNumber(cell)
                            || scenarioNames.find(cell.shown()).isPresent());
            table.warnOfCellsWithoutHeader(
                    cell -> scenarioNames.find(cell.shown()).isPresent());
        }
        table.rows().forEach(this::read);
        return steps.isEmpty() || spansTooLong() ? List.of() : steps;
    }

    private void read(InputRow row) {
        OptionalInt year = row.year(Column.YEAR);
        Optional<Set<String>> named = ScenarioList.in(row.at(Column.YEAR_SCENARIO), scenarioNames, findings);
        TermValues changes = terms.changesIn(row);
        if (year.isPresent() && named.isPresent()) {
            Step step = new Step(year.getAsInt(), named.get(), changes, row.at(Column.YEAR));
            List<Step> above = steps.stream()
                    .filter(earlier -> shareScenarios(earlier, step))
                    .toList();
            requireOrder(step, above);
            above.stream()
                    .filter(earlier -> earlier.year() == step.year())
                    .forEach(earlier -> requireOneValue(step, earlier));
            steps.add(step);
        }
    }

    private static boolean shareScenarios(Step one, Step other) {
        return one.scenarios().equals(other.scenarios()) || !Collections.disjoint(one.scenarios(), other.scenarios());
    }

    /** A year that goes back is more often a slip of the hand than a choice of layout. */
    private void requireOrder(Step step, List<Step> above) {
        if (!above.isEmpty() && above.get(above.size() - 1).year() > step.year()) {
            Step before = above.get(above.size() - 1);
            findings.reject(
                    step.cell(),
                    "That is out of order: it comes after " + before.year() + " in "
                            + before.cell().cell() + ". Correct the year, or sort" + " the rows so that "
                            + (scenarios.size() > 1 ? "each scenario's" : "the") + " years rise.");
        }
    }

    private void requireOneValue(Step step, Step sameYear) {
        step.changes().values().forEach((term, value) -> {
            TermValues.Value other = sameYear.changes().values().get(term);
            if (other != null && other.number() != value.number()) {
                findings.reject(
                        value.cell(),
                        other.cell().place() + " sets another number for " + step.year()
                                + ". Keep one of the two, or correct its Year or Scenario.");
            }
        });
    }

    private boolean spansTooLong() {
        Step first = Collections.min(steps, Comparator.comparingInt(Step::year));
        Step last = Collections.max(steps, Comparator.comparingInt(Step::year));
        boolean tooLong = last.year() - first.year() >= StudyLimits.CALENDAR_YEARS;
        if (tooLong) {
            findings.reject(
                    last.cell(),
                    "The first Year is " + first.year() + ", and a study covers at most " + StudyLimits.CALENDAR_YEARS
                            + " years. Correct one of the two.");
        }
        return tooLong;
    }
}
