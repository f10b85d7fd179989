package org.plantscope.workbook.internal.sheets.flows;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plantscope.study.Life;
import org.plantscope.study.Measure;
import org.plantscope.study.Plant;
import org.plantscope.study.Role;
import org.plantscope.study.Upgrade;
import org.plantscope.study.Words;
import org.plantscope.study.Year;
import org.plantscope.workbook.Column;
import org.plantscope.workbook.InputFormat;
import org.plantscope.workbook.internal.finding.InputRow;
import org.plantscope.workbook.internal.finding.InputTable;
import org.plantscope.workbook.internal.finding.Synonyms;
import org.plantscope.workbook.internal.sheets.ListedPlants;
import org.plantscope.workbook.internal.sheets.MeasuresSheet;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Figure;
import org.plantscope.workbook.table.Findings;
import org.plantscope.workbook.table.Text;
import org.plantscope.workbook.table.Units;

/** Reads the Upgrades sheet. A row that names several plants is an upgrade for each of them, at its Cost for each. */
final class UpgradesSheet {
    /** A bare number up to 1 looks like a share if it is under this part of the figure that it would be added to. */
    private static final double SLIGHT = 0.05;
    /** The same for a cut of less than 1, or such a rise in a column of percentages. */
    private static final double SMALL = 0.5;
    /** The same for one up to 100, which looks like per cent. */
    private static final double TINY = 0.003;

    private record Listed(Upgrade upgrade, Plant plant, InputRow row) {}

    private final InputTable table;
    private final ListedPlants fleet;
    private final WasteMeasures waste;
    private final PlantLives lives;
    private final boolean dated;
    private final Findings findings;
    private final Map<Measure, Entry> headers;
    private final Map<String, Plant> plants = new HashMap<>();
    private final Map<List<String>, Entry> seen = new HashMap<>();
    private final Map<Entry, Set<String>> percentagesUnder = new HashMap<>();
    private final List<Listed> listed = new ArrayList<>();

    UpgradesSheet(
            InputTable table,
            MeasuresSheet measures,
            ListedPlants fleet,
            WasteMeasures waste,
            PlantLives lives,
            boolean dated,
            Findings findings) {
        this.table = table;
        this.fleet = fleet;
        this.waste = waste;
        this.lives = lives;
        this.dated = dated;
        this.findings = findings;
        headers = MeasureHeaders.of(table, measures, findings);
        fleet.plants().forEach(plant -> plants.put(plant.name(), plant));
    }

    List<Upgrade> read(String currency) {
        table.rows().forEach(row -> read(row, currency));
        if (!dated) {
            table.rows().stream()
                    .flatMap(row -> Stream.of(row.at(Column.UPGRADE_LAST_YEAR), row.at(Column.NEEDS_A_PAUSE)))
                    .filter(cell -> !InputRow.isDefault(cell, "none")
                            && Synonyms.choice(cell.shown(), List.of(InputFormat.NO))
                                    .isEmpty())
                    .findFirst()
                    .ifPresent(cell -> findings.warning(cell, PlantLives.NEEDS_YEARS));
        }
        return listed.stream().map(Listed::upgrade).toList();
    }

    /** A pause lasts the whole row in which the work is done, which is no later than the first after the old life. */
    void warnOfLongPauses(List<Year> rows) {
        rows.stream()
                .filter(row -> row.length() > 1)
                .flatMap(row -> listed.stream()
                        .filter(each -> mayPauseIn(each, row, rows.get(0)))
                        .map(each -> Map.entry(row, each)))
                .findFirst()
                .ifPresent(pause -> findings.warning(
                        pause.getValue().row().at(Column.NEEDS_A_PAUSE),
                        "asks for a pause, and a pause lasts until the next row of years. If the work at "
                                + pause.getValue().plant().name() + " is done in "
                                + pause.getKey().first()
                                + ", it stands still for " + pause.getKey().length() + " years ("
                                + pause.getKey().label()
                                + "). For pauses of one year, list every year on Years."));
    }

