package org.plantscope.workbook.template;

import static org.plantscope.study.Aim.AT_MOST;
import static org.plantscope.study.Role.EMISSION;
import static org.plantscope.study.Role.GOOD_OUTPUT;
import static org.plantscope.study.Role.INPUT;
import static org.plantscope.study.Role.OTHER;
import static org.plantscope.study.Threshold.Scope.TOTAL;
import static org.plantscope.workbook.template.Example.MADE_UP;

import java.util.Map;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Price;
import org.plantscope.study.Status;
import org.plantscope.workbook.Column;
import org.plantscope.workbook.InputFormat;
import org.plantscope.workbook.InputSheet;
import org.plantscope.workbook.Setting;
import org.plantscope.workbook.template.Filling.Percent;

/**
 * Made-up plants and districts, set on the south coast of England so that the map has one. Every year is listed, so
 * that a pause lasts one year.
 */
final class YearsExample {
    private static final String ISLE = "Samphire Isle";
    private static final String GROWTH = "Waste grows";

    private YearsExample() {}

    static Map<InputSheet, Filling> fillings() {
        return Map.ofEntries(
                Map.entry(InputSheet.PLANTS, plants()),
                Map.entry(InputSheet.MEASURES, measures()),
                Map.entry(InputSheet.GOALS, RegionalExample.lowestCost()),
                Map.entry(InputSheet.THRESHOLDS, thresholds()),
                Map.entry(InputSheet.SCENARIOS, scenarios()),
                Map.entry(InputSheet.SOURCES, sources()),
                Map.entry(InputSheet.ROUTES, routes()),
                Map.entry(InputSheet.OUTLETS, outlets()),
                Map.entry(InputSheet.PRICES, prices()),
                Map.entry(InputSheet.UPGRADES, upgrades()),
                Map.entry(InputSheet.YEARS, years()),
                Map.entry(InputSheet.SETTINGS, settings()));
    }

    private static Filling plants() {
        return Filling.under(
                        Column.PLANT,
                        Column.STATUS,
                        "Capacity",
                        "Waste",
                        "Power",
                        "NOx",
                        "Fixed cost",
                        Column.LATITUDE,
                        Column.LONGITUDE,
                        Column.ISLAND,
                        Column.FIRST_YEAR,
                        Column.LAST_YEAR)
                .row("Chalkwell Down", "", 240_000, 212_000, 146_000, 238, 8_600_000, 51.22, -1.18, "", "", 2045)
                .row("Flintmouth", "", 260_000, 228_000, 128_000, 296, 8_800_000, 50.88, -1.02, "", "", 2029)
                .row("Gorsehithe", "", 120_000, 98_000, 45_000, 131, 6_400_000, 50.76, -2.12, "", "", 2030)
                .row("Heathminster", "", 200_000, 171_000, 92_000, 226, 7_300_000, 50.86, -1.76, "", "", 2042)
                .row("Oysterby", "", 140_000, 109_000, 54_000, 128, 7_400_000, 50.89, -0.52, "", "", 2038)
                .row("Plover Cross", "", 180_000, 152_000, 91_000, 84, 7_700_000, 51.09, -0.28, "", "", 2048)
                .row("Samphire Head", "", 60_000, 48_000, 21_000, 55, 3_500_000, 50.69, -1.32, ISLE, "", 2028)
                .row("Teasel Park", "", 160_000, 137_000, 77_000, 149, 6_100_000, 51.18, -1.92, "", "", 2040)
                .row("Watercress Mill", "", 100_000, 85_000, 47_000, 77, 4_300_000, 51.25, -0.72, "", "", 2044)
                .row(
                        "New Harbour",
                        Status.CANDIDATE,
                        250_000,
                        230_000,
                        166_000,
                        92,
                        5_600_000,
                        50.96,
                        -1.42,
                        "",
                        2030,
                        "")
                .noting(MADE_UP);
    }

    private static Filling measures() {
        return Filling.blank(InputSheet.MEASURES)
                .row("Capacity", OTHER, "t")
                .row("Waste", INPUT, "t")
                .row("Power", GOOD_OUTPUT, "MWh")
                .row("NOx", EMISSION, "t")
                .row("Fixed cost", OTHER, "£");
    }

