package org.plantscope.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plantscope.report.MadeUp.atMost;
import static org.plantscope.report.MadeUp.clean;
import static org.plantscope.report.MadeUp.fourPlants;
import static org.plantscope.report.MadeUp.needing;
import static org.plantscope.report.MadeUp.plant;
import static org.plantscope.report.MadeUp.solved;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFHyperlink;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plantscope.analysis.Results;
import org.plantscope.study.Problem;
import org.plantscope.testing.LibreOffice;

class ResultWorkbookTest {
    private static Results results;
    private static Written written;

    @BeforeAll
    static void solve() {
        results = solved(fourPlants(clean("Clean"), atMost("Three", 3), needing("Too much", 200, 2)));
        written = Written.of(results);
    }

    @Test
    void itOpensOnTheSummaryWithTheUsersSheetsLast() {
        assertThat(written.sheetNames())
                .containsExactly(
                        "Summary",
                        "Scores",
                        "Comparison",
                        "Charts",
                        "Clean",
                        "Three",
                        "Too much",
                        "Try it",
                        "Goal reach",
                        "Rank comparison",
                        "Either-or",
                        "Run details",
                        "Plants");
        assertThat(written.workbook().getActiveSheetIndex()).isZero();
        assertThat(written.workbook())
                .filteredOn(Sheet::isSelected)
                .extracting(Sheet::getSheetName)
                .containsExactly("Summary");
    }

    @Test
    void theSummaryHasTheSentencesAndARowForEachScenario() {
        assertThat(written.rows("Summary"))
                .containsAll(Summary.sentences(results))
                .contains(
                        "Clean | 2 | 60.0% | 70.0%",
                        "The plans disagree about Cedar (open in 1 of 2).",
                        "Clean | optimal | 2 | 2 | 25.0%",
                        "Three | optimal | 3 | 1",
                        "Too much | impossible",
                        "Clean | Closes Cedar and Dale.")
                .anyMatch(row -> row.startsWith("Too much | Raise Max plants to 3"));
    }

    @Test
    void theMessageIsThreeSentencesAndTheCaution() {
        assertThat(Summary.message(results))
                .containsExactly(
                        "The first scenario with a plan, \"Clean\", keeps 2 of the 4 plants open. It closes Cedar and Dale.",
                        "Against today's fleet, it keeps 60% of Power and cuts NOx by 70%.",
                        "It meets 1 of 2 goals, and misses Model plant by 25%.",
                        "The closed plants' waste is not placed, so what it would emit elsewhere is not counted.",
                        "The Summary sheet has the rest.");
    }

    @Test
    void aWarningLinksToItsCell() {
        XSSFWorkbook workbook = new XSSFWorkbook();
        workbook.createSheet("Our plants");
        List<Problem> warnings = List.of(Problem.warning("Our plants", "D7", "Row 7 is hidden."));
        Written warned = Written.read(ResultWorkbook.write(workbook, warnings, results, MadeUp.RUN));

        assertThat(warned.rows("Summary")).contains("Our plants!D7 | Row 7 is hidden.");
        assertThat(warned.workbook().getSheet("Summary").getHyperlinkList())
                .extracting(XSSFHyperlink::getLocation)
                .contains("'Our plants'!D7", "'Too much'!A1");
    }

    @Test
    void scoresComeInOrderOfRankAndFlagAPlantThatOnlyLooksEfficient() {
        List<String> rows = written.rows("Scores");

        assertThat(rows.get(3))
                .isEqualTo(
                        "Ash | 1 | 1.000 | 1.000 | None: no blend of plants beats it | 100 | 100 | 100 | 100 | 10 | 10");
        assertThat(rows.get(5)).startsWith("Cedar | 3 | 0.571 | 1.000 | Ash (1.00) | Looks efficient only because");
    }

    @Test
    void aMissingScoreIsNeverShownAsANumber() {
        Written idle = Written.of(solved(MadeUp.study(List.of(plant("Ash", 100, 10, 90), plant("Idle", 0, 0, 0)))));

        assertThat(idle.rows("Scores"))
                .anyMatch(row -> row.startsWith("Idle | 2 | no score | no score | No score: it has no good output"));
        assertThat(idle.sheetNames()).containsExactly("Summary", "Scores", "Charts", "Run details", "Plants");
    }

    @Test
    void aScenarioSheetGivesDecisionsGoalsThresholdsAndTheBlend() {
        assertThat(written.rows("Clean"))
                .anyMatch(row -> row.startsWith("Dale | closed | firm | 4 | 0.222 | Keeping it open would raise"))
                .anyMatch(row -> row.startsWith("Ash | open | firm | 1"))
                .anyMatch(row -> row.startsWith("Less NOx | met | 30 | 30 | 0.0%"))
                .anyMatch(row -> row.startsWith("Model plant | missed | 8 | 10 | 25.0%"))
                .anyMatch(row -> row.startsWith("Enough power | does not | 250 | 180"))
                .anyMatch(row -> row.startsWith("Reliable | holds | 85 | 92"))
                .anyMatch(row -> row.contains("not what the fleet emits"))
                .contains("Ash | 100.0%", "Social | 1.000 | 25.0%");
    }

