package org.plantscope.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.plantscope.report.MadeUp.atMost;
import static org.plantscope.report.MadeUp.clean;
import static org.plantscope.report.MadeUp.fourPlants;
import static org.plantscope.report.MadeUp.needing;
import static org.plantscope.report.MadeUp.plant;
import static org.plantscope.report.MadeUp.solved;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFClientAnchor;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.apache.poi.xssf.usermodel.XSSFShape;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.xmlbeans.XmlError;
import org.apache.xmlbeans.XmlObject;
import org.apache.xmlbeans.XmlOptions;
import org.apache.xmlbeans.impl.schema.DocumentFactory;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTNumRef;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTNumVal;
import org.openxmlformats.schemas.drawingml.x2006.chart.ChartSpaceDocument;
import org.openxmlformats.schemas.drawingml.x2006.spreadsheetDrawing.WsDrDocument;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.StyleSheetDocument;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.WorkbookDocument;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.WorksheetDocument;
import org.plantscope.study.Role;
import org.plantscope.testing.StudyBuilder;

/** What Excel would refuse or repair, checked without Excel. */
class WellFormedTest {
    private static final String LONG_NAME = "Long ".repeat(8000) + "name";
    private static final Written AWKWARD = Written.of(solved(MadeUp.study(
            List.of(
                    plant("=1+1", 100, 10, 94),
                    plant("Bell\u0007 \ud800", 80, 20, 90),
                    plant("_x0041_", 70, 30, 76),
                    plant(LONG_NAME, 50, 40, 80)),
            clean("'R&D' [a/b]: " + "&".repeat(300)),
            atMost("Bob's \u0001plan", 3))));
    private static final Written LARGE =
            Written.of(solved(MadeUp.study(MadeUp.fleet(150), atMost("Most", 140), atMost("Half", 75))));

    static final List<Named<Written>> WORKBOOKS = List.of(
            Named.of(
                    "every kind of sheet",
                    Written.of(solved(MadeUp.withHaulage(MadeUp.withCandidate(
                            fourPlants(clean("Clean"), atMost("Three", 3), needing("Too much", 999, 4)), 90, 5))))),
            Named.of("one plant", Written.of(solved(MadeUp.study(List.of(plant("Only", 1, 0, 0)), atMost("Base", 1))))),
            Named.of(
                    "extreme figures",
                    Written.of(solved(MadeUp.study(
                            List.of(plant("Ash", 1e17, 1e-9, 0), plant("Birch", 8e16, 3e-9, 0), plant("Idle", 0, 0, 0)),
                            atMost("One", 1))))),
            Named.of("trends, more scores and draws", Written.of(solved(MadeUp.askingEverything(5, 3)))),
            Named.of("the same for many plants", Written.of(solved(MadeUp.askingEverything(70, 2)))),
            Named.of("flows and a trade-off", Written.of(solved(MadeUpFlows.rich()))),
            Named.of("years", Written.of(solved(MadeUpFlows.dated()))),
            Named.of("awkward text", AWKWARD),
            Named.of("many plants", LARGE));

    private static final Map<String, DocumentFactory<?>> SCHEMAS = Map.of(
            "xl/charts/chart", ChartSpaceDocument.Factory,
            "xl/drawings/drawing", WsDrDocument.Factory,
            "xl/worksheets/sheet", WorksheetDocument.Factory,
            "xl/styles.xml", StyleSheetDocument.Factory,
            "xl/workbook.xml", WorkbookDocument.Factory);

    @ParameterizedTest
    @FieldSource("WORKBOOKS")
    void everyPartFollowsItsSchema(Written written) throws Exception {
        Map<String, byte[]> parts = written.parts();
        for (Map.Entry<String, DocumentFactory<?>> schema : SCHEMAS.entrySet()) {
            List<String> names = parts.keySet().stream()
                    .filter(name -> name.startsWith(schema.getKey()))
                    .toList();
            assertThat(names).as(schema.getKey()).isNotEmpty();
            for (String name : names) {
                List<XmlError> errors = new ArrayList<>();
                XmlObject part = (XmlObject) schema.getValue().parse(new String(parts.get(name), UTF_8));
                part.validate(new XmlOptions().setErrorListener(errors));
                assertThat(errors).as(name).isEmpty();
            }
        }
    }

