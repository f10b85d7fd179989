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
import org.plantscope.study.Threshold;
import org.plantscope.workbook.Column;
import org.plantscope.workbook.InputSheet;

/**
 * Made-up figures for a year of 22 plants. Six plants are each best at something, and the others are blends of those
 * six, made worse. With this many emissions, figures drawn at random would give nearly every plant a score of 1.
 */
final class EmissionsExample {
    private EmissionsExample() {}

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
                scenarios());
    }

    private static Filling plants() {
        return Filling.under(
                        Column.PLANT,
                        Column.STATUS,
                        "Capacity",
                        "Waste",
                        "Power",
                        "Heat",
                        "NOx",
                        "SO2",
                        "Dust",
                        "HCl",
                        "Bottom ash",
                        "Availability")
                .row("Amberwick", OPERATING, 360_000, 337_000, 185_000, 0, 330, 55.3, 3.66, 15.2, 81_900, 89.2)
                .row("Bramblemouth", OPERATING, 180_000, 151_000, 73_000, 0, 161, 28.3, 1.79, 7.4, 40_200, 82.7)
                .row("Cinderby", OPERATING, 360_000, 313_000, 174_000, 0, 320, 57.5, 3.65, 14.3, 76_400, 85.4)
                .row("Dapplemere", OPERATING, 500_000, 462_000, 236_000, 0, 479, 56.5, 5.36, 19.6, 111_000, 89.3)
                .row("Emberstow", OPERATING, 330_000, 323_000, 233_000, 0, 307, 61.4, 3.88, 15.5, 71_100, 91.3)
                .row("Fernhithe", OPERATING, 340_000, 323_000, 185_000, 47_600, 267, 52.6, 2.57, 11.7, 64_800, 90.3)
                .row("Gorsewold", OPERATING, 120_000, 106_000, 53_800, 6040, 115, 20.8, 1.33, 5.5, 29_000, 86.8)
                .row("Hazelmouth", OPERATING, 200_000, 188_000, 82_700, 117_000, 162, 28.2, 1.69, 2.1, 39_500, 92.7)
                .row("Inglewick", OPERATING, 130_000, 124_000, 74_200, 0, 96.2, 16.1, 1.1, 4.8, 25_300, 95.2)
                .row("Juniperby", OPERATING, 180_000, 166_000, 94_200, 0, 168, 32.8, 1.62, 8.1, 39_600, 88.9)
                .row("Kestrelby", OPERATING, 330_000, 320_000, 211_000, 0, 166, 54.4, 2.88, 12.8, 64_000, 93)
                .row("Larkminster", OPERATING, 440_000, 380_000, 187_000, 0, 379, 68.9, 3.84, 19.4, 103_000, 85.1)
                .row("Mossminster", OPERATING, 230_000, 216_000, 129_000, 17_400, 173, 25.6, 2.14, 8.1, 45_600, 91.1)
                .row("Nettlemouth", OPERATING, 690_000, 619_000, 327_000, 0, 665, 119.2, 7.31, 29.4, 159_000, 87.3)
                .row("Otterwold", OPERATING, 350_000, 329_000, 171_000, 0, 341, 56.9, 3.56, 14.4, 78_500, 89.6)
                .row("Puffinsea", OPERATING, 150_000, 140_000, 83_500, 0, 121, 21.8, 1.23, 5.5, 30_200, 90)
                .row("Quillchester", OPERATING, 320_000, 304_000, 188_000, 15_200, 274, 15.2, 3.04, 10.9, 63_800, 91.4)
                .row("Rookhithe", OPERATING, 300_000, 288_000, 167_000, 46_100, 230, 40.3, 2.3, 9.8, 40_300, 93.9)
                .row("Sootbury", OPERATING, 360_000, 346_000, 208_000, 0, 291, 55.4, 1.04, 14.5, 69_200, 91)
                .row("Thistlemouth", OPERATING, 390_000, 345_000, 166_000, 0, 365, 60.1, 3.89, 13.9, 89_300, 87.5)
                .row("Umberstow", OPERATING, 420_000, 379_000, 212_000, 0, 355, 59.3, 3.03, 16.4, 86_300, 87)
                .row("Voleminster", OPERATING, 120_000, 106_000, 62_600, 0, 101, 20.4, 1.25, 5, 24_600, 86.6)
                .noting(MADE_UP);
    }

    private static Filling measures() {
        return Filling.blank(InputSheet.MEASURES)
                .row("Capacity", INPUT, "t")
                .row("Waste", INPUT, "t")
                .row("Power", GOOD_OUTPUT, "MWh")
                .row("Heat", GOOD_OUTPUT, "MWh")
                .row("NOx", EMISSION, "t")
                .row("SO2", EMISSION, "t")
                .row("Dust", EMISSION, "t")
                .row("HCl", EMISSION, "t")
                .row("Bottom ash", EMISSION, "t")
                .row("Availability", OTHER, "%");
    }

    private static Filling goals() {
        return Filling.blank(InputSheet.GOALS)
                .row("Fleet NOx", "NOx", AT_MOST, 5900, Goal.Scope.TOTAL, 2, Aspect.ENVIRONMENTAL, 1)
                .row("Fleet SO2", "SO2", AT_MOST, 1010, Goal.Scope.TOTAL, 1, Aspect.ENVIRONMENTAL, 1)
                .row("Benchmark dust", "Dust", AT_MOST, 1.6, Goal.Scope.BENCHMARK, 1, Aspect.ENVIRONMENTAL, 1)
                .row("Benchmark HCl", "HCl", AT_MOST, 9, Goal.Scope.BENCHMARK, 1, Aspect.ENVIRONMENTAL, 1)
                .row("Benchmark power", "Power", AT_LEAST, 150_000, Goal.Scope.BENCHMARK, 1, Aspect.FINANCIAL, 1);
    }

    private static Filling thresholds() {
        return Filling.blank(InputSheet.THRESHOLDS)
                .row("Enough capacity", "Capacity", Threshold.Scope.TOTAL, AT_LEAST, 4_600_000)
                .row("Enough power", "Power", Threshold.Scope.TOTAL, AT_LEAST, 2_950_000, "Power or availability")
                .row(
                        "Reliable fleet",
                        "Availability",
                        Threshold.Scope.AVERAGE,
                        AT_LEAST,
                        90.5,
                        "Power or availability");
    }

    private static Filling scenarios() {
        return Filling.under(Column.SCENARIO, Column.MAX_PLANTS, "Fleet NOx", "Fleet SO2")
                .row("At most 22", 22, 5900, 1010)
                .row("At most 21", 21, 5660, 968)
                .row("At most 20", 20, 5420, 926)
                .row("At most 19", 19, 5180, 884)
                .row("At most 18", 18, 4940, 842)
                .row("At most 17", 17, 4700, 800)
                .row("At most 16", 16, 4460, 758)
                .row("At most 15", 15, 4220, 716)
                .row("At most 14", 14, 3980, 674)
                .row("At most 13", 13, 3740, 632);
    }
}
