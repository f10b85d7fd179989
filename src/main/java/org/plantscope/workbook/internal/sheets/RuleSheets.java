package org.plantscope.workbook.internal.sheets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.plantscope.study.Aim;
import org.plantscope.study.Aspect;
import org.plantscope.study.Choice;
import org.plantscope.study.Goal;
import org.plantscope.study.Measure;
import org.plantscope.study.Scenario;
import org.plantscope.study.Threshold;
import org.plantscope.workbook.Column;
import org.plantscope.workbook.internal.finding.InputRow;
import org.plantscope.workbook.internal.finding.InputTable;
import org.plantscope.workbook.internal.finding.Synonyms;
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
public final class RuleSheets {
    private final RuleMeasures totals;
    private final TermNames names;
    private final ListedPlants fleet;
    private final Findings findings;
    private final Map<Integer, List<InputRow>> priorities = new HashMap<>();
    private final Map<String, List<Entry>> groups = new LinkedHashMap<>();
    private final List<Goal> goals = new ArrayList<>();
    private final List<Threshold> thresholds = new ArrayList<>();
    private final List<Figure> weights = new ArrayList<>();
    private final boolean unreadable;

    public RuleSheets(
            InputTable goalTable,
            InputTable thresholdTable,
            RuleMeasures totals,
            TermNames names,
            ListedPlants fleet,
            Findings findings) {
        this.totals = totals;
        this.names = names;
        this.fleet = fleet;
        this.findings = findings;
        unreadable = goalTable.isUnreadable() || thresholdTable.isUnreadable();
        goalTable.rows().forEach(row -> goals.add(goal(row)));
        priorities.values().forEach(this::leastOrMostHasItsPriorityToItself);
        WeightCells.rejectMixedPercentages(weights, findings);
        thresholdTable.rows().forEach(row -> thresholds.add(threshold(row)));
        goalTable.warnOfUnreadColumns();
        thresholdTable.warnOfUnreadColumns();
        noticeGroupsOfOne();
        noticeGroupsWithoutHeader(thresholdTable);
    }

    public List<Goal> goals() {
        return goals;
    }

    public List<Threshold> thresholds() {
        return thresholds;
    }

    public boolean isUnreadable() {
        return unreadable;
    }

    /** Each goal's target and each threshold's value, which a scenario or a year may change. */
    public List<Term> terms() {
        return Stream.<Term>concat(
                        goals.stream().map(GoalTarget::new), thresholds.stream().map(ThresholdValue::new))
                .toList();
    }

    /** A number for a rule on this measure, here or in a scenario; NaN where an error was reported. */
    private double limit(Entry cell, NumberColumn numbers, Measure measure, boolean ofTotal, String remedy) {
        Optional<MeasureColumn> column = fleet.column(measure);
        Optional<Figure> figure =
                numbers.read(cell, column.map(MeasureColumn::units).orElse(List.of(measure.unit())), () -> remedy);
        if (figure.isPresent() && totals.isBuiltIn(measure)) {
            if (figure.get().percent()) {
                findings.reject(cell, measure.name() + " is not a percentage. Enter the figure itself.");
            }
            return figure.get().value();
        }
        return figure.flatMap(read -> column.map(scale -> scale.limit(read, ofTotal)))
                .orElse(Double.NaN);
    }

    private double changedLimit(InputRow row, Entry header, String rule, Measure measure, boolean ofTotal) {
        if (!Text.key(header.shown()).equals(Text.key(rule))) {
            row.table().checkUnit(header, measure);
        }
        String remedy = "Enter this " + Term.owner(row) + "'s number for " + rule + ", or leave it blank.";
        return limit(row.under(header), row.table().numbersUnder(header), measure, ofTotal, remedy);
    }

    private Goal goal(InputRow row) {
        String name = names.claim(row, Column.GOAL, "goal");
        Measure measure = totals.namedIn(row.at(Column.GOAL_MEASURE)).orElse(MeasuresSheet.UNKNOWN);
        Goal.Scope scope = scope(row, Column.GOAL_APPLIES_TO, measure, List.of(Goal.Scope.values()), Goal.Scope.TOTAL);
        Optional<Aim> aim = row.choice(Column.AIM, List.of(Aim.values()));
        double target = target(row, aim, measure, scope);
        Optional<Figure> weight = row.at(Column.WEIGHT).isBlank()
                ? Optional.empty()
                : row.amount(Column.WEIGHT, List.of(), () -> "Enter a weight of 0 or more, or leave it blank for 1.");
        // A plain 1 is the default, and is 100% either way.
        weight.filter(figure -> figure.percent() || figure.shown() != 1).ifPresent(weights::add);
        int priority = InputRow.isDefault(row.at(Column.PRIORITY))
                ? 1
                : row.wholeNumber(Column.PRIORITY, 1).orElse(1);
        priorities.computeIfAbsent(priority, key -> new ArrayList<>()).add(row);
        return new Goal(
                name,
                measure,
                aim.orElse(Aim.AT_MOST),
                target,
                scope,
                weight.map(Figure::value).orElse(1.0),
                row.choice(Column.ASPECT, List.of(Aspect.values()), Aspect.ENVIRONMENTAL),
                priority);
    }

