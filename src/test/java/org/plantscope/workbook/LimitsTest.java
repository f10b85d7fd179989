package org.plantscope.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.plantscope.report.NeedsFixingWorkbook;
import org.plantscope.study.Problem;
import org.plantscope.workbook.Sample.Formula;

class LimitsTest {
    private static final String PLANTS = "xl/worksheets/sheet1.xml";
    private static final String ROUTES = "xl/worksheets/sheet7.xml";
    private static final String NINTH = "xl/worksheets/sheet9.xml";

    @Test
    void formattingThatRunsOnToTheLastRowIsReadPastAndKept() throws IOException {
        String formatting = rows(7, 1_048_576, row -> "<c s=\"0\"/><c s=\"0\"/>");
        Submission submission =
                Sample.read(withRows(Sample.full(), PLANTS, formatting).bytes());

        assertThat(Sample.studyOf(submission)).isEqualTo(Sample.full().study());
        assertThat(submission.workbook().getSheet("Plants").getPhysicalNumberOfRows())
                .isEqualTo(6);
        String written = new Parts(NeedsFixingWorkbook.write(submission)).byName.get(PLANTS);
        assertThat(written.contains(formatting + "</sheetData>")).isTrue();
    }

    @Test
    void aLargeSheetThatIsNotInputCountsTowardsNoLimitAndIsKept() throws IOException {
        String readings = rows(2, 130_000, row -> ("<c><v>" + row + "</v></c>").repeat(10));
        Sample sample = Sample.full().sheet("Readings", "Hour").set("Plants!D2", new Formula("Readings!A9", 95.25));
        Submission submission = Sample.read(withRows(sample, NINTH, readings).bytes());

        assertThat(Sample.studyOf(submission)).isEqualTo(Sample.full().study());
        String written = new Parts(NeedsFixingWorkbook.write(submission)).byName.get(NINTH);
        assertThat(written.substring(0, 1000)).containsOnlyOnce("<row r=\"1\"");
        assertThat(written.contains(readings + "</sheetData>")).isTrue();

        sample.set("Plants!D2", new Formula("SUM(Readings!A9:A10)", null));
        assertThat(Sample.read(withRows(sample, NINTH, readings).bytes()).problems())
                .singleElement()
                .matches(problem -> problem.message().contains("saved without its result"));
    }

    @Test
    void anInputSheetTooLargeToLoadIsReadInBatchesAndKept() throws IOException {
        // The scan takes each "=" for an attribute, which makes a sheet count as large while it stays quick to read.
        String remark = "<c/><c t=\"inlineStr\"><is><t>" + "=".repeat(2000) + "</t></is></c>";
        String plants = rows(
                7,
                700,
                row -> "<c><v>" + row + "</v></c>" + "<c><v>" + (row == 650 ? -1 : 900 + row) + "</v></c>"
                        + "<c><v>900</v></c>".repeat(4) + remark);
        Sample sample = Sample.scoresOnly();
        Submission submission = Sample.read(withRows(sample, PLANTS, plants).bytes());

        assertThat(submission.workbook().getSheet("Plants").getPhysicalNumberOfRows())
                .isOne();
        assertThat(submission.problems())
                .filteredOn(Problem::isError)
                .extracting(Sample::place)
                .containsExactly("Plants!B650");
        Parts returned = new Parts(NeedsFixingWorkbook.write(submission));
        Submission fixed = Sample.read(returned.change(PLANTS, xml -> xml.replace("<v>-1</v>", "<v>1550</v>"))
                .bytes());
        assertThat(fixed.study().orElseThrow().plants())
                .hasSize(699)
                .startsWith(sample.study().plants().get(0))
                .last()
                .matches(plant -> plant.name().equals("700") && plant.values().get("Waste") == 1600);
    }

    @Test
    void tooManyRowsOrCellsAreRefusedByName() throws IOException {
        assertTooLarge(
                withRows(Sample.full(), PLANTS, rows(7, 30_001, row -> "<c><v>1</v></c>"))
                        .bytes(),
                "its Plants sheet has more than the limit of 30,000 filled rows");
        assertTooLarge(
                withRows(Sample.full(), ROUTES, rows(7, 110_001, row -> "<c><v>1</v></c>"))
                        .bytes(),
                "its Routes sheet has more than the limit of 110,000 filled rows");
        assertTooLarge(
                withRows(Sample.full(), PLANTS, rows(7, 13_000, row -> "<c><v>1</v></c>".repeat(100)))
                        .bytes(),
                "1,200,000 cells");
        assertTooLarge(
                Sample.full()
                        .set("Scenarios!A4", IntStream.range(0, 248).boxed().toArray())
                        .bytes(),
                "its Scenarios sheet has more than the limit of 250 filled rows");
        assertTooLarge(new byte[Submission.MAX_BYTES + 1], "over the limit of 50 MB");
    }

    @Test
    void theExpandedSizeIsCappedAndMustBeTrue() throws IOException {
        assertTooLarge(claimingSize(700_000_000), "unpacked, it is over the limit of 600 MB");
        Sample.assertOnly(Sample.read(claimingSize(10)).problems(), Problem.Severity.ERROR, "", "damaged");
    }

    @Test
    void resultsThatWouldNotFitAreRefusedWithTheNumberThatWould() throws IOException {
        Sample sample = Sample.scoresOnly()
                .sheet("Scenarios", "Scenario")
                .set("Scenarios!A2", IntStream.range(0, 240).boxed().toArray());
        String plants = rows(7, 2001, row -> "<c><v>" + row + "</v></c>" + "<c><v>90000</v></c>".repeat(5));
        Problem problem =
                Sample.read(withRows(sample, PLANTS, plants).bytes()).problems().get(0);
        assertThat(problem.message()).contains("about 5,796,000 cells", "at most 206 scenarios");
    }

    /** Rewrites the size that the zip's directory gives for its last part. */
    private static byte[] claimingSize(int size) throws IOException {
        byte[] zip = new Parts(Sample.full().bytes()).bytes();
        int lastEntry = new String(zip, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
        ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN).putInt(lastEntry + 24, size);
        return zip;
    }

    private static String rows(int first, int last, IntFunction<String> cells) {
        return IntStream.rangeClosed(first, last)
                .mapToObj(row -> "<row r=\"" + row + "\">" + cells.apply(row) + "</row>")
                .collect(Collectors.joining());
    }

    private static Parts withRows(Sample sample, String part, String rows) throws IOException {
        return new Parts(sample.bytes()).change(part, xml -> xml.replace("</sheetData>", rows + "</sheetData>"));
    }

    private static void assertTooLarge(byte[] content, String words) {
        Sample.assertOnly(Sample.read(content).problems(), Problem.Severity.ERROR, "", words);
    }
}
