package org.plantscope.workbook.internal.sheets.flows;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.plantscope.study.Measure;
import org.plantscope.study.Plant;
import org.plantscope.study.Role;
import org.plantscope.study.Words;
import org.plantscope.workbook.Column;
import org.plantscope.workbook.Setting;
import org.plantscope.workbook.internal.finding.InputRow;
import org.plantscope.workbook.internal.sheets.ListedPlants;
import org.plantscope.workbook.internal.sheets.MeasuresSheet;
import org.plantscope.workbook.internal.sheets.SettingsSheet;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Findings;
import org.plantscope.workbook.table.Text;
import org.plantscope.workbook.table.Units;

/** The two measures that turn flows on, and the measures that follow the load. */
final class WasteMeasures {
    private static final Pattern YEARLY =
            Pattern.compile(" ?(?:(?:/| per | an? ) ?(?:years?|yr|y|a|annum)\\.?| p\\.?a\\.?|(?<=t)p[ay])$");
    private static final int PLANTS_NAMED = 8;
    private static final double LEAST_USUAL_LOAD = 0.02;

    private final SettingsSheet settings;
    private final MeasuresSheet measures;
    private final ListedPlants fleet;
    private final Findings findings;
    private final Measure treated;
    private final Measure capacity;

    WasteMeasures(SettingsSheet settings, MeasuresSheet measures, ListedPlants fleet, Findings findings) {
        this.settings = settings;
        this.measures = measures;
        this.fleet = fleet;
        this.findings = findings;
        treated = named(Setting.WASTE_TREATED, Setting.WASTE_CAPACITY, "how much each plant treats today");
        capacity = named(Setting.WASTE_CAPACITY, Setting.WASTE_TREATED, "the most that each plant can treat");
        rejectTransportSettings();
        fleet.plants().forEach(this::requireWasteToday);
        if (haveTheSameUnit()) {
            compareWithCapacity();
        }
    }

    Measure treated() {
        return treated;
    }

    Measure capacity() {
        return capacity;
    }

    Set<String> followLoad() {
        return measures.measures().stream()
                .filter(this::followsLoad)
                .map(Measure::name)
                .collect(Collectors.toSet());
    }

    private boolean followsLoad(Measure measure) {
        InputRow row = measures.rowOf(measure);
        Optional<Boolean> chosen = row.yesOrNo(Column.FOLLOWS_LOAD);
        if (measure.equals(treated)) {
            if (!chosen.orElse(true)) {
                findings.reject(
                        row.at(Column.FOLLOWS_LOAD),
                        measure.name()
                                + " is the Waste treated, which is the load itself. Enter 'yes', or leave it blank.");
            }
            return true;
        }
        boolean isMade = measure.role() == Role.GOOD_OUTPUT || measure.role() == Role.EMISSION;
        if (chosen.isEmpty() && isMade && measure.isRate() && measure.isRateGuessed()) {
            findings.warning(
                    row.at(Column.MEASURE),
                    "was taken for a rate, so " + measure.name() + " stays the same whatever a plant's load. To settle"
                            + " it, enter 'yes' or 'no' in a column headed Follows load.");
        }
        return chosen.orElse(isMade && !measure.isRate());
    }

    private Measure named(Setting setting, Setting partner, String meaning) {
        Optional<Entry> cell = settings.value(setting).filter(value -> !InputRow.isDefault(value, "none"));
        String remedy = "the measure that says " + meaning + ".";
        if (cell.isPresent()) {
            if (cell.get().isNumber()
                    && measures.names().find(cell.get().shown()).isEmpty()) {
                findings.reject(cell.get(), setting.label() + " is not a figure. Enter the name of " + remedy);
                return MeasuresSheet.UNKNOWN;
            }
            return measures.namedIn(cell.get()).orElse(MeasuresSheet.UNKNOWN);
        }
        settings.cell(setting)
                .ifPresentOrElse(
                        blank -> findings.reject(
                                blank,
                                partner.label() + " is set, and the two go together. Enter as " + setting.label() + " "
                                        + remedy),
                        () -> settings.value(partner)
                                .ifPresent(given -> findings.error(
                                        given,
                                        "sets " + partner.label() + ", which needs " + setting.label()
                                                + " beside it. Add that setting, naming " + remedy)));
        return MeasuresSheet.UNKNOWN;
    }

    private void rejectTransportSettings() {
        for (Setting setting : List.of(Setting.WASTE_DEMAND, Setting.TRANSPORT_BUDGET, Setting.SHORTFALL_PENALTY)) {
            settings.value(setting)
                    .filter(cell -> !InputRow.isDefault(cell, "none"))
                    .ifPresent(cell -> findings.error(
                            cell,
                            "sets " + setting.label() + ", which belongs to the article's transport model, where each"
                                    + " open plant needs a fixed amount. Beside Waste treated, the plan chooses the"
                                    + " loads. Clear this cell, or clear Waste treated and Waste capacity."));
        }
    }

    /** A plant's other figures are scaled from what it treats. Negative scored figures were reported already. */
    private void requireWasteToday(Plant plant) {
        if (ListedPlants.figure(plant, treated) <= 0) {
            findings.reject(
                    fleet.cellOf(plant, treated),
                    "As Waste treated it must be above 0, since the other figures of " + plant.name() + " are scaled"
                            + " from it. Enter the figures of a normal year, or set its Status to 'leave out'.");
        }
        if (ListedPlants.figure(plant, capacity) < 0 && !capacity.equals(treated)) {
            findings.reject(
                    fleet.cellOf(plant, capacity),
                    "As Waste capacity it cannot be negative. Enter the most that " + plant.name() + " can treat.");
        }
    }

    /** "t" and "t/year" are the same; "t/day" is not. */
    private boolean haveTheSameUnit() {
        if (treated.unit().isEmpty()
                || capacity.unit().isEmpty()
                || Units.same(amountOf(treated), amountOf(capacity))) {
            return true;
        }
        findings.reject(
                measures.rowOf(capacity).at(Column.UNIT),
                capacity.name() + " is the Waste capacity, but " + treated.name() + ", the Waste treated, is in "
                        + Text.quote(treated.unit())
                        + ". Nothing is converted: give both in the same unit, on Plants and here.");
        return false;
    }

    private static String amountOf(Measure measure) {
        return YEARLY.matcher(Text.key(measure.unit())).replaceFirst("");
    }

    private void compareWithCapacity() {
        List<Plant> over = fleet.plants().stream()
                .filter(plant -> ListedPlants.figure(plant, capacity) >= 0
                        && ListedPlants.figure(plant, treated) > ListedPlants.figure(plant, capacity))
                .toList();
        if (!over.isEmpty()) {
            findings.warning(
                    fleet.cellOf(over.get(0), capacity),
                    "is less than the plant treats today. What is treated today was taken as the capacity of "
                            + Words.list(over.stream().map(Plant::name).toList(), PLANTS_NAMED) + ". "
                            + (2 * over.size() > fleet.plants().size()
                                    ? "Check that both are in the same unit, and that Waste treated and Waste capacity are not swapped on Settings."
                                    : "Correct any figure that is wrong."));
        } else if (!fleet.plants().isEmpty()
                && fleet.plants().stream()
                        .allMatch(plant -> ListedPlants.figure(plant, treated)
                                < LEAST_USUAL_LOAD * ListedPlants.figure(plant, capacity))) {
            findings.warning(
                    fleet.cellOf(fleet.plants().get(0), capacity),
                    "and every other capacity is over 50 times what the plant treats today. Check that "
                            + capacity.name() + " and " + treated.name() + " are in the same unit.");
        }
    }
}
