package org.plantscope.workbook.internal.reading;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.plantscope.study.AspectWeights;
import org.plantscope.study.Goal;
import org.plantscope.study.Measure;
import org.plantscope.study.Scenario;
import org.plantscope.study.Threshold;
import org.plantscope.workbook.Column;
import org.plantscope.workbook.InputSheet;
import org.plantscope.workbook.internal.input.InputTable;
import org.plantscope.workbook.internal.input.Row;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Findings;
import org.plantscope.workbook.table.Names;
import org.plantscope.workbook.table.NumberColumn;
import org.plantscope.workbook.table.Text;

/** Reads the Scenarios sheet, and resolves each row's overrides into a scenario that is complete in itself. */
final class ScenariosSheet {
    private static final String BASE = "Base";

    private final InputTable table;
    private final Rules rules;
    private final Fleet fleet;
    private final AspectWeights studyWeights;
    private final Findings findings;
    private final Map<String, Entry> nameCells = new HashMap<>();
    private final Map<Entry, NumberColumn> overrideColumns = new HashMap<>();

    ScenariosSheet(InputTable table, Rules rules, Fleet fleet, AspectWeights studyWeights, Findings findings) {
        this.table = table;
        this.rules = rules;
        this.fleet = fleet;
        this.studyWeights = studyWeights;
        this.findings = findings;
    }

    List<Scenario> scenarios(boolean hasRoutes) {
        if (table.rows().isEmpty()) {
            boolean asksForAPlan =
                    hasRoutes || !rules.goals().isEmpty() || !rules.thresholds().isEmpty();
            Scenario base = new Scenario(
                    BASE, 1, OptionalInt.empty(), Set.of(), Set.of(), studyWeights, rules.goals(), rules.thresholds());
            return asksForAPlan ? List.of(base) : List.of();
        }
        checkHeaders();
        table.warnOfCellsWithoutHeader(cell -> cell.isText() && wouldMatter(cell));
        return table.rows().stream().map(this::scenario).toList();
    }

    private Scenario scenario(Row row) {
        String name = row.uniqueName(Column.SCENARIO, "scenario", nameCells).orElse("");
        Optional<Integer> min =
                Row.isDefault(row.at(Column.MIN_PLANTS)) ? Optional.empty() : row.wholeNumber(Column.MIN_PLANTS, 0);
        Optional<Integer> max = Row.isDefault(row.at(Column.MAX_PLANTS), "all", "any", "no limit", "unlimited")
                ? Optional.empty()
                : row.wholeNumber(Column.MAX_PLANTS, 1);
        if (min.isPresent() && max.isPresent() && min.get() > max.get()) {
            findings.reject(
                    row.at(Column.MIN_PLANTS),
                    "Min plants is above Max plants (" + max.get() + "). Lower the one or raise the other.");
        }
        Set<String> keepOpen = plants(row, Column.KEEP_OPEN);
        Set<String> close = plants(row, Column.CLOSE);
        for (String plant : close) {
            if (keepOpen.contains(plant)) {
                findings.error(
                        row.at(Column.CLOSE),
                        "names " + Text.quote(plant) + ", which this scenario also keeps open. Take it off one list.");
            }
        }
        List<Entry> weights = Stream.of(Column.ENVIRONMENTAL_WEIGHT, Column.FINANCIAL_WEIGHT, Column.SOCIAL_WEIGHT)
                .map(row::at)
                .toList();
        return new Scenario(
                name,
                min.orElse(1),
                max.map(OptionalInt::of).orElse(OptionalInt.empty()),
                keepOpen,
                close,
                Weights.read(weights, findings).orElse(studyWeights),
                rules.goals().stream().map(goal -> overridden(goal, row)).toList(),
                rules.thresholds().stream()
                        .map(threshold -> overridden(threshold, row))
                        .toList());
    }

    private Set<String> plants(Row row, Column list) {
        Entry cell = row.at(list);
        Set<String> plants = new LinkedHashSet<>();
        for (String plant : fleet.listedIn(cell)) {
            String absent = "names " + Text.quote(plant) + ", which " + fleet.whyAbsent();
            if (fleet.isInStudy(plant)) {
                plants.add(plant);
            } else if (list == Column.KEEP_OPEN) {
                findings.error(cell, absent + ". Take it off this list, or bring it into the study on Plants.");
            } else {
                findings.warning(cell, absent + ", so it is in no plan anyway.");
            }
        }
        return plants;
    }

    private Goal overridden(Goal goal, Row row) {
        return override(row, goal.name(), goal.measure(), goal.appliesTo() == Goal.Scope.TOTAL)
                .map(goal::withTarget)
                .orElse(goal);
    }

    private Threshold overridden(Threshold threshold, Row row) {
        return override(row, threshold.name(), threshold.measure(), threshold.appliesTo() == Threshold.Scope.TOTAL)
                .map(threshold::withValue)
                .orElse(threshold);
    }

    private Optional<Double> override(Row row, String rule, Measure measure, boolean ofTotal) {
        return table.header(rule)
                .filter(header -> !Row.isDefault(row.under(header)))
                .map(header -> {
                    NumberColumn numbers = overrideColumns.computeIfAbsent(header, key -> {
                        if (!Text.key(header.shown()).equals(Text.key(rule))) {
                            table.checkUnit(header, measure);
                        }
                        return table.numbers(table.cellsUnder(header));
                    });
                    String remedy = "Enter this scenario's number for " + rule + ", or leave it blank.";
                    return rules.limit(row.under(header), numbers, measure, ofTotal, remedy);
                });
    }

    private boolean wouldMatter(Entry cell) {
        return NumberColumn.looksLikeNumber(cell) || fleet.has(cell.shown().replaceFirst(";.*", ""));
    }

    private void checkHeaders() {
        for (Column column : InputSheet.SCENARIOS.columns()) {
            table.header(column)
                    .flatMap(header -> rules.cellNaming(header.shown()))
                    .ifPresent(cell -> findings.reject(
                            cell, "The Scenarios sheet has a column of its own by that name. Choose another name."));
        }
        if (rules.isUnreadable()) {
            return;
        }
        Names headers = new Names(Stream.concat(
                        rules.names().stream(),
                        InputSheet.SCENARIOS.columns().stream().skip(1).map(Column::header))
                .toList());
        for (Entry header : table.unreadHeaders()) {
            String meant = headers.didYouMean(header.shown());
            String rest = header.holds() + ", which is not a goal, a threshold or a column of the Scenarios sheet."
                    + meant + " Correct the header, or start it with 'Note' if the column only holds remarks.";
            if (table.cellsUnder(header).stream().anyMatch(this::wouldMatter) || !meant.isEmpty()) {
                findings.error(header, rest);
            } else {
                findings.warning(header, rest);
            }
        }
    }
}