    private static Filling thresholds() {
        return Filling.blank(InputSheet.THRESHOLDS)
                .row("NOx limit", "NOx", TOTAL, AT_MOST, 1450)
                .row("Budget", BuiltIn.INVESTMENT, TOTAL, AT_MOST, 300_000_000);
    }

    private static Filling scenarios() {
        return Filling.under(Column.SCENARIO).row("Recycling rises").row(GROWTH);
    }

    private static Filling sources() {
        return Filling.under(
                        Column.SOURCE,
                        Column.SUPPLY,
                        Column.SOURCE_LATITUDE,
                        Column.SOURCE_LONGITUDE,
                        Column.SOURCE_ISLAND)
                .row("Barrow Plain", 148_000, 51.09, -1.74, "")
                .row("Dockside", 318_000, 50.95, -1.24, "")
                .row("Hop Vale", 226_000, 51.16, -0.94, "")
                .row("Pebble Coast", 262_000, 50.95, -0.34, "")
                .row("Pine Sands", 238_000, 50.81, -1.95, "")
                .row("Samphire Town", 48_000, 50.65, -1.23, ISLE)
                .noting(MADE_UP);
    }

    private static Filling routes() {
        return Filling.under(Column.ROUTE_SOURCE, Column.ROUTE_PLANT, Column.COST_PER_UNIT, Column.DISTANCE)
                .row("Samphire Town", "Flintmouth", 34, 35)
                .row("Samphire Town", "New Harbour", 37, 45)
                .row("Samphire Town", "Heathminster", 42, 60)
                .noting("Ferry");
    }

    private static Filling outlets() {
        return Filling.under(Column.OUTLET, Column.OUTLET_MOST, Column.OUTLET_COST, "NOx")
                .row("Landfill", 200_000, 135, 0.0002);
    }

    private static Filling prices() {
        return Filling.blank(InputSheet.PRICES)
                .row("Staff and upkeep", "Fixed cost", Price.Kind.COST, 1)
                .row("Running cost", "Waste", Price.Kind.COST, 32)
                .row("Power price", "Power", Price.Kind.INCOME, 65)
                .row("Demolition", "Capacity", Price.Kind.CLOSING, 45)
                .row("Construction", "Capacity", Price.Kind.BUILDING, 900);
    }

    private static Filling upgrades() {
        return Filling.under(
                        Column.UPGRADE,
                        Column.UPGRADE_PLANT,
                        Column.UPGRADE_COST,
                        Column.UPGRADE_LAST_YEAR,
                        Column.NEEDS_A_PAUSE,
                        "NOx",
                        "Power")
                .row("Rebuild", "Flintmouth", 22_000_000, 2050, InputFormat.YES, new Percent(-55), new Percent(15))
                .row("Rebuild", "Gorsehithe", 30_000_000, 2050, InputFormat.YES, new Percent(-55), new Percent(15))
                .row(
                        "Catalyst",
                        "Chalkwell Down; Heathminster",
                        9_000_000,
                        "",
                        InputFormat.NO,
                        new Percent(-65),
                        new Percent(-3));
    }

    private static Filling years() {
        return Filling.under(Column.YEAR, Column.YEAR_SCENARIO, Column.YEAR_WASTE_TO_TREAT, "NOx limit", "Power price")
                .row(2027, "", new Percent(100))
                .row(2028, "", new Percent(98))
                .row(2029, "", new Percent(96), "", 60)
                .row(2030, "", new Percent(94))
                .row(2031, "", new Percent(92), 900, 55)
                .row(2027, GROWTH, new Percent(100))
                .row(2029, GROWTH, new Percent(106))
                .row(2031, GROWTH, new Percent(118));
    }

    private static Filling settings() {
        return Filling.blank(InputSheet.SETTINGS)
                .row(Setting.WASTE_TREATED, "Waste")
                .row(Setting.WASTE_CAPACITY, "Capacity")
                .row(Setting.MINIMUM_LOAD, new Percent(60))
                .row(Setting.HAULAGE_RATE, 0.22)
                .row(Setting.LONGEST_HAUL, 110)
                .row(Setting.CURRENCY, "£");
    }
}
