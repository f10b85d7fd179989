package org.plantscope.workbook.template;

import static org.plantscope.study.Aim.AT_LEAST;
import static org.plantscope.study.Aim.AT_MOST;
import static org.plantscope.study.Role.EMISSION;
import static org.plantscope.study.Role.GOOD_OUTPUT;
import static org.plantscope.study.Role.INPUT;
import static org.plantscope.study.Role.OTHER;
import static org.plantscope.study.Status.OPERATING;
import static org.plantscope.workbook.template.Example.MADE_UP;

import java.util.Map;
import org.plantscope.study.Aspect;
import org.plantscope.study.Goal;
import org.plantscope.study.Status;
import org.plantscope.study.Threshold;
import org.plantscope.workbook.Column;
import org.plantscope.workbook.InputSheet;
import org.plantscope.workbook.Setting;

/**
 * Made-up figures for a year of a region's plants, districts and roads. The candidate is clean but dear, and the
 * cheapest plants are in towns, so the plan turns on the aspect weights.
 */
final class HaulageExample {
    private HaulageExample() {}

    static Map<InputSheet, Filling> fillings() {
        return Map.of(
                InputSheet.PLANTS,
                plants(),
                InputSheet.MEASURES,
                measures(),
                InputSheet.GOALS,
                goals(),
                InputSheet.THRESHOLDS,
                thresholds(),
                InputSheet.SCENARIOS,
                scenarios(),
                InputSheet.SOURCES,
                sources(),
                InputSheet.ROUTES,
                routes(),
                InputSheet.SETTINGS,
                settings());
    }

    private static Filling plants() {
        return Filling.under(
                        Column.PLANT,
                        Column.STATUS,
                        "Capacity",
                        "Yearly cost",
                        "Power",
                        "NOx",
                        "Waste needed",
                        "Haulage budget",
                        "Residents nearby")
                .row("Alderwick", OPERATING, 220_000, 9.2, 128_000, 172, 200_000, 3_000_000, 4200)
                .row("Birchmouth", OPERATING, 160_000, 8.1, 78_000, 148, 145_000, 2_200_000, 2100)
                .row("Cedarstow", OPERATING, 300_000, 11.4, 198_000, 268, 280_000, 4_200_000, 21_500)
                .row("Damsonby", OPERATING, 140_000, 6.9, 72_000, 118, 125_000, 2_000_000, 1500)
                .row("Elmhithe", OPERATING, 260_000, 11.8, 131_000, 238, 235_000, 3_400_000, 12_800)
                .row("Figminster", OPERATING, 180_000, 7.2, 116_000, 116, 168_000, 2_000_000, 18_400)
                .row("Hollywold", OPERATING, 200_000, 9.9, 97_000, 184, 178_000, 3_000_000, 900)
                .row("Limechester", OPERATING, 150_000, 6.6, 86_000, 98, 138_000, 2_100_000, 4600)
                .row("Maplesea", OPERATING, 240_000, 11.2, 118_000, 226, 214_000, 3_100_000, 3300)
                .row("Pearmouth", OPERATING, 190_000, 8.4, 104_000, 161, 175_000, 2_600_000, 7400)
                .row("Rowanhithe", OPERATING, 120_000, 6.3, 57_000, 112, 106_000, 1_400_000, 15_200)
                .row("Willowstow", OPERATING, 170_000, 7.8, 92_000, 150, 156_000, 2_700_000, 2600)
                .row("Yewbury Park", Status.CANDIDATE, 320_000, 19.5, 214_000, 150, 300_000, 4_400_000, 11_000)
                .noting(MADE_UP);
    }

    private static Filling measures() {
        return Filling.blank(InputSheet.MEASURES)
                .row("Capacity", INPUT, "t")
                .row("Yearly cost", INPUT, "£m")
                .row("Power", GOOD_OUTPUT, "MWh")
                .row("NOx", EMISSION, "t")
                .row("Waste needed", OTHER, "t")
                .row("Haulage budget", OTHER, "£")
                .row("Residents nearby", OTHER, "people");
    }