    private boolean mayPauseIn(Listed each, Year row, Year firstRow) {
        Life life = lives.of(each.plant());
        return each.upgrade().needsPause()
                && life.hasBegunBy(row.first())
                && (row.first() == firstRow.first() || !life.isOverBy(row.first() - 1));
    }

    private void read(InputRow row, String currency) {
        String name = row.name(Column.UPGRADE, "upgrade").orElse("");
        List<Plant> named = plantsIn(row.at(Column.UPGRADE_PLANT));
        // The upgrades of a plant that is left out go with it, complete or not.
        if (named.isEmpty()) {
            return;
        }
        double cost = row.quantity(Column.UPGRADE_COST, List.of(currency));
        OptionalInt lastYear = dated ? row.year(Column.UPGRADE_LAST_YEAR) : OptionalInt.empty();
        boolean needsPause = row.yesOrNo(Column.NEEDS_A_PAUSE).orElse(false) && dated;
        OptionalDouble writeOff = MoneySettings.writeOffYears(row, Column.UPGRADE_WRITE_OFF);
        Map<String, Upgrade.Change> changes = new HashMap<>();
        headers.forEach((measure, header) ->
                change(row, header, measure, named).ifPresent(change -> changes.put(measure.name(), change)));
        for (Plant plant : named) {
            Listed each = new Listed(
                    new Upgrade(name, plant.name(), cost, lastYear, needsPause, changes, writeOff), plant, row);
            requireOwnName(each);
            lastYearIsNotEarlier(each);
            warnIfNothingChanges(each);
            listed.add(each);
        }
    }

    private List<Plant> plantsIn(Entry cell) {
        if (!fleet.has(cell.shown()) && InputRow.isDefault(cell, "none", "all")) {
            findings.reject(
                    cell,
                    "Enter the plants that could have this upgrade, with ';' between their names, or delete the row.");
            return List.of();
        }
        return fleet.listedIn(cell).stream()
                .distinct()
                .flatMap(name -> Stream.ofNullable(plants.get(name)))
                .toList();
    }

    private Optional<Upgrade.Change> change(InputRow row, Entry header, Measure measure, List<Plant> named) {
        Entry cell = row.under(header);
        if (InputRow.isDefault(cell)) {
            return Optional.empty();
        }
        String remedy = "Enter a percentage to change " + measure.name()
                + " by, such as -65%, or a number to add to it, or leave it blank.";
        Figure figure = table.numbersUnder(header)
                .read(cell, List.of(measure.unit()), () -> remedy)
                .orElse(null);
        if (figure == null || figure.value() == 0) {
            return Optional.empty();
        }
        Upgrade.Change change = new Upgrade.Change(figure.value(), figure.percent());
        if (measure.equals(waste.treated())) {
            findings.reject(
                    cell,
                    measure.name()
                            + " is the Waste treated, which the plan chooses and an upgrade cannot change. Clear the cell."
                            + " To make room for more waste, raise the Waste capacity.");
        } else if (Percentages.isBare(figure) && looksLikeAPercentage(figure, header, measure, named)) {
            findings.reject(
                    cell,
                    "Did you mean " + Percentages.asMeant(figure.value()) + "? Type it with its % sign. "
                            + howToAdd(cell, measure));
        } else {
            checkUnit(figure, header, measure);
            named.forEach(plant -> keepsFigureAtZeroOrMore(change, cell, measure, plant));
        }
        return Optional.of(change);
    }

    /** Without the apostrophe, Excel takes a minus sign for the start of a formula. */
    private static String howToAdd(Entry cell, Measure measure) {
        return measure.unit().isEmpty()
                ? "To add the number itself, give " + measure.name()
                        + " a Unit on Measures, and type that after the number."
                : "To add the number itself, type an apostrophe and then " + cell.shown() + " " + measure.unit() + ".";
    }