    private double target(InputRow row, Optional<Aim> aim, Measure measure, Goal.Scope scope) {
        Entry cell = row.at(Column.TARGET);
        if (aim.filter(chosen -> !chosen.hasTarget()).isPresent()) {
            if (!InputRow.isDefault(cell, "none", "n/a")) {
                String label = aim.get().label();
                findings.reject(
                        cell,
                        "A goal that aims for the " + label + " has no Target. Clear it, or set Aim to 'at "
                                + (aim.get() == Aim.LEAST ? "most" : "least") + "'.");
            }
            return 0;
        }
        if (cell.isBlank()) {
            if (aim.isPresent()) {
                findings.reject(
                        cell,
                        "Enter a number as Target, or delete the row. To go as low or as high as possible, set Aim to"
                                + " 'least' or 'most'.");
            }
            return Double.NaN;
        }
        return limit(row, Column.TARGET, measure, scope == Goal.Scope.TOTAL);
    }

    private void leastOrMostHasItsPriorityToItself(List<InputRow> sharing) {
        for (InputRow row : sharing) {
            Optional<Aim> aim = Synonyms.choice(row.at(Column.AIM).shown(), List.of(Aim.LEAST, Aim.MOST));
            if (aim.isPresent() && sharing.size() > 1) {
                Entry other = sharing.get(sharing.get(0).equals(row) ? 1 : 0).at(Column.GOAL);
                Entry priority = row.at(Column.PRIORITY);
                findings.error(
                        priority.column() < 0 ? row.at(Column.AIM) : priority,
                        "belongs to a " + Text.quote(aim.get().label()) + " goal, which has the same Priority as "
                                + Text.quote(other.shown()) + ". Such a goal cannot be weighed against another, so give"
                                + " it a Priority of its own"
                                + (priority.column() < 0 ? ", in a column with that header" : "")
                                + ": 1 is served first, then 2.");
            }
        }
    }

    /** A built-in total can only be a total, so there a blank leaves no doubt. */
    private <S extends Choice> S scope(InputRow row, Column column, Measure measure, List<S> scopes, S total) {
        if (!totals.isBuiltIn(measure)) {
            return row.choice(column, scopes).orElse(total);
        }
        S scope = row.choice(column, scopes, total);
        if (!scope.equals(total)) {
            findings.reject(
                    row.at(column),
                    measure.name() + " is a figure of the whole plan, not of each plant. Choose 'total'.");
        }
        return scope;
    }

    private Threshold threshold(InputRow row) {
        String name = names.claim(row, Column.THRESHOLD, "threshold");
        Measure measure = totals.namedIn(row.at(Column.THRESHOLD_MEASURE)).orElse(MeasuresSheet.UNKNOWN);
        Threshold.Scope scope = scope(
                row, Column.THRESHOLD_APPLIES_TO, measure, List.of(Threshold.Scope.values()), Threshold.Scope.TOTAL);
        return new Threshold(
                name,
                measure,
                scope,
                row.choice(Column.RULE, List.of(Aim.AT_LEAST, Aim.AT_MOST)).orElse(Aim.AT_MOST),
                limit(row, Column.THRESHOLD_VALUE, measure, scope == Threshold.Scope.TOTAL),
                group(row.at(Column.EITHER_OR_GROUP)));
    }

    private double limit(InputRow row, Column column, Measure measure, boolean ofTotal) {
        row.table().unknownHeaders().stream()
                .filter(header -> Text.word(header.shown()).matches("units?"))
                .forEach(header -> row.table()
                        .checkUnit(row.under(header), row.under(header).shown(), measure));
        String remedy = "Enter a number as " + column.header() + ", or delete the row.";
        return limit(row.at(column), row.table().numbers(column), measure, ofTotal, remedy);
    }

    private Optional<String> group(Entry cell) {
        // Read as a group, "none" in two rows would release one of two thresholds that must both hold.
        if (InputRow.isDefault(cell, "none", "n/a", "na", "no")) {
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

    private final class GoalTarget implements Term {
        private final Goal goal;

        GoalTarget(Goal goal) {
            this.goal = goal;
        }

        @Override
        public Optional<Entry> headerIn(InputTable table) {
            return table.header(goal.name());
        }

        @Override
        public double read(InputRow row, Entry header) {
            if (!goal.aim().hasTarget()) {
                findings.reject(
                        row.under(header),
                        Text.quote(goal.name()) + " aims for the " + goal.aim().label()
                                + ", so it has no Target to change. Clear the cell.");
                return Double.NaN;
            }
            return changedLimit(row, header, goal.name(), goal.measure(), goal.appliesTo() == Goal.Scope.TOTAL);
        }

        @Override
        public Scenario setIn(Scenario scenario, double value) {
            return scenario.withGoals(scenario.goals().stream()
                    .map(each -> each.name().equals(goal.name()) ? each.withTarget(value) : each)
                    .toList());
        }
    }

    private final class ThresholdValue implements Term {
        private final Threshold threshold;

        ThresholdValue(Threshold threshold) {
            this.threshold = threshold;
        }

        @Override
        public Optional<Entry> headerIn(InputTable table) {
            return table.header(threshold.name());
        }

        @Override
        public double read(InputRow row, Entry header) {
            boolean ofTotal = threshold.appliesTo() == Threshold.Scope.TOTAL;
            return changedLimit(row, header, threshold.name(), threshold.measure(), ofTotal);
        }

        @Override
        public Scenario setIn(Scenario scenario, double value) {
            return scenario.withThresholds(scenario.thresholds().stream()
                    .map(each -> each.name().equals(threshold.name()) ? each.withValue(value) : each)
                    .toList());
        }
    }
}
