package org.plantscope.workbook.internal.sheets.flows;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.plantscope.study.Life;
import org.plantscope.study.Plant;
import org.plantscope.workbook.Column;
import org.plantscope.workbook.internal.finding.InputRow;
import org.plantscope.workbook.internal.sheets.ListedPlants;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Findings;

/** Reads each plant's First year and Last year. They count only in a study with Years. */
final class PlantLives {
    static final String NEEDS_YEARS =
            "was not used, nor any like it, since the study is for one year. To plan over time, fill in the Years sheet.";

    private final ListedPlants fleet;
    private final Findings findings;
    private final Map<String, Life> lives = new HashMap<>();

    PlantLives(ListedPlants fleet, boolean dated, Findings findings) {
        this.fleet = fleet;
        this.findings = findings;
        if (dated) {
            fleet.plants().forEach(this::read);
        } else {
            fleet.plants().stream()
                    .map(fleet::rowOf)
                    .flatMap(row -> Stream.of(row.at(Column.FIRST_YEAR), row.at(Column.LAST_YEAR)))
                    .filter(cell -> !InputRow.isDefault(cell, "none"))
                    .findFirst()
                    .ifPresent(cell -> findings.warning(cell, NEEDS_YEARS));
        }
    }

    Map<String, Life> byPlant() {
        return lives;
    }

    Life of(Plant plant) {
        return lives.getOrDefault(plant.name(), Life.ENDLESS);
    }

    /** Compares each life with the years that the study covers. */
    void checkAgainst(int firstYear, int lastYear) {
        for (Plant plant : fleet.plants()) {
            InputRow row = fleet.rowOf(plant);
            Life life = of(plant);
            if (life.isOverBy(firstYear)) {
                Entry cell = row.at(Column.LAST_YEAR);
                findings.warning(
                        cell,
                        cell.holds() + ", so the life of " + plant.name() + " ended before the first Year, " + firstYear
                                + ". It cannot run unless an upgrade lengthens its life. If it still runs, enter a later year.");
            }
            Entry first = row.at(Column.FIRST_YEAR);
            if (plant.exists() && !life.hasBegunBy(firstYear)) {
                findings.reject(
                        first,
                        "That is after the first Year, " + firstYear + ", but " + plant.name()
                                + " exists already. Set its Status to 'candidate', or clear this cell.");
            } else if (!life.hasBegunBy(lastYear)) {
                findings.warning(
                        first,
                        first.holds() + ", which is after the last Year, " + lastYear + ", so " + plant.name()
                                + " cannot be built. To consider it, add a later Year.");
            }
        }
    }

    private void read(Plant plant) {
        InputRow row = fleet.rowOf(plant);
        Life life = new Life(row.year(Column.FIRST_YEAR), row.year(Column.LAST_YEAR));
        if (life.firstYear().isPresent() && life.isOverBy(life.firstYear().getAsInt())) {
            findings.reject(
                    row.at(Column.LAST_YEAR),
                    "That is before the First year of " + plant.name() + ", "
                            + life.firstYear().getAsInt() + ". Correct one of the two.");
        } else if (!life.equals(Life.ENDLESS)) {
            lives.put(plant.name(), life);
        }
    }
}
