package org.plantscope.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plantscope.study.Study;
import org.plantscope.workbook.Sample.Formula;

class FormulasTest {
    private static final Study CLEAN = Sample.full().study();

    private final Sample sample = Sample.full().sheet("Raw data", "Avon | 95250 | | 0");

    @Test
    void aFormulaGivesItsSavedResultOrIsWorkedOut() {
        sample.set("Plants!A2", new Formula("'Raw data'!A1", null))
                .set("Plants!D2", new Formula("'Raw data'!B1/1000", null), new Formula("_xlfn.LET(x,481,x/2)", 240.5));
        assertThat(sample.study()).isEqualTo(CLEAN);
    }

    @Test
    void workingAFormulaOutLeavesItsCellAsItWas() {
        Submission submission =
                sample.set("Plants!D2", new Formula("95+1/4", null)).read();
        assertThat(submission.workbook().getSheet("Plants").getRow(1).getCell(3).getRawValue())
                .isNull();
    }

    @Test
    void theZerosOfProgramsThatCannotCalculateAreNotBelieved() {
        sample.workbook.setForceFormulaRecalculation(true);
        assertThat(sample.set("Plants!D2", new Formula("'Raw data'!B1/1000", 0.0))
                        .study())
                .isEqualTo(CLEAN);
        sample.set("Plants!D2", new Formula("_xlfn.LET(x,481,x/2)", 0.0))
                .fails("Plants!D2", "saved without its result");
    }

    @Test
    void aZeroThatComesFromABlankIsABlank() {
        sample.set("Plants!D2", new Formula("'Raw data'!$C$1*1000/B2", 0.0))
                .fails("Plants!D2", "gives 0 because 'Raw data'!C1 is blank");
        sample.set("Plants!D2", new Formula("'Raw data'!C1+'Raw data'!D1", 0.0));
        assertThat(sample.study().plants().get(0).values()).containsEntry("NOx", 0.0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "VLOOKUP(A2,'Raw data'!A:D,%2$d,FALSE)/1000",
                "ROUND(INDEX('Raw data'!%1$s1:%1$s9,MATCH(A2,'Raw data'!A1:A9,0)),1)",
                "IFERROR(VLOOKUP(A2,'Raw data'!$A$1:$D$9,%2$d,0),\"\")",
                "_xlfn.XLOOKUP(A2,'Raw data'!A1:A9,'Raw data'!%1$s1:%1$s9)",
                "SUM('Raw data'!%1$s1:%1$s9)",
                "SUMIF('Raw data'!A1:A9,A2,'Raw data'!%1$s1:%1$s9)",
                "SUMIFS('Raw data'!%1$s1:%1$s9,'Raw data'!A1:A9,A2)",
                "IF(B2>0,'Raw data'!%1$s1,5)",
                "IFERROR(1/0,'Raw data'!%1$s1)",
                "Column_%1$s*1000"
            })
    void aLookUpOrSumOfBlanksIsAskedAboutAndOneOfZerosIsZero(String formula) {
        for (String column : new String[] {"C", "D"}) {
            var name = sample.workbook.createName();
            name.setNameName("Column_" + column);
            name.setRefersToFormula("'Raw data'!$" + column + "$1");
        }
        sample.set("Plants!D2", new Formula(formula.formatted("C", 3), 0.0)).fails("Plants!D2", "gives 0 because");
        sample.set("Plants!D2", new Formula(formula.formatted("D", 4), 0.0));
        assertThat(sample.study().plants().get(0).values()).containsEntry("NOx", 0.0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "IFERROR(VLOOKUP(\"%s\",'Raw data'!A1:D9,4,FALSE),0)/1000",
                "_xlfn.IFNA(INDEX('Raw data'!D1:D9,MATCH(\"%s\",'Raw data'!A1:A9,0)), 0)",
                "_xlfn.XLOOKUP(\"%s\",'Raw data'!A1:A9,'Raw data'!D1:D9,0)",
                "IF(ISNA(MATCH(\"%s\",'Raw data'!A1:A9,0)),0,'Raw data'!D1)",
                "IF(COUNTIF('Raw data'!A1:A9,\"%s\"),'Raw data'!D1,0)"
            })
    void aZeroPutInPlaceOfAMissingFigureIsPointedOutAndOneThatWasFoundIsNot(String formula) {
        Study withZero = sample.set("Plants!D2", 0).study();

        assertThat(sample.set("Plants!D2", new Formula(formula.formatted("Avon"), 0.0))
                        .study())
                .isEqualTo(withZero);
        assertThat(sample.set("Plants!D2", new Formula(formula.formatted("Avno"), 0.0))
                        .studyWarning("Plants!D2", "where it finds no figure. The 0 was used"))
                .isEqualTo(withZero);
    }

    @Test
    void aZeroChosenForAnotherReasonOrInAColumnThatIsNotReadPassesInSilence() {
        sample.set("Plants!D2", new Formula("IF(A2=\"Avon\",0,'Raw data'!C1)", 0.0))
                .set("Plants!H1", "Workings")
                .set("Plants!H2", new Formula("IFERROR(1/0,0)", 0.0));
        assertThat(sample.study().plants().get(0).values()).containsEntry("NOx", 0.0);
    }

    @Test
    void aZeroThatComesFromABlankInAnExcelTableIsABlank() {
        sample.set("Plants!H1", "Kilos")
                .change(
                        "Plants",
                        sheet -> ((XSSFSheet) sheet)
                                .createTable(new AreaReference("A1:H6", SpreadsheetVersion.EXCEL2007))
                                .setName("Fleet"));
        sample.set("Plants!D2", new Formula("Fleet[[#This Row],[Kilos]]/1000", 0.0))
                .fails("Plants!D2", "[Kilos]] is blank");
        assertThat(sample.set("Plants!H2", 0).study().plants().get(0).values()).containsEntry("NOx", 0.0);
    }

    @Test
    void aLinkToAnotherFileGivesItsSavedValueWithAWarningOrIsAskedAbout() {
        sample.set("Plants!D2", new Formula("[1]Returns!$B$2", 95.25));
        assertThat(sample.studyWarning("Plants!D2", "from another file")).isEqualTo(CLEAN);
        sample.set("Plants!D2", new Formula("[1]Returns!$B$2", null)).fails("Plants!D2", "links to another file");
    }

    @Test
    void errorValuesAreNamed() {
        sample.set("Plants!D2", FormulaError.NA).fails("Plants!D2", "holds the error #N/A (a look-up found nothing)");
        sample.set("Plants!D2", new Formula("1/'Raw data'!D1", null)).fails("Plants!D2", "#DIV/0!");
        sample.set("Plants!D2", new Formula("D2+1", null)).fails("Plants!D2", "refers to itself");
        Sample.full().set("Scenarios!B2", FormulaError.REF).fails("Scenarios!B2", "#REF!");
        Sample.full().set("Scenarios!E2", FormulaError.REF).fails("Scenarios!E2", "#REF!");
    }
}
