package org.plantscope.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plantscope.report.MadeUp.atMost;
import static org.plantscope.report.MadeUp.solved;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFClientAnchor;
import org.apache.poi.xssf.usermodel.XSSFShape;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTBarSer;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTPlotArea;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTScaling;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTStrVal;
import org.plantscope.study.Aim;
import org.plantscope.study.ExtraScore;
import org.plantscope.study.Goal;
import org.plantscope.study.Role;
import org.plantscope.study.Scenario;
import org.plantscope.study.Status;
import org.plantscope.study.Study;
import org.plantscope.testing.Studies;
import org.plantscope.testing.StudyBuilder;

/** How the sheets come out on A4, worked out from their widths, heights and print set-up. */
class PrintingTest {
    /** Points to a unit of column width, as LibreOffice prints with Calibri's metrics and with DejaVu Sans. */
    private static final double NARROW_FONT = 5.6;

    private static final double WIDE_FONT = 7.05;
    private static final int PLANTS = 45;
    private static final Written LONG_NAMES = Written.of(solved(longNames()));
    private static final Written MANY_SCENARIOS = Written.of(solved(MadeUp.study(
            MadeUp.fleet(6),
            IntStream.range(0, 30)
                    .mapToObj(index -> atMost("Scenario " + index, 1 + index % 6))
                    .toArray(Scenario[]::new))));

    static final List<Named<Written>> WORKBOOKS =
            List.of(Named.of("long names", LONG_NAMES), Named.of("many scenarios", MANY_SCENARIOS));

    @ParameterizedTest
    @FieldSource("WORKBOOKS")
    void textPrintsAtSevenPointsEvenInAWideFont(Written written) {
        assertThat(sheets(written))
                .allSatisfy(sheet -> assertThat(11 * scale(sheet, isKeptUpright(sheet) ? NARROW_FONT : WIDE_FONT))
                        .as(sheet.getSheetName())
                        .isGreaterThanOrEqualTo(7));
    }

    @ParameterizedTest
    @FieldSource("WORKBOOKS")
    void aPartedSheetSpillsNoColumnAndCutsNoParagraph(Written written) {
        assertThat(sheets(written))
                .filteredOn(sheet -> !sheet.getFitToPage())
                .isNotEmpty()
                .allSatisfy(sheet -> {
                    int from = 1;
                    for (int last : sheet.getColumnBreaks()) {
                        assertSheetOfPaperTakes(sheet, from, last + 1);
                        from = last + 1;
                    }
                    assertSheetOfPaperTakes(sheet, from, columns(sheet));
                    assertThat(sheet.getMergedRegions())
                            .isNotEmpty()
                            .allMatch(text -> text.getLastColumn() <= sheet.getColumnBreaks()[0]);
                });
    }

    @ParameterizedTest
    @FieldSource("WORKBOOKS")
    void theSummarysChartEndsOnItsFirstSheetOfLetterPaper(Written written) {
        XSSFSheet summary = written.workbook().getSheet("Summary");
        int end = ((XSSFClientAnchor)
                        summary.getDrawingPatriarch().getShapes().get(0).getAnchor())
                .getRow2();
        double height = IntStream.range(0, end)
                .mapToDouble(row -> summary.getRow(row).getHeightInPoints())
                .sum();

        assertThat(summary.getPrintSetup().getLandscape()).isFalse();
        assertThat(IntStream.of(summary.getRowBreaks())).allMatch(last -> last + 1 >= end);
        assertThat(height * (612 - 72) / (NARROW_FONT * width(summary, 0, columns(summary))))
                .isLessThan(792 - 2 * 72 * summary.getMargin(PageMargin.TOP));
    }

    @Test
    void theYearsExampleKeepsItsMapAndItsCashFigureOnTheFirstSheetOfPaper() throws IOException {
        Study study = Studies.read(Path.of("excel-templates", "plantscope-example-years.xlsx"));
        Written written = Written.of(Studies.run(study));
        XSSFSheet summary = written.workbook().getSheet("Summary");
        int map = summary.getDrawingPatriarch()
                .getCTDrawing()
                .getOneCellAnchorArray(0)
                .getFrom()
                .getRow();

        assertThat(summary.getRowBreaks()[0]).isGreaterThan(map);
        assertThat(written.rows("Summary").subList(0, map)).anyMatch(row -> row.contains("In cash"));
    }

    @Test
    void scoresKeepsItsNotesBesideTheScores() {
        XSSFSheet scores = LONG_NAMES.workbook().getSheet("Scores");

        assertThat(IntStream.of(scores.getColumnBreaks())
                        .mapToObj(last -> scores.getRow(2).getCell(last).getStringCellValue()))
                .containsExactly("Note");
    }

    @Test
    void noChartIsCutByTheEndOfThePaper() {
        assertThat(sheets(LONG_NAMES))
                .filteredOn(sheet -> sheet.getDrawingPatriarch() != null)
                .hasSizeGreaterThan(4)
                .allSatisfy(sheet -> {
                    for (XSSFShape shape : sheet.getDrawingPatriarch().getShapes()) {
                        XSSFClientAnchor chart = (XSSFClientAnchor) shape.getAnchor();
                        int top = IntStream.of(sheet.getRowBreaks())
                                .map(last -> last + 1)
                                .filter(first -> first < chart.getRow2())
                                .max()
                                .orElse(0);
                        double height = IntStream.range(top, chart.getRow2())
                                .mapToDouble(row -> sheet.getRow(row).getHeightInPoints())
                                .sum();
                        assertThat(top).isLessThanOrEqualTo(chart.getRow1());
                        assertThat(height * scale(sheet, NARROW_FONT))
                                .as(sheet.getSheetName())
                                .isLessThan((sheet.getPrintSetup().getLandscape() ? 595 : 842)
                                        - 2 * 72 * sheet.getMargin(PageMargin.TOP));
                    }
                });
    }

