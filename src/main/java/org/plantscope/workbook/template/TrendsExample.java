package org.plantscope.workbook.template;

import static org.plantscope.study.Aim.AT_LEAST;
import static org.plantscope.study.Role.EMISSION;
import static org.plantscope.study.Role.GOOD_OUTPUT;
import static org.plantscope.study.Role.INPUT;
import static org.plantscope.workbook.template.Example.MADE_UP;

import java.util.Map;
import org.plantscope.study.Threshold;
import org.plantscope.workbook.Column;
import org.plantscope.workbook.InputSheet;
import org.plantscope.workbook.Setting;

/**
 * Made-up figures for four years. Foxglove Hill is poor but improving fast, Gannetstow and Heronhithe are nearly tied,
 * Jackdaw Lane shuts, Kitechester opens, and Marlpit Vale misses a year.
 */
final class TrendsExample {
    private TrendsExample() {}

    static Map<InputSheet, Filling> fillings() {
        return Map.of(
                InputSheet.PLANTS,
                plants(),
                InputSheet.MEASURES,
                Filling.blank(InputSheet.MEASURES)
                        .row("Waste", INPUT, "t")
                        .row("Power", GOOD_OUTPUT, "MWh")
                        .row("NOx", EMISSION, "t"),
                InputSheet.THRESHOLDS,
                Filling.blank(InputSheet.THRESHOLDS)
                        .row("Enough waste burnt", "Waste", Threshold.Scope.TOTAL, AT_LEAST, 2_500_000),
                InputSheet.SCENARIOS,
                Filling.under(Column.SCENARIO, Column.MAX_PLANTS).row("Close three", 9),
                InputSheet.SETTINGS,
                Filling.blank(InputSheet.SETTINGS)
                        .row(Setting.MORE_SCORES, "radial; super-efficiency; slacks-based; cross-efficiency; bootstrap")
                        .row(Setting.DATA_UNCERTAINTY, 0.03));
    }

    private static Filling plants() {
        return Filling.under(Column.PLANT, Column.PERIOD, "Waste", "Power", "NOx")
                .row("Ashenford", "2021", 315_000, 207_900, 290)
                .row("Ashenford", "2022", 312_000, 209_000, 281)
                .row("Ashenford", "2023", 318_000, 219_400, 280)
                .row("Ashenford", "2024", 313_000, 219_100, 269)
                .row("Brackenby", "2021", 205_000, 114_800, 123)
                .row("Brackenby", "2022", 209_000, 119_100, 121)
                .row("Brackenby", "2023", 215_000, 124_700, 120)
                .row("Brackenby", "2024", 214_000, 126_300, 116)
                .row("Clovermouth", "2021", 457_000, 278_800, 402)
                .row("Clovermouth", "2022", 442_000, 274_000, 385)
                .row("Clovermouth", "2023", 451_000, 279_600, 383)
                .row("Clovermouth", "2024", 444_000, 284_200, 369)
                .row("Dunlinsea", "2021", 137_000, 75_400, 107)
                .row("Dunlinsea", "2022", 137_000, 75_400, 105)
                .row("Dunlinsea", "2023", 138_000, 77_300, 105)
                .row("Dunlinsea", "2024", 144_000, 80_600, 111)
                .row("Eiderwick", "2021", 530_000, 318_000, 541)
                .row("Eiderwick", "2022", 530_000, 318_000, 535)
                .row("Eiderwick", "2023", 529_000, 322_700, 529)
                .row("Eiderwick", "2024", 510_000, 306_000, 515)
                .row("Foxglove Hill", "2021", 178_000, 67_600, 242)
                .row("Foxglove Hill", "2022", 181_000, 70_600, 241)
                .row("Foxglove Hill", "2023", 183_000, 78_700, 220)
                .row("Foxglove Hill", "2024", 184_000, 90_200, 195)
                .row("Gannetstow", "2021", 266_000, 149_000, 263)
                .row("Gannetstow", "2022", 254_000, 139_700, 257)
                .row("Gannetstow", "2023", 262_000, 142_800, 267)
                .row("Gannetstow", "2024", 263_000, 139_400, 274)
                .row("Heronhithe", "2021", 230_000, 121_900, 225)
                .row("Heronhithe", "2022", 226_000, 119_800, 224)
                .row("Heronhithe", "2023", 230_000, 123_000, 228)
                .row("Heronhithe", "2024", 224_000, 117_600, 226)
                .row("Ivyminster", "2021", 113_000, 53_100, 124)
                .row("Ivyminster", "2022", 112_000, 51_500, 127)
                .row("Ivyminster", "2023", 110_000, 49_500, 126)
                .row("Ivyminster", "2024", 109_000, 46_900, 129)
                .row("Jackdaw Lane", "2021", 97_000, 39_800, 121)
                .row("Jackdaw Lane", "2022", 95_000, 38_000, 122)
                .row("Kitechester", "2023", 307_000, 193_400, 233)
                .row("Kitechester", "2024", 306_000, 202_000, 220)
                .row("Linnetwold", "2021", 380_000, 220_400, 327)
                .row("Linnetwold", "2022", 378_000, 223_000, 321)
                .row("Linnetwold", "2023", 382_000, 229_200, 313)
                .row("Linnetwold", "2024", 378_000, 230_600, 306)
                .row("Marlpit Vale", "2021", 157_000, 89_500, 141)
                .row("Marlpit Vale", "2023", 158_000, 93_200, 133)
                .row("Marlpit Vale", "2024", 163_000, 97_800, 135)
                .noting(MADE_UP);
    }
}