    @ParameterizedTest
    @FieldSource("WORKBOOKS")
    void noChartCoversACell(Written written) {
        assertThat(drawings(written)).isNotEmpty().allSatisfy(drawing -> {
            for (XSSFShape shape : drawing.getShapes()) {
                XSSFClientAnchor anchor = (XSSFClientAnchor) shape.getAnchor();
                assertThat(anchor.getRow2() - anchor.getRow1()).isBetween(8, 60);
                for (int row = anchor.getRow1(); row < anchor.getRow2(); row++) {
                    assertThat(drawing.getSheet().getRow(row).getPhysicalNumberOfCells())
                            .isZero();
                }
            }
        });
    }

    @ParameterizedTest
    @FieldSource("WORKBOOKS")
    void everyChartDrawsTheCellsThatItNames(Written written) {
        List<XSSFChart> charts = drawings(written).stream()
                .flatMap(drawing -> drawing.getCharts().stream())
                .toList();
        List<CTNumRef> series = charts.stream()
                .flatMap(
                        chart -> Stream.of(
                                chart.getCTChartSpace()
                                        .selectPath(
                                                "declare namespace c='http://schemas.openxmlformats.org/drawingml/2006/chart' .//c:numRef")))
                .map(CTNumRef.class::cast)
                .toList();

        assertThat(series).hasSizeGreaterThanOrEqualTo(charts.size());
        for (CTNumRef numbers : series) {
            CellReference[] cells =
                    new AreaReference(numbers.getF(), SpreadsheetVersion.EXCEL2007).getAllReferencedCells();
            for (CTNumVal point : numbers.getNumCache().getPtList()) {
                CellReference at = cells[(int) point.getIdx()];
                assertThat(written.workbook()
                                .getSheet(at.getSheetName())
                                .getRow(at.getRow())
                                .getCell(at.getCol())
                                .getNumericCellValue())
                        .isEqualTo(Double.parseDouble(point.getV()));
            }
        }
    }

    @Test
    void aLargeFleetIsCountedInBandsThatLeaveNoPlantOut() {
        List<String> rows = LARGE.rows("Charts");
        int header = rows.indexOf("Strict efficiency | Plants");

        assertThat(rows.subList(header + 1, header + 12).stream()
                        .mapToInt(row -> Integer.parseInt(row.replaceAll(".* ", "")))
                        .sum())
                .isEqualTo(150);
        assertThat(rows).contains("never | 10", "40–60% | 65", "always | 75");
    }

    @Test
    void aWideScoresSheetIsNeverPartedBetweenAFigureAndItsTarget() {
        String[] emissions =
                IntStream.range(0, 20).mapToObj(index -> "Emission " + index).toArray(String[]::new);
        Written written = Written.of(solved(StudyBuilder.fuelPowerNox()
                .measures(Role.EMISSION, emissions)
                .plant("Only", DoubleStream.generate(() -> 1000).limit(23).toArray())
                .scoresOnly()));
        XSSFSheet sheet = written.workbook().getSheet("Scores");

        assertThat(sheet.getFitToPage()).isFalse();
        assertThat(IntStream.of(sheet.getColumnBreaks())
                        .mapToObj(last -> sheet.getRow(2).getCell(last + 1).getStringCellValue()))
                .hasSizeGreaterThan(2)
                .startsWith("Fuel now")
                .allMatch(header -> header.endsWith(" now"));
    }

    @Test
    void textStaysTextWithinExcelsLimits() {
        assertThat(AWKWARD.rows("Scores"))
                .extracting(row -> row.substring(0, Math.min(7, row.length())))
                .contains("=1+1 | ", "Bell | ", "_x0041_");
        for (Sheet sheet : AWKWARD.workbook()) {
            sheet.forEach(row -> row.forEach(cell -> {
                if (cell.getCellType() == CellType.FORMULA) {
                    assertThat(sheet.getSheetName()).isEqualTo("Try it");
                    assertThat(cell.getCellFormula())
                            .doesNotContain("1+1", "Bell")
                            .hasSizeLessThan(1000);
                }
                assertThat(cell.toString().length()).isLessThanOrEqualTo(32_767);
                assertThat(row.getHeightInPoints()).isLessThanOrEqualTo(409);
            }));
        }
    }

    @Test
    void anAmpersandInANameStartsNoPrintCode() {
        String header = AWKWARD.workbook()
                .getSheetAt(4)
                .getCTWorksheet()
                .getHeaderFooter()
                .getOddHeader();

        assertThat(header).startsWith("&R'R&&D'").hasSizeLessThan(255);
        assertThat(header.substring(2).replace("&&", "")).doesNotContain("&");
    }

    private static List<XSSFDrawing> drawings(Written written) {
        return written.sheetNames().stream()
                .map(written.workbook()::getSheet)
                .map(XSSFSheet::getDrawingPatriarch)
                .filter(drawing -> drawing != null)
                .toList();
    }
}
