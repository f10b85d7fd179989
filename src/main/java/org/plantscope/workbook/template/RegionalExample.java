package org.plantscope.workbook.template;

import static org.plantscope.study.Aim.AT_LEAST;
import static org.plantscope.study.Aim.AT_MOST;
import static org.plantscope.study.Role.EMISSION;
import static org.plantscope.study.Role.GOOD_OUTPUT;
import static org.plantscope.study.Role.INPUT;
import static org.plantscope.study.Role.OTHER;
import static org.plantscope.study.Threshold.Scope.TOTAL;
import static org.plantscope.workbook.template.Example.MADE_UP;

import java.util.Map;
import org.plantscope.study.Aim;
import org.plantscope.study.Aspect;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Goal;
import org.plantscope.study.Price;
import org.plantscope.workbook.Column;
import org.plantscope.workbook.InputSheet;
import org.plantscope.workbook.Setting;
import org.plantscope.workbook.template.Filling.Percent;

/**
 * Made-up plants and districts, set around the Irish Sea so that the map has a coast. Some small plants are clean but
 * dear, and some large ones cheap but dirty, so cost and NOx pull apart.
 */
final class RegionalExample {
    private static final String ISLE = "Puffin Isle";

    private RegionalExample() {}

    static Map<InputSheet, Filling> fillings() {
        return Map.of(
                InputSheet.PLANTS, plants(),
                InputSheet.MEASURES, measures(),
                InputSheet.GOALS, lowestCost(),
                InputSheet.THRESHOLDS, thresholds(),
                InputSheet.SCENARIOS, scenarios(),
                InputSheet.SOURCES, sources(),
                InputSheet.ROUTES, routes(),
                InputSheet.OUTLETS, outlets(),
                InputSheet.PRICES, prices(),
                InputSheet.SETTINGS, settings());
    }

    private static Filling plants() {
        return Filling.under(
                        Column.PLANT,
                        "Capacity",
                        "Waste",
                        "Power",
                        "NOx",
                        "Fixed cost",
                        Column.LATITUDE,
                        Column.LONGITUDE,
                        Column.ISLAND)
                .row("Ashgarth", 150_000, 104_000, 58_000, 96, 6_300_000, 54.84, -2.88, "")
                .row("Brinewick", 110_000, 72_000, 31_000, 104, 5_900_000, 54.61, -3.47, "")
                .row("Dunlin Sands", 190_000, 131_000, 62_000, 178, 8_700_000, 53.83, -2.96, "")
                .row("Fellbeck", 90_000, 61_000, 33_000, 30, 5_600_000, 54.35, -2.72, "")
                .row("Herringmouth", 240_000, 182_000, 113_000, 151, 8_900_000, 54.05, -2.76, "")
                .row("Kilnworth", 330_000, 247_000, 143_000, 372, 9_600_000, 53.58, -2.62, "")
                .row("Loomfield", 210_000, 158_000, 92_000, 81, 10_400_000, 53.79, -2.28, "")
                .row("Puffin Point", 60_000, 42_000, 18_000, 47, 4_900_000, 54.18, -4.55, ISLE)
                .row("Quayhaven", 420_000, 338_000, 236_000, 243, 14_300_000, 53.43, -2.89, "")
                .row("Saltmere", 260_000, 187_000, 116_000, 79, 12_700_000, 53.16, -2.53, "")
                .row("Slatecombe", 160_000, 118_000, 61_000, 139, 6_600_000, 53.19, -3.58, "")
                .row("Spindleton", 480_000, 380_000, 274_000, 494, 14_900_000, 53.47, -2.17, "")
                .noting(MADE_UP);
    }

    private static Filling measures() {
        return Filling.blank(InputSheet.MEASURES)
                .row("Capacity", INPUT, "t")
                .row("Waste", INPUT, "t")
                .row("Power", GOOD_OUTPUT, "MWh")
                .row("NOx", EMISSION, "t")
                .row("Fixed cost", OTHER, "£");
    }

    static Filling lowestCost() {
        return Filling.blank(InputSheet.GOALS)
                .row("Lowest cost", BuiltIn.NET_COST, Aim.LEAST, "", Goal.Scope.TOTAL, "", Aspect.FINANCIAL, 1);
    }

    private static Filling thresholds() {
        return Filling.blank(InputSheet.THRESHOLDS)
                .row("Reserve", BuiltIn.SPARE_CAPACITY, TOTAL, AT_LEAST, 60_000)
                .row("NOx limit", "NOx", TOTAL, AT_MOST, 2200);
    }

    private static Filling scenarios() {
        return Filling.under(Column.SCENARIO, Column.KEEP_OPEN, Column.WASTE_TO_TREAT, "NOx limit")
                .row("Lowest cost")
                .row("Cleaner air", "", "", 1800)
                .row("Keep the island plant", "Puffin Point")
                .row("More recycling", "", new Percent(80));
    }

    private static Filling sources() {
        return Filling.under(
                        Column.SOURCE,
                        Column.SUPPLY,
                        Column.SOURCE_LATITUDE,
                        Column.SOURCE_LONGITUDE,
                        Column.SOURCE_ISLAND)
                .row("Bobbin City", 372_000, 53.38, -2.26, "")
                .row("Cockle Bay", 118_000, 54.12, -2.62, "")
                .row("Curlew Moor", 96_000, 54.72, -2.74, "")
                .row("Ferrytown", 334_000, 53.35, -2.72, "")
                .row("Lapwing Plain", 176_000, 53.05, -2.76, "")
                .row("Marram Coast", 152_000, 53.74, -2.77, "")
                .row("Osprey Dale", 58_000, 54.43, -2.98, "")
                .row("Pitside", 241_000, 53.64, -2.44, "")
                .row("Puffin Town", 42_000, 54.27, -4.47, ISLE)
                .row("Quarry Hills", 121_000, 53.11, -3.33, "")
                .row("Shuttle Vale", 172_000, 53.88, -2.14, "")
                .row("Tern Shore", 78_000, 54.48, -3.42, "")
                .row("Weaver's Edge", 60_000, 53.62, -2.02, "")
                .noting(MADE_UP);
    }

    private static Filling routes() {
        return Filling.under(Column.ROUTE_SOURCE, Column.ROUTE_PLANT, Column.COST_PER_UNIT, Column.DISTANCE)
                .row("Puffin Town", "Herringmouth", 46, 125)
                .row("Puffin Town", "Quayhaven", 52, 150)
                .noting("Ferry");
    }

    private static Filling outlets() {
        return Filling.under(Column.OUTLET, Column.OUTLET_MOST, Column.OUTLET_COST, "NOx")
                .row("Landfill", 100_000, 135, 0.0002);
    }

    private static Filling prices() {
        return Filling.blank(InputSheet.PRICES)
                .row("Staff and upkeep", "Fixed cost", Price.Kind.COST, 1)
                .row("Running cost", "Waste", Price.Kind.COST, 32)
                .row("Power price", "Power", Price.Kind.INCOME, 65)
                .row("Demolition", "Capacity", Price.Kind.CLOSING, 45);
    }

    private static Filling settings() {
        return Filling.blank(InputSheet.SETTINGS)
                .row(Setting.TRADE_OFF, "Net cost; NOx")
                .row(Setting.WASTE_TREATED, "Waste")
                .row(Setting.WASTE_CAPACITY, "Capacity")
                .row(Setting.MINIMUM_LOAD, new Percent(60))
                .row(Setting.HAULAGE_RATE, 0.22)
                .row(Setting.LONGEST_HAUL, 140)
                .row(Setting.CURRENCY, "£");
    }
}