    private boolean looksLikeAPercentage(Figure figure, Entry header, Measure measure, List<Plant> named) {
        if (Units.isPercent(measure.unit())) {
            return false;
        }
        Set<String> percentages = percentagesUnder.computeIfAbsent(
                header,
                key -> table.cellsUnder(header).stream()
                        .map(Entry::shown)
                        .filter(shown -> shown.endsWith("%"))
                        .collect(Collectors.toSet()));
        if (Units.isPercent(table.unit(header)) || percentages.contains(Percentages.asMeant(figure.value()))) {
            return true;
        }
        double size = Math.abs(figure.value());
        double largest = named.stream()
                .mapToDouble(plant -> Math.abs(ListedPlants.figure(plant, measure)))
                .max()
                .orElse(0);
        boolean likeAShare = size < 1 && (figure.value() < 0 || !percentages.isEmpty());
        return (size <= 1 && size < (likeAShare ? SMALL : SLIGHT) * largest) || (size <= 100 && size < TINY * largest);
    }

    private void checkUnit(Figure figure, Entry header, Measure measure) {
        if (!figure.percent()) {
            table.checkUnit(header, measure);
        } else if (Units.isPercent(measure.unit())) {
            findings.warning(
                    figure.entry(),
                    figure.entry().holds() + ", which changes " + measure.name()
                            + " by that share of itself: 80% becomes " + Words.number(80 * (1 + figure.value()))
                            + "%. To add percentage points, type the number without its % sign.");
        }
    }

    private void keepsFigureAtZeroOrMore(Upgrade.Change change, Entry cell, Measure measure, Plant plant) {
        double before = ListedPlants.figure(plant, measure);
        double after = change.appliedTo(before);
        if (after < 0 && (measure.role() != Role.OTHER || measure.equals(waste.capacity()))) {
            findings.reject(
                    cell,
                    "That takes " + measure.name() + " at " + plant.name() + " from " + Words.number(before) + " to "
                            + Words.number(after) + ", and it cannot be negative. Enter a smaller cut"
                            + (change.isShare() ? "." : ", or a percentage with its % sign."));
        }
    }

    private void requireOwnName(Listed each) {
        Entry cell = each.row().at(Column.UPGRADE);
        Entry first = seen.putIfAbsent(
                List.of(Text.key(each.upgrade().name()), each.plant().name()), cell);
        if (first != null && !each.upgrade().name().isEmpty()) {
            findings.reject(
                    cell,
                    "So does " + first.place() + ", also for " + each.plant().name()
                            + ". Give each of a plant's upgrades a name of its own.");
        }
    }

    private void lastYearIsNotEarlier(Listed each) {
        OptionalInt old = lives.of(each.plant()).lastYear();
        OptionalInt renewed = each.upgrade().lastYear();
        Entry cell = each.row().at(Column.UPGRADE_LAST_YEAR);
        Entry onPlants = fleet.rowOf(each.plant()).at(Column.LAST_YEAR);
        if (renewed.isPresent() && old.isEmpty() && InputRow.isDefault(onPlants, "none")) {
            findings.reject(
                    cell,
                    each.plant().name()
                            + " has no Last year, so the upgrade would shorten its life. Give it one on Plants, or clear this cell.");
        } else if (renewed.isPresent() && old.isPresent() && renewed.getAsInt() < old.getAsInt()) {
            findings.reject(
                    cell,
                    "That is before the Last year of " + each.plant().name() + ", " + old.getAsInt()
                            + ", and an upgrade cannot shorten a life."
                            + " Enter a later year, or leave it blank to keep that one.");
        }
    }

    private void warnIfNothingChanges(Listed each) {
        Life life = lives.of(each.plant());
        if (!findings.hasErrors()
                && life.after(each.upgrade()).equals(life)
                && each.upgrade().appliedTo(each.plant()).equals(each.plant())) {
            findings.warning(
                    each.row().at(Column.UPGRADE),
                    "changes nothing at " + each.plant().name()
                            + ", so no plan gains by it. Enter what it changes in a column named after the measure"
                            + (dated ? ", or a later Last year." : "."));
        }
    }
}
