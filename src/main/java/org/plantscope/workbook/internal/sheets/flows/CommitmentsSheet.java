package org.plantscope.workbook.internal.sheets.flows;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plantscope.study.Choice;
import org.plantscope.study.Commitment;
import org.plantscope.study.Commitment.Action;
import org.plantscope.study.Plant;
import org.plantscope.study.Upgrade;
import org.plantscope.study.Words;
import org.plantscope.workbook.Column;
import org.plantscope.workbook.InputFormat;
import org.plantscope.workbook.internal.finding.InputRow;
import org.plantscope.workbook.internal.finding.InputTable;
import org.plantscope.workbook.internal.finding.LaterNames;
import org.plantscope.workbook.internal.finding.Synonyms;
import org.plantscope.workbook.internal.sheets.ListedPlants;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Findings;
import org.plantscope.workbook.table.Names;
import org.plantscope.workbook.table.Text;

/** Reads each row of the Commitments sheet by itself. */
final class CommitmentsSheet {
    private static final int MOST_NAMES = 5;
    private static final List<Choice> ACTIONS = List.of(InputFormat.CLOSE, InputFormat.BUILD);

    private final InputTable table;
    private final ListedPlants fleet;
    private final Map<String, Plant> plants = new HashMap<>();
    private final Map<String, List<String>> upgrades;
    private final Names scenarios;
    private final boolean dated;
    private final Findings findings;

    CommitmentsSheet(
            InputTable table,
            ListedPlants fleet,
            List<Upgrade> upgrades,
            List<String> scenarios,
            boolean dated,
            Findings findings) {
        this.table = table;
        this.fleet = fleet;
        this.upgrades = upgrades.stream()
                .collect(Collectors.groupingBy(Upgrade::plant, Collectors.mapping(Upgrade::name, Collectors.toList())));
        this.scenarios = new Names(scenarios);
        this.dated = dated;
        this.findings = findings;
        fleet.plants().forEach(plant -> plants.put(plant.name(), plant));
    }

    /** Those that could be read. */
    List<Promise> promises() {
        Optional<Entry> misnamed = headerOfUnreadDates();
        if (misnamed.isPresent()) {
            findings.error(
                    misnamed.get(),
                    misnamed.get().holds() + ", which is not a column of the Commitments sheet, so no row says when."
                            + " Head it 'Not before' for the earliest year, or 'By' for the latest. If the sheet is"
                            + " only your own notes, rename the sheet.");
            return List.of();
        }
        table.warnOfUnreadColumns();
        table.warnOfCellsWithoutHeader(cell -> scenarios.find(cell.shown()).isPresent());
        return table.rows().stream().flatMap(row -> read(row).stream()).toList();
    }

    /** Where no row has a date that we can read, the column that seems to hold them. */
    private Optional<Entry> headerOfUnreadDates() {
        boolean undated = !table.rows().isEmpty()
                && table.rows().stream()
                        .allMatch(row -> isBlank(row.at(Column.NOT_BEFORE)) && isBlank(row.at(Column.BY)));
        return table.unreadHeaders().stream()
                .filter(header -> undated && table.cellsUnder(header).stream().anyMatch(LaterNames::isTime))
                .findFirst();
    }

    private List<Promise> read(InputRow row) {
        List<Plant> named = plantsIn(row.at(Column.COMMITMENT_PLANT));
        OptionalInt notBefore = time(row, Column.NOT_BEFORE, InputFormat.NEVER, Commitment.NEVER);
        OptionalInt by = time(row, Column.BY, InputFormat.NOW, Commitment.NOW);
        Optional<Set<String>> bound = ScenarioList.in(row.at(Column.COMMITMENT_SCENARIO), scenarios, findings);
        Entry cell = row.at(Column.ACTION);
        if (!cell.isBlank() && isBlank(row.at(Column.NOT_BEFORE)) && isBlank(row.at(Column.BY))) {
            findings.error(
                    cell,
                    cell.holds() + ", but its row does not say when. Enter " + (dated ? "a year or " : "")
                            + "'now' under By, or " + (dated ? "a year or " : "") + "'never' under Not before.");
        }
        List<Promise> promises = new ArrayList<>();
        for (Plant plant : named) {
            Optional<String> upgrade = new Names(upgradesOf(plant)).find(cell.shown());
            Optional<Action> action = action(cell, plant, upgrade.isPresent());
            if (action.isEmpty()) {
                // One error is enough for a cell, however many plants its row names.
                return List.of();
            }
            Commitment terms = new Commitment(plant.name(), action.get(), upgrade, notBefore, by);
            bound.ifPresent(names -> promises.add(new Promise(plant, terms, names, row)));
        }
        return promises;
    }

