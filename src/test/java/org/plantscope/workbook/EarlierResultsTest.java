package org.plantscope.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plantscope.workbook.TripsPropertyTest.withMistake;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plantscope.testing.Answers;
import org.plantscope.testing.OpenXml;

/** What becomes of result sheets when their workbook is sent again. */
class EarlierResultsTest {
    private static byte[] result;

    @BeforeAll
    static void solve() throws Exception {
        result = trip(HandMade.study().bytes());
    }

    @Test
    void aNeedsFixingAnswerKeepsThemMarkedUntilTheNextRun() throws Exception {
        Belongings first = new Belongings(result);
        byte[] twiceWrong = trip(trip(withMistake(result, true)));

        List<String> expected = new ArrayList<>(List.of("Problems"));
        expected.addAll(first.sheetNames());
        assertThat(new Belongings(twiceWrong).sheetNames()).isEqualTo(expected);
        Sample kept = Sample.of(twiceWrong);
        assertThat(kept.cell("Scores!A1")).hasToString("OUT OF DATE: Scores");
        assertThat(kept.workbook.getSheet("Scores").getHeader().getLeft()).containsOnlyOnce("OUT OF DATE");
        assertThat(kept.cell("Problems!A3").toString()).contains("out of date");
        assertThat(belowTheTitle(kept, "Scores")).isEqualTo(belowTheTitle(Sample.of(result), "Scores"));
        assertThat(charts(twiceWrong, "Charts")).isEqualTo(charts(result, "Charts"));

        Belongings fixed = new Belongings(trip(withMistake(twiceWrong, false)));
        assertThat(fixed.sheetNames()).isEqualTo(first.sheetNames());
        assertThat(fixed.parts.byName.values()).noneMatch(xml -> xml.contains("OUT OF DATE"));
        assertThat(fixed.parts.byName).hasSameSizeAs(first.parts.byName);
    }

    @Test
    void oneTooLargeToLoadIsMarkedAndKeptToo() throws Exception {
        String rows = ("<row>" + "<c s=\"0\" t=\"n\"><v>7</v></c>".repeat(50) + "</row>").repeat(6_500);
        Belongings large = new Belongings(withMistake(result, true));
        large.parts.change(large.partOf("Scores"), xml -> xml.replace("</sheetData>", rows + "</sheetData>"));

        String kept = new Belongings(trip(large.parts.bytes())).xmlOf("Scores");

        assertThat(kept.indexOf("OUT OF DATE: Scores")).isPositive().isLessThan(kept.indexOf(rows));
    }

    @Test
    void goingRoundAndRoundAddsNothing() throws Exception {
        byte[] file = result;
        List<Belongings> rounds = new ArrayList<>();
        for (int round = 0; round < 3; round++) {
            file = trip(withMistake(trip(withMistake(file, true)), false));
            rounds.add(new Belongings(file));
        }

        for (String part : List.of("xl/styles.xml", "xl/sharedStrings.xml", HandMade.PLANTS)) {
            assertThat(rounds.get(2).parts.byName.get(part))
                    .isEqualTo(rounds.get(0).parts.byName.get(part));
        }
        assertThat(rounds.get(2).parts.byName).hasSameSizeAs(rounds.get(0).parts.byName);
    }

