package org.plantscope.workbook.template;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFDataValidation;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.xmlbeans.XmlError;
import org.apache.xmlbeans.XmlOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.plantscope.testing.LibreOffice;
import org.plantscope.workbook.InputSheet;

class TemplateTest {
    private static final XSSFWorkbook BLANK = open(Template.blank());

    @Test
    void opensOnStartHereWithEveryInputSheetAfterIt() {
        assertThat(BLANK.getActiveSheetIndex()).isZero();
        assertThat(BLANK)
                .extracting(Sheet::getSheetName)
                .containsExactly(
                        "Start here",
                        "Plants",
                        "Measures",
                        "Worth",
                        "Goals",
                        "Thresholds",
                        "Scenarios",
                        "Sources",
                        "Routes",
                        "Outlets",
                        "Prices",
                        "Upgrades",
                        "Years",
                        "Commitments",
                        "Settings");
    }

    @ParameterizedTest
    @EnumSource
    void headersAreFrozenAndRepeatOnEveryPrintedPage(InputSheet input) {
        XSSFSheet sheet = BLANK.getSheet(input.title());
        assertThat(sheet.getPaneInformation().getHorizontalSplitPosition()).isEqualTo((short) 1);
        assertThat(sheet.getRepeatingRows().formatAsString()).isEqualTo("1:1");
        assertThat(sheet.getFitToPage()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Plants!B5000  | operating,keep open,close,candidate,leave out
        Measures!A2   | Plantscope_plant_columns
        Measures!B2   | input,good output,emission,other,not used
        Goals!B2      | Plantscope_totals
        Goals!C2      | at most,at least,exactly,least,most
        Goals!E2      | benchmark,total
        Goals!G2      | environmental,financial,social
        Thresholds!B2 | Plantscope_totals
        Thresholds!C2 | total,average,each
        Thresholds!D2 | at least,at most
        Scenarios!D2  | Plantscope_plants
        Scenarios!E2  | Plantscope_plants
        Scenarios!K2  | yes,no
        Scenarios!L1  | Plantscope_goals_and_thresholds
        Routes!A2     | Plantscope_sources
        Routes!B2     | Plantscope_plants
        Measures!E2   | yes,no
        Outlets!D1    | Plantscope_measures
        Prices!B2     | Plantscope_measures
        Prices!C2     | cost,income,closing,building
        Upgrades!B2   | Plantscope_plants
        Upgrades!E2   | yes,no
        Upgrades!G1   | Plantscope_measures
        Years!B2      | Plantscope_scenarios
        Years!F1      | Plantscope_goals_and_thresholds
        Settings!B16  | ask,leave out
        Settings!B17  | Plantscope_measures
        Settings!B18  | Plantscope_measures
        Commitments!B2 | Plantscope_actions
        Commitments!E2 | Plantscope_scenarios
        Settings!B28  | average,worst case,least regret
        Settings!B2   | constant,variable
        Settings!B3   | Plantscope_references
        Settings!B7   | Plantscope_measures
        Settings!B8   | Plantscope_measures
        """)
    void everyChoiceAndNameHasADropDown(String place, String offered) {
        CellReference cell = new CellReference(place);
        assertThat(BLANK.getSheet(cell.getSheetName()).getDataValidations())
                .filteredOn(validation ->
                        validation.getRegions().getCellRangeAddress(0).isInRange(cell))
                .extracting(validation ->
                        validation.getValidationConstraint().getFormula1().replace("\"", ""))
                .containsExactly(offered);
    }

    @ParameterizedTest
    @EnumSource
    void hintsAndListsKeepWithinExcelsLimits(InputSheet input) {
        List<XSSFDataValidation> validations = BLANK.getSheet(input.title()).getDataValidations();
        assertThat(validations).isNotEmpty().allSatisfy(validation -> {
            assertThat(validation.getPromptBoxTitle()).hasSizeBetween(1, 32);
            // POI cuts a longer hint short, so a whole one is known by its last mark.
            assertThat(validation.getPromptBoxText()).hasSizeBetween(1, 255).containsPattern("[.?]$");
            assertThat(String.valueOf(validation.getErrorBoxText())).hasSizeLessThanOrEqualTo(225);
            assertThat(String.valueOf(validation.getValidationConstraint().getFormula1()))
                    .hasSizeLessThanOrEqualTo(255);
        });
    }

    @ParameterizedTest
    @EnumSource
    void examplesAreValidXmlAndSayThatTheyAreMadeUp(Example example) {
        XSSFWorkbook workbook = open(Template.filledWith(example));
        List<XmlError> errors = new ArrayList<>();
        XmlOptions options = new XmlOptions().setErrorListener(errors);
        workbook.getCTWorkbook().validate(options);
        workbook.getStylesSource().getCTStylesheet().validate(options);
        workbook.forEach(sheet -> ((XSSFSheet) sheet).getCTWorksheet().validate(options));
        assertThat(errors).isEmpty();
        assertThat(texts(workbook.getSheet("Start here").getRow(2))).contains("Made-up example");
        assertThat(texts(workbook.getSheet("Plants").getRow(1))).contains("Made up");
    }

    @Test
    void dropDownsFollowWhatIsTypedEvenAfterAnEmptyRow(@TempDir Path folder) throws Exception {
        XSSFWorkbook workbook = open(Template.blank());
        Map.of(
                        "Plants!A2",
                        "North",
                        "Plants!A4",
                        "北京",
                        "Plants!D1",
                        "Waste",
                        "Plants!E1",
                        "NOx",
                        "Measures!A2",
                        "Waste",
                        "Goals!A2",
                        "Low NOx",
                        "Thresholds!A2",
                        "Enough",
                        "Prices!A2",
                        "Power price",
                        "Scenarios!A2",
                        "Today",
                        "Sources!A2",
                        "Town")
                .forEach((place, text) -> {
                    CellReference cell = new CellReference(place);
                    CellUtil.createCell(
                            CellUtil.getRow(cell.getRow(), workbook.getSheet(cell.getSheetName())),
                            cell.getCol(),
                            text);
                });
        Sheet lists = workbook.createSheet("Lists");
        for (NameList list : NameList.values()) {
            lists.createRow(list.ordinal())
                    .createCell(0)
                    .setCellFormula("_xlfn.TEXTJOIN(\"/\",TRUE," + list.definedName() + ")");
        }
        // Typing in a spreadsheet makes it calculate again; here, dropping the saved values does.
        workbook.getSheet("Start here").forEach(row -> row.forEach(TemplateTest::dropSavedValue));
        workbook.setSheetOrder("Lists", 0);
        workbook.setActiveSheet(0);
        Path file = folder.resolve("typed.xlsx");
        try (OutputStream out = Files.newOutputStream(file)) {
            workbook.write(out);
        }

        LibreOffice.convert("csv:Text - txt - csv (StarCalc):44,34,76", folder, file);

        assertThat(Files.readAllLines(folder.resolve("typed.csv")))
                .containsExactly(
                        "North/北京",
                        "Waste/NOx",
                        "Waste",
                        "Low NOx",
                        "Enough",
                        "Town",
                        "Power price",
                        "Today",
                        "",
                        "close/build",
                        "Waste/Waste to outlets/Spare capacity/Haulage cost/Haulage distance/Investment/Net cost",
                        "average/none/North/北京",
                        "Low NOx/Enough/Power price");
    }

    @Test
    void givenRowsGoUnderTheirHeadersAndTextStaysText() {
        XSSFWorkbook workbook = new XSSFWorkbook();
        workbook.createSheet("Mine");
        Filling plants = new Filling(
                List.of("Coal", "Plant", "Ash"), List.of(List.of(1234.5, "=1+1", ""), List.of("n/a", "B_x0041_")));

        Template.addTo(workbook, Map.of(InputSheet.PLANTS, plants));

        Sheet sheet = workbook.getSheet("Plants");
        assertThat(workbook.getSheetName(0)).isEqualTo("Mine");
        assertThat(texts(sheet.getRow(0))).containsExactly("Plant", "Status", "Period", "Coal", "Ash");
        assertThat(sheet.getRow(1).getCell(0).getCellType()).isEqualTo(CellType.STRING);
        assertThat(texts(sheet.getRow(1))).containsExactly("=1+1", "1234.5");
        assertThat(sheet.getRow(1).getCell(3).getCellStyle().getDataFormatString())
                .isEqualTo("#,##0.0");
        assertThat(texts(sheet.getRow(2))).containsExactly("B_x0041_", "n/a");
    }

    @Test
    void measuresComeBeforeTheColumnsThatOnlyFlowsNeed() {
        assertThat(String.join("|", texts(BLANK.getSheet("Plants").getRow(0))))
                .isEqualTo("Plant|Status|Period|||||||||Latitude|Longitude|Island|First year|Last year");
    }

    @Test
    void aSheetForFlowsGivesWayToTheWorkbooksOwn() {
        XSSFWorkbook workbook = new XSSFWorkbook();
        workbook.createSheet("prices").createRow(0).createCell(0).setCellValue("Mine");

        Template.addTo(workbook, Map.of());

        assertThat(texts(workbook.getSheet("Prices").getRow(0))).containsExactly("Mine");
        assertThat(texts(workbook.getSheet("Years").getRow(0))).startsWith("Year");
    }

    @ParameterizedTest
    @EnumSource(names = {"REGIONAL", "YEARS"})
    void noCellHasTwoDropDowns(Example example) {
        for (XSSFWorkbook workbook : List.of(BLANK, open(Template.filledWith(example)))) {
            for (Sheet sheet : workbook) {
                List<CellRangeAddress> ranges = sheet.getDataValidations().stream()
                        .map(validation -> validation.getRegions().getCellRangeAddress(0))
                        .toList();
                ranges.forEach(range ->
                        assertThat(ranges).filteredOn(range::intersects).hasSize(1));
            }
        }
    }

    private static void dropSavedValue(Cell cell) {
        if (cell.getCellType() == CellType.FORMULA) {
            ((XSSFCell) cell).getCTCell().unsetV();
        }
    }

    private static List<String> texts(Row row) {
        List<String> texts = new ArrayList<>();
        row.forEach(cell -> texts.add(cell.toString()));
        return texts;
    }

    private static XSSFWorkbook open(byte[] bytes) {
        try {
            return new XSSFWorkbook(new ByteArrayInputStream(bytes));
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }
}