    private static Filling goals() {
        return Filling.blank(InputSheet.GOALS)
                .row("Fleet NOx", "NOx", AT_MOST, 1400, Goal.Scope.TOTAL, 1, Aspect.ENVIRONMENTAL, 1)
                .row("Fleet cost", "Yearly cost", AT_MOST, 84, Goal.Scope.TOTAL, 1, Aspect.FINANCIAL, 1)
                .row("Few neighbours", "Residents nearby", AT_MOST, 50_000, Goal.Scope.TOTAL, 1, Aspect.SOCIAL, 1);
    }

    private static Filling thresholds() {
        return Filling.blank(InputSheet.THRESHOLDS)
                .row("Burn enough", "Waste needed", Threshold.Scope.TOTAL, AT_LEAST, 1_750_000);
    }

    private static Filling scenarios() {
        return Filling.under(
                        Column.SCENARIO,
                        Column.CLOSE,
                        Column.ENVIRONMENTAL_WEIGHT,
                        Column.FINANCIAL_WEIGHT,
                        Column.SOCIAL_WEIGHT)
                .row("Balanced", "", 1, 1, 1)
                .row("Environment first", "", 8, 1, 1)
                .row("Money first", "", 1, 8, 1)
                .row("Residents first", "", 1, 1, 8)
                .row("No new plant", "Yewbury Park", 1, 1, 1);
    }

    private static Filling sources() {
        return Filling.blank(InputSheet.SOURCES)
                .row("North Borough", 420_000)
                .row("Moor District", 360_000)
                .row("West Borough", 400_000)
                .row("Central City", 520_000)
                .row("South Coast", 340_000)
                .row("East Vale", 400_000);
    }

    private static Filling routes() {
        return Filling.blank(InputSheet.ROUTES)
                .row("North Borough", "Alderwick", 13, 30_000)
                .row("North Borough", "Birchmouth", 8, 30_000)
                .row("North Borough", "Cedarstow", 16, 60_000, 20_000)
                .row("North Borough", "Elmhithe", 19, 60_000, 20_000, 120_000)
                .row("North Borough", "Yewbury Park", 21, 60_000, 20_000, 120_000)
                .row("Moor District", "Cedarstow", 15, 30_000)
                .row("Moor District", "Damsonby", 10, 30_000)
                .row("Moor District", "Hollywold", 17, 60_000, 20_000)
                .row("Moor District", "Yewbury Park", 15, 30_000)
                .row("West Borough", "Alderwick", 20, 60_000, 20_000, 120_000)
                .row("West Borough", "Elmhithe", 11, 30_000)
                .row("West Borough", "Figminster", 19, 60_000, 20_000, 120_000)
                .row("West Borough", "Limechester", 15, 30_000)
                .row("West Borough", "Maplesea", 19, 60_000, 20_000, 120_000)
                .row("Central City", "Birchmouth", 21, 60_000, 20_000, 120_000)
                .row("Central City", "Cedarstow", 16, 60_000, 20_000)
                .row("Central City", "Damsonby", 21, 60_000, 20_000, 120_000)
                .row("Central City", "Elmhithe", 18, 60_000, 20_000, 120_000)
                .row("Central City", "Figminster", 9, 30_000)
                .row("Central City", "Maplesea", 19, 60_000, 20_000, 120_000)
                .row("Central City", "Rowanhithe", 13, 30_000)
                .row("Central City", "Willowstow", 24, 60_000, 20_000, 120_000)
                .row("Central City", "Yewbury Park", 11, 30_000)
                .row("South Coast", "Limechester", 16, 60_000, 20_000)
                .row("South Coast", "Maplesea", 10, 30_000)
                .row("South Coast", "Pearmouth", 18, 60_000, 20_000, 120_000)
                .row("East Vale", "Hollywold", 16, 60_000, 20_000)
                .row("East Vale", "Pearmouth", 14, 30_000)
                .row("East Vale", "Rowanhithe", 16, 60_000, 20_000)
                .row("East Vale", "Willowstow", 10, 30_000);
    }

    private static Filling settings() {
        return Filling.blank(InputSheet.SETTINGS)
                .row(Setting.WASTE_DEMAND, "Waste needed")
                .row(Setting.TRANSPORT_BUDGET, "Haulage budget");
    }
}