    @Test
    void aScenarioCalledProblemsIsAResultToo() throws Exception {
        byte[] solved = trip(Sample.of(result).set("Scenarios!A2", "Problems").bytes());
        byte[] wrong = Sample.of(solved).set("Plants!D3", -1).bytes();

        Sample returned = Sample.of(trip(trip(wrong)));

        assertThat(returned.workbook.getSheetName(0)).isEqualTo("Problems (2)");
        assertThat(returned.workbook.getSheet("Problems (3)")).isNull();
        assertThat(returned.cell("Problems!A1").toString()).startsWith("OUT OF DATE");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Summary", "Charts"})
    void aRenamedSheetGoesOnChartingItsOwnFigures(String sheet) throws Exception {
        Sample edited = Sample.of(result).set("Plants!C2", 20);
        edited.workbook.setSheetName(edited.workbook.getSheetIndex(sheet), "March");

        byte[] next = trip(edited.bytes());

        assertThat(charts(next, "March")).isNotEmpty().noneMatch(chart -> chart.matches("(?s).*<f>(?!'?March).*"));
        assertThat(figures(charts(next, "March")))
                .isEqualTo(figures(charts(result, sheet)))
                .isNotEqualTo(figures(charts(next, sheet)));
        assertThat(new Belongings(next).sheetNames())
                .hasSize(new Belongings(result).sheetNames().size() + 1);
        OpenXml.assertValid(next);
    }

    @Test
    void formulasThatUseResultsAreWorkedOutOnOpeningAndNoOthers() throws Exception {
        Sample edited = Sample.of(result)
                .sheet("Mine")
                .set(
                        "Mine!A1",
                        new Sample.Formula("scores!B5", 1.0),
                        new Sample.Formula("2*Best", 2.0),
                        new Sample.Formula("Plants!B2", 120.0));
        Name best = edited.workbook.createName();
        best.setNameName("Best");
        best.setRefersToFormula("Scores!$B$5");

        byte[] next = trip(edited.bytes());

        Sample returned = Sample.of(next);
        assertThat(List.of("Mine!A1", "Mine!A2", "Mine!A3"))
                .map(place ->
                        ((XSSFCell) returned.cell(place)).getCTCell().getF().getCa())
                .containsExactly(true, true, false);
        assertThat(returned.cell("Scores!A1")).hasToString("Scores");
        assertThat(new Belongings(next).sheetNames()).isEqualTo(new Belongings(edited.bytes()).sheetNames());
        assertThat(returned.workbook.getForceFormulaRecalculation()).isFalse();
    }

    @Test
    void theSheetOfAScenarioThatIsGoneStaysWhileAFormulaNeedsIt() throws Exception {
        Sample edited = Sample.of(result)
                .set("Scenarios!A2", "Three", "Two")
                .sheet("Mine")
                .set("Mine!A1", new Sample.Formula("Fewer!B9", 1.0));

        Sample returned = Sample.of(trip(edited.bytes()));

        assertThat(returned.workbook.getSheet("Fewest")).isNull();
        assertThat(returned.cell("Fewer!A1").toString()).startsWith("OUT OF DATE");
        assertThat(belowTheTitle(returned, "Summary")).anyMatch(text -> text.contains("This run has no sheet 'Fewer'"));
        assertThat(Sample.of(trip(returned.without("Mine").bytes())).workbook.getSheet("Fewer"))
                .isNull();
    }

    @Test
    void allThatHangsOnThemGoesUnlessTheUserHasItToo() throws Exception {
        Sample edited = Sample.of(result);
        int own = edited.workbook.addPicture(Feature.picture(), Workbook.PICTURE_TYPE_PNG);
        int shared = edited.workbook.addPicture(Feature.picture(), Workbook.PICTURE_TYPE_PNG);
        Map.of("Summary", own, "Scores", shared, "Plants", shared).forEach((name, picture) -> {
            var drawing = ((XSSFSheet) edited.workbook.getSheet(name)).createDrawingPatriarch();
            drawing.createPicture(drawing.createAnchor(0, 0, 0, 0, 8, 8, 9, 9), picture);
        });

        byte[] next = trip(edited.bytes());

        new Belongings(next).assertNoLooseEnds();
        assertThat(new Parts(next).byName).containsKey("xl/media/image" + (shared + 1) + ".png");
    }

    @Test
    void linksThatTheFirstReleaseLeftToMissingChartsAreDropped() throws Exception {
        HandMade file = HandMade.study();
        file.link(HandMade.PLANTS, "left", HandMade.OFFICE + "drawing", "../drawings/drawing1.xml", "Internal");
        file.link("xl/drawings/drawing2.xml", "left", HandMade.OFFICE + "chart", "../charts/chart99.xml", "Internal");

        Belongings returned = new Belongings(trip(file.bytes()));

        returned.assertNoLooseEnds();
        assertThat(returned.of(List.of("Plants"))).containsOnlyKeys("Plants", "calculation");
    }

    private static byte[] trip(byte[] sent) throws Exception {
        return Answers.to(sent).workbook();
    }

    private static List<String> belowTheTitle(Sample sample, String sheet) {
        List<String> cells = new ArrayList<>();
        sample.workbook.getSheet(sheet).forEach(row -> row.forEach(cell -> cells.add(cell.getAddress() + " " + cell)));
        return cells.subList(1, cells.size());
    }

    private static List<String> charts(byte[] workbook, String sheet) throws Exception {
        return new Belongings(workbook)
                .of(List.of(sheet)).values().stream()
                        .filter(xml -> xml.startsWith("<chartSpace"))
                        .toList();
    }

    private static List<String> figures(List<String> charts) {
        return Pattern.compile("<v>([^<]*)")
                .matcher(String.join("", charts))
                .results()
                .map(value -> value.group(1))
                .toList();
    }
}
