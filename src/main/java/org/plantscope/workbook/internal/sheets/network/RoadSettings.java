package org.plantscope.workbook.internal.sheets.network;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.plantscope.study.Words;
import org.plantscope.workbook.Setting;
import org.plantscope.workbook.internal.finding.InputRow;
import org.plantscope.workbook.internal.sheets.RouteSheets;
import org.plantscope.workbook.internal.sheets.SettingsSheet;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Figure;
import org.plantscope.workbook.table.Findings;
import org.plantscope.workbook.table.Heading;
import org.plantscope.workbook.table.Text;

/** Reads the settings by which routes are made. */
final class RoadSettings {
    private static final double WINDING = 3;

    private final SettingsSheet settings;
    private final Findings findings;

    RoadSettings(SettingsSheet settings, Findings findings) {
        this.settings = settings;
        this.findings = findings;
    }

    /** Distances are never converted, so a header or label that names another unit is an error. */
    static void requireKilometres(Entry heading, String unit, Findings findings) {
        if (Text.key(unit).matches(".*\\b(?:mi|miles?)\\b.*|m|metres|meters")) {
            findings.error(
                    heading,
                    "says " + Text.quote(unit)
                            + ", but distances are in kilometres. Convert the figures, and say km here.");
        }
    }

    Roads roads(String money, String waste) {
        for (Setting setting : List.of(Setting.HAULAGE_RATE, Setting.LONGEST_HAUL)) {
            settings.value(setting)
                    .flatMap(cell -> settings.label(setting))
                    .ifPresent(label ->
                            requireKilometres(label, Heading.of(label.text()).unit(), findings));
        }
        return new Roads(rate(money + "/" + waste), factor(), longestHaul());
    }

    /** A rate that cannot be read counts as 0, so that the places are still checked. */
    private OptionalDouble rate(String perUnit) {
        if (isUnset(Setting.HAULAGE_RATE)) {
            settings.value(Setting.LONGEST_HAUL)
                    .filter(cell -> !isUnset(Setting.LONGEST_HAUL))
                    .ifPresent(
                            cell -> findings.warning(
                                    cell,
                                    "was not used, since it limits only the routes that a Haulage rate makes. Enter one, or clear this cell."));
            return OptionalDouble.empty();
        }
        String remedy =
                "Enter the cost of carrying one unit of waste for one kilometre, such as 0.15, or leave it blank.";
        List<String> units = List.of(perUnit + "/km", perUnit + "km", perUnit + "-km");
        return OptionalDouble.of(
                number(Setting.HAULAGE_RATE, units, figure -> !figure.percent() && figure.value() >= 0, remedy)
                        .orElse(0.0));
    }

    private double factor() {
        String remedy = "Enter how many times longer a road is than the straight line: 1 or more, such as 1.3.";
        double factor = number(Setting.ROAD_FACTOR, List.of("x"), figure -> figure.value() >= 1, remedy)
                .orElse(Roads.USUAL_FACTOR);
        settings.value(Setting.ROAD_FACTOR)
                .filter(cell -> factor > WINDING)
                .ifPresent(cell -> findings.warning(
                        cell,
                        "makes every road " + Words.number(factor)
                                + " times as long as the straight line. Check it: 1.2" + " to 1.5 is usual."));
        return factor;
    }

    private OptionalDouble longestHaul() {
        if (isUnset(Setting.LONGEST_HAUL)) {
            return OptionalDouble.empty();
        }
        String remedy = "Enter the longest haul in road kilometres, or leave it blank for no limit.";
        return number(
                        Setting.LONGEST_HAUL,
                        RouteSheets.KILOMETRES,
                        figure -> !figure.percent() && figure.value() >= 0,
                        remedy)
                .stream()
                .mapToDouble(Double::doubleValue)
                .findFirst();
    }

    private boolean isUnset(Setting setting) {
        return settings.value(setting)
                .filter(cell -> !InputRow.isDefault(cell, "none", "no limit", "unlimited"))
                .isEmpty();
    }

    private Optional<Double> number(Setting setting, List<String> units, Predicate<Figure> allowed, String remedy) {
        Optional<Figure> figure = settings.figure(setting, units, remedy);
        figure.filter(allowed.negate()).ifPresent(wrong -> findings.reject(wrong.entry(), remedy));
        return figure.filter(allowed).map(Figure::value);
    }
}
