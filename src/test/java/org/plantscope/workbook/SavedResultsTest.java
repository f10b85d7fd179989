package org.plantscope.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.time.LocalDate;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTWorkbook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCalcMode;
import org.plantscope.jobs.Answer;
import org.plantscope.study.Study;
import org.plantscope.testing.Answers;
import org.plantscope.testing.Shared;
import org.plantscope.workbook.Sample.Formula;

/** What Excel saved outranks what POI would work out. */
class SavedResultsTest {
    private static final String BY_YEAR = "SUMPRODUCT((YEAR(Log!B1:B3)=2025)*Log!C1:C3)";
    private static final String LET = "_xlfn.LET(_xlpm.x,B2,_xlpm.x-B2)";
    private static final String SAVE_IT = "open the workbook in Excel and save it again";

    private final Sample sample = Sample.scoresOnly()
            .sheet("Log", "Avon | | 50", "Avon | | 21", "Brent | | 9")
            .set("Log!B1", LocalDate.of(2025, 1, 5), LocalDate.of(2025, 7, 1), LocalDate.of(2024, 7, 1));
    private final CTWorkbook xml = ((XSSFWorkbook) sample.workbook).getCTWorkbook();

    private static double avonsNox(Study study) {
        return study.plants().get(0).values().get("NOx");
    }

    private void calculation(String mode) {
        xml.addNewCalcPr().setFullCalcOnLoad(mode.equals("marked"));
        xml.getCalcPr().setCalcMode(mode.equals("manual") ? STCalcMode.MANUAL : STCalcMode.AUTO);
    }

    @ParameterizedTest
    @ValueSource(strings = {"automatic", "manual", "marked"})
    void savedFiguresAndTheCalculationModeSurviveEveryTrip(String mode) throws Exception {
        calculation(mode);
        sample.set(
                "Plants!D2",
                new Formula(BY_YEAR, 71.0),
                new Formula("SUMPRODUCT((LEFT(Log!A1:A3,2)=\"Br\")*Log!C1:C3)", 9.0),
                new Formula("SUMPRODUCT((TEXT(Log!B1:B3,\"yyyymm\")=\"202507\")*Log!C1:C3)", 21.0),
                new Formula("D2*2", 142.0),
                new Formula(LET, 0.0));
        byte[] content = sample.bytes();
        for (int trip = 0; trip < 3; trip++) {
            assertThat(Sample.studyOf(Sample.read(content)).plants())
                    .extracting(plant -> plant.values().get("NOx"))
                    .containsExactly(71.0, 9.0, 21.0, 142.0, 0.0);
            content = Answers.to(content).workbook();
        }
        assertThat(((XSSFWorkbook) Sample.of(content).workbook)
                        .getCTWorkbook()
                        .getCalcPr()
                        .getCalcMode())
                .isEqualTo(xml.getCalcPr().getCalcMode());
    }

