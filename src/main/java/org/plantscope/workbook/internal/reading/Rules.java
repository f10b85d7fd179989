package org.plantscope.workbook.internal.reading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plantscope.study.Aim;
import org.plantscope.study.Aspect;
import org.plantscope.study.Goal;
import org.plantscope.study.Measure;
import org.plantscope.study.Role;
import org.plantscope.study.Threshold;
import org.plantscope.workbook.Column;
import org.plantscope.workbook.InputSheet;
import org.plantscope.workbook.internal.input.InputTable;
import org.plantscope.workbook.internal.input.Row;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Figure;
import org.plantscope.workbook.table.Findings;
import org.plantscope.workbook.table.Names;
import org.plantscope.workbook.table.NumberColumn;
import org.plantscope.workbook.table.Text;

/**
 * Reads the Goals and Thresholds sheets. A rule with an error is kept, with stand-ins for what is wrong, so that the
 * scenarios that name it are still checked.
 */
final class Rules {
    private static final Measure UNKNOWN = new Measure("", Role.OTHER, "");
    private static final String NOUN = "goal and threshold";

    private final MeasuresSheet measures;
    private final Fleet fleet;
    private final Findings findings;
    private final Map<String, Entry> nameCells = new HashMap<>();
    private final Map<String, List<Entry>> groups = new LinkedHashMap<>();
    private final List<Goal> goals = new ArrayList<>();
    private final List<Threshold> thresholds = new ArrayList<>();
    private final List<Figure> weights = new ArrayList<>();
    private final boolean unreadable;

    Rules(InputTable goalTable, InputTable thresholdTable, MeasuresSheet measures, Fleet fleet, Findings findings) {
        this.measures = measures;
        this.fleet = fleet;
        this.findings = findings;
        unreadable = goalTable.isUnreadable() || thresholdTable.isUnreadable();
        goalTable.rows().forEach(row -> goals.add(goal(row)));
        Weights.rejectMixedPercentages(weights, findings);
        thresholdTable.rows().forEach(row -> thresholds.add(threshold(row)));
        goalTable.warnOfUnreadColumns(InputSheet.GOALS);
        thresholdTable.warnOfUnreadColumns(InputSheet.THRESHOLDS);
        noticeGroupsOfOne();
        noticeGroupsWithoutHeader(thresholdTable);
    }

    List<Goal> goals() {
        return goals;
    }

    List<Threshold> thresholds() {
        return thresholds;
    }

    boolean isUnreadable() {
        return unreadable;
    }

    List<String> names() {
        return nameCells.values().stream().map(Entry::shown).sorted().toList();
    }

    Optional<Entry> cellNaming(String name) {
        return Optional.ofNullable(nameCells.get(Text.key(name)));
    }

    /** A number for a rule on this measure, here or in a scenario; NaN where an error was reported. */
    double limit(Entry cell, NumberColumn numbers, Measure measure, boolean ofTotal, String remedy) {
        Optional<MeasureColumn> column = fleet.column(measure);
        Optional<Figure> figure =
                numbers.read(cell, column.map(MeasureColumn::units).orElse(List.of(measure.unit())), () -> remedy);
        return figure.flatMap(read -> column.map(scale -> scale.limit(read, ofTotal)))
                .orElse(Double.NaN);
    }

    private Goal goal(Row row) {
        String name = name(row, Column.GOAL, "goal");
        Measure measure = measures.namedIn(row.at(Column.GOAL_MEASURE)).orElse(UNKNOWN);
        Goal.Scope scope =
                row.choice(Column.GOAL_APPLIES_TO, List.of(Goal.Scope.values())).orElse(Goal.Scope.TOTAL);
        double target = limit(row, Column.TARGET, measure, scope == Goal.Scope.TOTAL);
        Optional<Figure> weight = row.at(Column.WEIGHT).isBlank()
                ? Optional.empty()
                : row.amount(Column.WEIGHT, List.of(), () -> "Enter a weight of 0 or more, or leave it blank for 1.");
        // A plain 1 is the default, and is 100% either way.
        weight.filter(figure -> figure.percent() || figure.shown() != 1).ifPresent(weights::add);
        int priority = Row.isDefault(row.at(Column.PRIORITY))
                ? 1
                : row.wholeNumber(Column.PRIORITY, 1).orElse(1);
        return new Goal(
                name,
                measure,
                row.choice(Column.AIM, List.of(Aim.AT_MOST, Aim.AT_LEAST, Aim.EXACTLY))
                        .orElse(Aim.AT_MOST),
                target,
                scope,
                weight.map(Figure::value).orElse(1.0),
                row.choice(Column.ASPECT, List.of(Aspect.values()), Aspect.ENVIRONMENTAL),
                priority);
    }