    private List<Plant> plantsIn(Entry cell) {
        if (!fleet.has(cell.shown()) && InputRow.isDefault(cell, "none", "all")) {
            findings.reject(
                    cell, "Enter the plants that this row binds, with ';' between their names, or delete the row.");
            return List.of();
        }
        List<String> names = fleet.listedIn(cell).stream().distinct().toList();
        names.stream()
                .filter(name -> !fleet.isInStudy(name))
                .findFirst()
                .ifPresent(name -> findings.warning(
                        cell,
                        "names " + Text.quote(name) + ", which " + fleet.whyAbsent()
                                + ", so it is in no plan anyway."));
        return names.stream()
                .flatMap(name -> Stream.ofNullable(plants.get(name)))
                .toList();
    }

    private OptionalInt time(InputRow row, Column column, Choice word, int meaning) {
        Entry cell = row.at(column);
        if (isBlank(cell)) {
            return OptionalInt.empty();
        }
        if (Synonyms.choice(cell.shown(), List.of(word)).isPresent()) {
            return OptionalInt.of(meaning);
        }
        String quoted = Text.quote(word.label());
        if (dated) {
            return InputRow.year(cell, column.header() + ", or " + quoted + ", or leave it blank.", findings);
        }
        findings.reject(
                cell,
                "The study is for one year, so " + column.header() + " takes only " + quoted
                        + ". Enter that, or fill in the Years sheet to plan over time.");
        return OptionalInt.empty();
    }

    private static boolean isBlank(Entry time) {
        return InputRow.isDefault(time, "none");
    }

    private Optional<Action> action(Entry cell, Plant plant, boolean namesAnUpgrade) {
        Choice word = Synonyms.choice(cell.shown(), ACTIONS).orElse(null);
        boolean closes = InputFormat.CLOSE.equals(word);
        boolean suitsPlant = word != null && closes == plant.exists();
        if (namesAnUpgrade && suitsPlant) {
            findings.reject(
                    cell,
                    plant.name() + " also has an upgrade of that name, so it could mean either. Rename the upgrade.");
        } else if (namesAnUpgrade) {
            return Optional.of(Action.UPGRADE);
        } else if (suitsPlant) {
            return Optional.of(closes ? Action.CLOSE : Action.BUILD);
        } else if (word != null) {
            findings.error(
                    cell,
                    cell.holds() + ", but " + plant.name()
                            + (closes
                                    ? " is a candidate. To rule it out, enter 'build', with 'never' under Not before."
                                    : " exists already. Take it off this row, or set its Status to 'candidate'."));
        } else {
            reportUnknown(cell, plant);
        }
        return Optional.empty();
    }

    private void reportUnknown(Entry cell, Plant plant) {
        String own = (plant.exists() ? InputFormat.CLOSE : InputFormat.BUILD).label();
        List<String> names = upgradesOf(plant);
        String meant = new Names(Stream.concat(Stream.of(own), names.stream()).toList()).didYouMean(cell.shown());
        findings.error(
                cell,
                cell.holds()
                        + (cell.shown().isEmpty() ? "." : ", which is not an action at " + plant.name() + "." + meant)
                        + " Enter " + Text.quote(own) + ", or "
                        + (names.isEmpty()
                                ? "list the work for this plant on Upgrades."
                                : "one of its upgrades. It has "
                                        + Words.list(
                                                names.stream().map(Text::quote).toList(), MOST_NAMES) + "."));
    }

    private List<String> upgradesOf(Plant plant) {
        return upgrades.getOrDefault(plant.name(), List.of());
    }
}