    @Test
    void theSharedWorkbookSummedByYearGivesOneAnswerOnBothTrips() throws Exception {
        Answer first = Answers.to(Files.readAllBytes(Shared.file("inputs/summed-by-year.xlsx")));
        Answer second = Answers.to(first.workbook());

        assertThat(avonsNox(second.results().orElseThrow().study())).isEqualTo(71);
        assertThat(second.summary()).isEqualTo(first.summary());
        assertThat(second.problems()).isEqualTo(first.problems());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                BY_YEAR,
                "IFERROR(" + BY_YEAR + ",5)",
                "Log!E1+1",
                "SUM(IF(Log!A1:A3=A2,Log!C1:C3))",
                "SUMPRODUCT(Log!A1:A3=A2,Log!C1:C3)",
                "SUMPRODUCT((Log!A1:A3=A2)*Log!C1:C3)",
                "MATCH(Log!G1,Log!C1:C3,0)",
                "SUMIF(Log!A1:A3,A2,Log!C1)",
                "SUMIF(Log!C1:C3,\"<>x\")",
                "VLOOKUP(A2,Log!A1:C3,3)",
                "Log!C1:C3",
                "100+-Log!C3^2",
                "Log!F1*2",
                "IFERROR(Gone!A1,5)",
                "VALUE(TEXT(Log!B1,\"yy\"))",
                "RAND()"
            })
    void aFormulaWithNoSavedResultThatExcelMightReadDifferentlyIsAskedAbout(String formula) {
        sample.set("Log!E1", new Formula(BY_YEAR, null)).set("Log!F1", "1.234");
        sample.set("Plants!D2", new Formula(formula, null)).fails("Plants!D2", SAVE_IT);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Log!E1",
                "SUM(Log!E1:E9)",
                "SUMIF(Log!A:A,A2,Log!C:C)",
                "SUMIFS(Log!C1:C3,Log!B1:B3,\">=\"&DATE(2025,1,1))",
                "SUMPRODUCT(Log!C1:C2,Log!C1:C2)-2870",
                "_xlfn.XLOOKUP(\"Brent\",Log!A1:A3,Log!C1:C3)+_xlfn.XLOOKUP(\"Eden\",Log!A1:A3,Log!C1:C3,62)",
                "IFERROR(VLOOKUP(A2,Log!A1:C3,3,FALSE),0)+21"
            })
    void aPlainFormulaWithNoSavedResultIsWorkedOutFromTheSavedResultsOfOthers(String formula) {
        sample.set("Log!E1", new Formula(BY_YEAR, 71.0));
        assertThat(avonsNox(sample.set("Plants!D2", new Formula(formula, null)).study()))
                .isEqualTo(71);
    }

    @ParameterizedTest
    @ValueSource(strings = {"IF(Log!E1>0,0,Log!G1)", "IF(" + BY_YEAR + ">0,0,Log!G1)", LET})
    void aSavedZeroIsNotPutDownToABlankThatExcelNeverUsed(String formula) {
        sample.set("Log!E1", new Formula(BY_YEAR, 71.0));
        assertThat(avonsNox(sample.set("Plants!D2", new Formula(formula, 0.0)).study()))
                .isZero();
    }

    @Test
    void aPlaceholderIsNotBelievedAtSecondHandEither() {
        calculation("marked");
        sample.set("Log!E1", new Formula(BY_YEAR, 0.0));
        sample.set("Plants!D2", new Formula("Log!E1+5", 0.0)).fails("Plants!D2", SAVE_IT);
    }

    @Test
    void aPlaceholderInAFileWithoutTheMarkIsFoundOut() {
        sample.set("Plants!D2", new Formula("Log!C1+Log!C2", 0.0));
        assertThat(avonsNox(sample.studyWarning("Plants!D2", "now gives '71', which was used")))
                .isEqualTo(71);
    }

    @Test
    void aLoneZeroInAMarkedFileIsUsedWithAWarningOnlyIfExcelSavedThatFile() {
        calculation("marked");
        xml.addNewFileVersion().setLastEdited("4");
        sample.set("Plants!D2", new Formula(LET, 0.0)).fails("Plants!D2", SAVE_IT);
        xml.getFileVersion().setLastEdited("7");
        assertThat(avonsNox(sample.studyWarning("Plants!D2", "was saved showing 0, which was used")))
                .isZero();
    }

    @Test
    void placeholdersThatLibreOfficeSavedWithoutTheMarkArePointedOut() {
        xml.addNewFileVersion().setAppName("Calc");
        sample.set("Plants!D2", new Formula(BY_YEAR, 0.0)).studyWarning("Plants!D2", "may never have been calculated");
        assertThat(avonsNox(sample.set("Plants!B2", new Formula("60000*2", 120000.0))
                        .study()))
                .isZero();
    }

    @Test
    void aStaleResultIsPointedOutAndWhatExcelWouldShowIsUsed() {
        calculation("manual");
        sample.set("Log!E1", new Formula("C1+C2", 60.0)).set("Plants!D2", new Formula("Log!E1", 60.0));
        assertThat(avonsNox(sample.studyWarning("Plants!D2", "'60', which was used, but its formula now gives '71'")))
                .isEqualTo(60);

        xml.getCalcPr().setFullCalcOnLoad(true);
        assertThat(avonsNox(sample.studyWarning("Plants!D2", "now gives '71', which was used")))
                .isEqualTo(71);
    }
}