    @Test
    void amountsAreAddedUpAndPercentagesAveraged() {
        assertThat(written.rows("Clean"))
                .contains(
                        "Power (MWh) | total | 300 | 180 | -40.0%",
                        "Availability (%) | average | 85.00 | 92.00 | +8.2%");
    }

    @Test
    void anImpossibleScenarioGivesItsConflictAndEveryRemedy() {
        var conflict = results.scenarios().get(2).conflict().orElseThrow();

        assertThat(conflict.remedies()).isNotEmpty();
        assertThat(written.rows("Too much"))
                .contains(conflict.explanation())
                .containsAll(conflict.remedies().stream()
                        .map(remedy -> remedy.sentence())
                        .toList());
    }

    @Test
    void aPlanCutShortGivesItsGapAndWhatWasSkipped() {
        Written late = Written.of(MadeUp.outOfTime(results));

        assertThat(late.rows("Clean"))
                .contains("Reasons were skipped.")
                .anyMatch(row -> row.contains("is 25%; no plan can do better than 20%, a gap of 20%"));
        assertThat(late.rows("Summary"))
                .anyMatch(row -> row.startsWith("Clean | best found"))
                .anyMatch(row -> row.startsWith("Three | no plan found"));
    }

    @Test
    void haulageShowsShipmentsBudgetsShortfallAndWhatIsLeft() {
        Written hauled =
                Written.of(solved(MadeUp.withHaulage(fourPlants(MadeUp.scenario("Base", 3, 3, List.of(), List.of())))));

        assertThat(hauled.rows("Base"))
                .contains(
                        "The open plants need 300 t and receive 280 t.",
                        "Cedar | 100 | 80 | 20",
                        "Cedar | 240 | 250 | 0",
                        "Birch | 100 | 2 | 0 | 200 | Town",
                        "Town | 280 | 280 | 0",
                        "Demand not met | 200.0%");
    }

    @Test
    void theComparisonSetsPlantsAgainstScenarios() {
        assertThat(written.rows("Comparison"))
                .containsSubsequence(
                        "Plant | Rank | Share of scenarios open | Clean | Three | Too much",
                        "Ash | 1 | 100% | open | open | no plan",
                        "Cedar | 3 | 50% | closed | open | no plan",
                        "NOx (t) | total | 100 | 30 | 60 | no plan");
    }

    @Test
    void theRankComparisonLeadsWithSpearmanAndSaysWhatItDoesNotShow() {
        List<String> rows = written.rows("Rank comparison");

        assertThat(rows.get(1)).contains("Spearman's ρ is 0.95", "Kendall's τ-b is 0.91");
        assertThat(rows.get(2)).contains("ties the two rankings together");
        assertThat(rows).anyMatch(row -> row.startsWith("Kolmogorov")).anyMatch(row -> row.startsWith("Mann"));
    }

    @Test
    void runDetailsTieTheResultToItsInput() {
        assertThat(written.rows("Run details"))
                .contains(
                        "Plantscope version | 1.2.3",
                        "Solver | " + results.solver(),
                        "Run at | 2030-01-02 03:04:05 UTC",
                        "Input SHA-256 | " + MadeUp.RUN.inputSha256(),
                        "Returns to scale | constant");
    }

    @Test
    void theHeaderOfALongTableStaysInViewAndIsPrintedOnEachPage() {
        XSSFSheet scores = written.workbook().getSheet("Scores");

        assertThat(scores.getPaneInformation().getHorizontalSplitPosition()).isEqualTo((short) 3);
        assertThat(scores.getRepeatingRows().formatAsString()).isEqualTo("3:3");
        assertThat(scores.getFitToPage()).isTrue();
    }

    @Test
    void libreOfficeShowsTheSameFiguresAndTakesNoNameForAFormula(@TempDir Path folder) throws Exception {
        Results odd = solved(MadeUp.study(
                List.of(plant("=1+1", 100, 10, 94), plant("007", 80, 20, 90), plant("廃棄物 <&>", 70, 30, 76)),
                atMost("R&D", 2)));
        Path file = Files.write(folder.resolve("result.xlsx"), Written.of(odd).bytes());

        // Fields between | signs, in UTF-8, as shown, from every sheet.
        LibreOffice.convert(
                "csv:Text - txt - csv (StarCalc):124,34,76,1,,1033,false,true,true,false,false,-1", folder, file);

        assertThat(Files.readString(folder.resolve("result-Scores.csv")).replaceAll(" +\\|", "|"))
                .contains("=1+1|1|1.000|1.000|", "007|2|0.750|");
        assertThat(Files.readString(folder.resolve("result-R&D.csv")).replaceAll(" +\\|", "|"))
                .contains("廃棄物 <&>|closed|on merit|3|", "Power (MWh)|total|250|180|-28.0%");
    }
}