    private Threshold threshold(Row row) {
        String name = name(row, Column.THRESHOLD, "threshold");
        Measure measure = measures.namedIn(row.at(Column.THRESHOLD_MEASURE)).orElse(UNKNOWN);
        Threshold.Scope scope = row.choice(Column.THRESHOLD_APPLIES_TO, List.of(Threshold.Scope.values()))
                .orElse(Threshold.Scope.TOTAL);
        return new Threshold(
                name,
                measure,
                scope,
                row.choice(Column.RULE, List.of(Aim.AT_LEAST, Aim.AT_MOST)).orElse(Aim.AT_MOST),
                limit(row, Column.THRESHOLD_VALUE, measure, scope == Threshold.Scope.TOTAL),
                group(row.at(Column.EITHER_OR_GROUP)));
    }

    private String name(Row row, Column column, String noun) {
        return (row.at(column).shown().isEmpty() ? row.name(column, noun) : row.uniqueName(column, NOUN, nameCells))
                .orElse("");
    }

    private double limit(Row row, Column column, Measure measure, boolean ofTotal) {
        row.table().unknownHeaders().stream()
                .filter(header -> Text.word(header.shown()).matches("units?"))
                .forEach(header -> row.table()
                        .checkUnit(row.under(header), row.under(header).shown(), measure));
        String remedy = "Enter a number as " + column.header() + ", or delete the row.";
        return limit(row.at(column), row.table().numbers(column), measure, ofTotal, remedy);
    }

    private Optional<String> group(Entry cell) {
        // Read as a group, "none" in two rows would release one of two thresholds that must both hold.
        if (Row.isDefault(cell, "none", "n/a", "na", "no")) {
            return Optional.empty();
        }
        if (cell.shown().isEmpty()) {
            findings.reject(cell, "Enter a name for the group, or leave it blank.");
            return Optional.empty();
        }
        List<Entry> members = groups.computeIfAbsent(Text.key(cell.shown()), key -> new ArrayList<>());
        members.add(cell);
        return Optional.of(members.get(0).shown());
    }

    /** A word that two thresholds share may be their group. */
    private static void noticeGroupsWithoutHeader(InputTable table) {
        if (table.header(Column.EITHER_OR_GROUP).isEmpty()) {
            table.warnOfCellsWithoutHeader(cell -> cell.isText()
                    && table.cellsUnder(cell).stream()
                                    .filter(other -> other.shown().equals(cell.shown()))
                                    .count()
                            > 1);
        }
    }

    /** A slip in a group's name turns "either" into "both". */
    private void noticeGroupsOfOne() {
        for (List<Entry> members : groups.values()) {
            if (members.size() > 1) {
                continue;
            }
            Entry cell = members.get(0);
            String rest = cell.holds() + ", a group that no other threshold is in, so this one must always hold.";
            String letters = Text.word(cell.shown()).replaceAll("\\d", "");
            Optional<String> meant = groups.values().stream()
                    .map(others -> others.get(0).shown())
                    .filter(other -> !Text.word(other).replaceAll("\\d", "").equals(letters))
                    .filter(other -> Names.isNearMiss(cell.shown(), other))
                    .findFirst();
            if (meant.isPresent()) {
                findings.error(cell, rest + " Did you mean " + Text.quote(meant.get()) + "? Correct it, or clear it.");
            } else {
                findings.warning(cell, rest + " Give its alternative the same group, or clear the cell.");
            }
        }
    }
}
