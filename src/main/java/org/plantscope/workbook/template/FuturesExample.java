package org.plantscope.workbook.template;

import java.util.Map;
import org.plantscope.study.Price;
import org.plantscope.study.Role;
import org.plantscope.workbook.Column;
import org.plantscope.workbook.InputFormat;
import org.plantscope.workbook.InputSheet;
import org.plantscope.workbook.Setting;
import org.plantscope.workbook.template.Filling.Percent;

/** Made-up plants, set in the English Midlands. The waste arises where it is treated today. */
final class FuturesExample {
    private static final String LOW = "Low";
    private static final String CENTRAL = "Central";
    private static final String HIGH = "High";
    private static final String REFIT = "Refit";
    private static final String AGEING = "Cinder Lock";
    private static final String CONTRACTED = "Dunnock End";

    private FuturesExample() {}

    static Map<InputSheet, Filling> fillings() {
        return Map.ofEntries(
                Map.entry(InputSheet.PLANTS, plants()),
                Map.entry(InputSheet.MEASURES, measures()),
                Map.entry(InputSheet.GOALS, RegionalExample.lowestCost()),
                Map.entry(InputSheet.SCENARIOS, scenarios()),
                Map.entry(InputSheet.OUTLETS, outlets()),
                Map.entry(InputSheet.PRICES, prices()),
                Map.entry(InputSheet.UPGRADES, upgrades()),
                Map.entry(InputSheet.YEARS, years()),
                Map.entry(InputSheet.COMMITMENTS, commitments()),
                Map.entry(InputSheet.SETTINGS, settings()));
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
                        Column.LAST_YEAR)
                .row("Alder Wharf", 80_000, 56_000, 23_000, 78, 5_600_000, 52.86, -1.72, "")
                .row("Bramble Heath", 90_000, 62_000, 27_000, 81, 5_900_000, 52.34, -1.18, "")
                .row(AGEING, 180_000, 130_000, 72_000, 148, 6_000_000, 52.74, -1.12, 2030)
                .row(CONTRACTED, 120_000, 88_000, 46_000, 97, 5_200_000, 52.28, -1.86, "")
                .row("Elmstead Forge", 300_000, 226_000, 154_000, 205, 8_900_000, 52.52, -1.78, "")
                .row("Foxglove Sidings", 260_000, 192_000, 118_000, 112, 8_100_000, 52.98, -1.28, "")
                .row("Glazier's Field", 200_000, 146_000, 86_000, 139, 6_700_000, 52.48, -1.38, "")
                .noting(Example.MADE_UP);
    }

    private static Filling measures() {
        return Filling.blank(InputSheet.MEASURES)
                .row("Capacity", Role.OTHER, "t")
                .row("Waste", Role.INPUT, "t")
                .row("Power", Role.GOOD_OUTPUT, "MWh")
                .row("NOx", Role.EMISSION, "t")
                .row("Fixed cost", Role.OTHER, "£");
    }

    private static Filling scenarios() {
        return Filling.under(Column.SCENARIO, Column.LIKELIHOOD)
                .row(LOW, new Percent(30))
                .row(CENTRAL, new Percent(50))
                .row(HIGH, new Percent(20));
    }

    private static Filling outlets() {
        return Filling.under(Column.OUTLET, Column.OUTLET_MOST, Column.OUTLET_COST)
                .row("Landfill", 40_000, 150);
    }

    private static Filling prices() {
        return Filling.blank(InputSheet.PRICES)
                .row("Staff and upkeep", "Fixed cost", Price.Kind.COST, 1)
                .row("Running cost", "Waste", Price.Kind.COST, 45)
                .row("Power price", "Power", Price.Kind.INCOME, 60)
                .row("Demolition", "Capacity", Price.Kind.CLOSING, 45);
    }

    private static Filling upgrades() {
        return Filling.under(Column.UPGRADE, Column.UPGRADE_PLANT, Column.UPGRADE_COST, Column.UPGRADE_LAST_YEAR, "NOx")
                .row(REFIT, AGEING, 24_000_000, 2050, new Percent(-50));
    }

    private static Filling years() {
        return Filling.under(Column.YEAR, Column.YEAR_SCENARIO, Column.YEAR_WASTE_TO_TREAT)
                .row(2027, "", new Percent(100))
                .row(2031, LOW, new Percent(84))
                .row(2036, LOW, new Percent(76))
                .row(2031, CENTRAL, new Percent(103))
                .row(2036, CENTRAL, new Percent(104))
                .row(2031, HIGH, new Percent(110))
                .row(2036, HIGH, new Percent(118));
    }

    private static Filling commitments() {
        return Filling.under(Column.COMMITMENT_PLANT, Column.ACTION, Column.NOT_BEFORE, InputSheetWriter.NOTES)
                .row(AGEING, REFIT, 2031, "Permits and design take four years")
                .row(CONTRACTED, InputFormat.CLOSE, 2036, "Under contract until the end of 2035");
    }

    private static Filling settings() {
        return Filling.blank(InputSheet.SETTINGS)
                .row(Setting.WASTE_TREATED, "Waste")
                .row(Setting.WASTE_CAPACITY, "Capacity")
                .row(Setting.HAULAGE_RATE, 0.2)
                .row(Setting.CURRENCY, "£")
                .row(Setting.DECIDE_AGAIN_IN, 2031);
    }
}