    @Test
    void theHalvesOfATallChartShowEveryPlantOnOneScale() {
        List<CTPlotArea> halves = barPlots(LONG_NAMES.workbook().getSheet("Trends"));
        List<String> names = new ArrayList<>();
        halves.forEach(half -> bars(half).getCat().getStrRef().getStrCache().getPtList().stream()
                .map(CTStrVal::getV)
                .forEach(names::add));

        assertThat(halves).hasSize(2);
        assertThat(names).hasSize(PLANTS).doesNotHaveDuplicates();
        assertThat(halves.get(1).getValAxArray(0).getScaling().xmlText())
                .isEqualTo(halves.get(0).getValAxArray(0).getScaling().xmlText());
    }

    @Test
    void theFigureAtTheEndOfABarHasRoomInsideThePlot() {
        assertThat(sheets(LONG_NAMES).stream().flatMap(sheet -> barPlots(sheet).stream()))
                .filteredOn(plot -> bars(plot).isSetDLbls())
                .hasSizeGreaterThan(3)
                .allSatisfy(plot -> {
                    CTScaling axis = plot.getValAxArray(0).getScaling();
                    double min = axis.getMin().getVal();
                    double max = axis.getMax().getVal();
                    assertThat(bars(plot).getVal().getNumRef().getNumCache().getPtList())
                            .extracting(point -> Double.parseDouble(point.getV()))
                            .allMatch(value -> (value < 0 ? value - min : max - value) > 0.08 * (max - min));
                });
    }

    @Test
    void thatRoomPutsNoMarkAboveOneOnAScaleOfScoresOrShares() {
        assertThat(Stream.of(LONG_NAMES, MANY_SCENARIOS)
                        .flatMap(written -> barPlots(written.workbook().getSheet("Charts")).stream()))
                .as("scores in both, and shares only where there are several plans")
                .hasSize(3)
                .extracting(plot -> plot.getValAxArray(0))
                .allSatisfy(axis -> assertThat(axis.getScaling().getMax().getVal())
                        .isStrictlyBetween(1.0, 1 + axis.getMajorUnit().getVal()));
    }

    /** For the screen first: sideways it would be too wide for one. */
    private static boolean isKeptUpright(XSSFSheet sheet) {
        return sheet.getSheetName().equals("Try it");
    }

    private static Study longNames() {
        StudyBuilder study = StudyBuilder.fuelPowerNox()
                .measures(Role.EMISSION, "SO2")
                .moreScores(ExtraScore.values())
                .uncertainty(0.02);
        Random random = new Random(1);
        for (int period = 0; period < 2; period++) {
            for (int plant = 0; plant < PLANTS; plant++) {
                study.plant(
                        "Upper Wendle County Resource Recovery " + plant,
                        random.nextInt(5_000_000, 9_000_000),
                        random.nextInt(200_000, 900_000),
                        random.nextInt(200, 900),
                        random.nextInt(20, 90));
            }
            if (period == 1) {
                study.plant("Lower Wendle", Status.CANDIDATE, 6_000_000, 500_000, 500, 50);
            }
            study.period(String.valueOf(2020 + period));
        }
        return study.maxPlants(PLANTS - 3)
                .goal("Power", Aim.AT_LEAST, 1, Goal.Scope.TOTAL)
                .build();
    }

    private static void assertSheetOfPaperTakes(XSSFSheet sheet, int from, int to) {
        assertThat((width(sheet, 0, 1) + width(sheet, from, to)) * WIDE_FONT * scale(sheet, WIDE_FONT))
                .as("%s from column %d", sheet.getSheetName(), from)
                .isLessThan(across(sheet));
    }

    private static List<XSSFSheet> sheets(Written written) {
        return written.sheetNames().stream()
                .filter(name -> !name.equals("Plants"))
                .map(written.workbook()::getSheet)
                .toList();
    }

    private static List<CTPlotArea> barPlots(XSSFSheet sheet) {
        List<XSSFChart> charts = sheet.getDrawingPatriarch() == null
                ? List.of()
                : sheet.getDrawingPatriarch().getCharts();
        return charts.stream()
                .map(chart -> chart.getCTChart().getPlotArea())
                .filter(plot -> plot.sizeOfBarChartArray() > 0)
                .toList();
    }

    private static CTBarSer bars(CTPlotArea plot) {
        return plot.getBarChartArray(0).getSerArray(0);
    }

    private static double scale(XSSFSheet sheet, double font) {
        return sheet.getFitToPage()
                ? Math.min(1, across(sheet) / (font * width(sheet, 0, columns(sheet))))
                : sheet.getPrintSetup().getScale() / 100.0;
    }

    private static double across(XSSFSheet sheet) {
        return (sheet.getPrintSetup().getLandscape() ? 842 : 595) - 72;
    }

    private static int columns(XSSFSheet sheet) {
        return sheet.getCTWorksheet().getColsArray(0).sizeOfColArray();
    }

    private static double width(XSSFSheet sheet, int from, int to) {
        return IntStream.range(from, to).map(sheet::getColumnWidth).sum() / 256.0;
    }
}
