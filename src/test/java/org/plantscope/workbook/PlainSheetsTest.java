package org.plantscope.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plantscope.study.Problem;
import org.plantscope.testing.Studies;
import org.plantscope.workbook.file.OpenedFile;
import org.plantscope.workbook.file.Refusal;
import org.plantscope.workbook.internal.finding.SheetFinder;
import org.plantscope.workbook.internal.parts.SheetChoice;
import org.plantscope.workbook.table.Findings;
import org.plantscope.workbook.table.Grid;
import org.plantscope.workbook.table.GridReader;

/** A large input sheet of plain values is not loaded, and must read and come back as if it were. */
class PlainSheetsTest {
    private static final int PLANTS = 300;
    private static final String HEADER = HandMade.rows("Plant|Waste|Power|NOx").replace("</sheetData>", "");

    /** Each follows "c" and the cell's address. */
    private static final List<String> CELLS = List.of(
            "><v>12.5</v></c>",
            " t='n'><v> 1E3 </v></c>",
            " s='1'><v>45000</v></c>",
            " s='99'><v>7</v></c>",
            "><v>twelve</v></c>",
            "><v>NaN</v></c>",
            "><v/></c>",
            " s='1'/>",
            " t='b'><v>1</v></c>",
            " t='e'><v>#N/A</v></c>",
            " t='d' s='1'><v>2027-03-01T00:00:00Z</v></c>",
            " t='d'><v>12:00:00</v></c>",
            " t='s'><v>0</v></c>",
            " t='s'><v>1</v></c>",
            " t='s'><v>2</v></c>",
            " t='str'><v>Avon_x000A_</v></c>",
            " t='inlineStr'><is><t xml:space='preserve'> A &amp; B&#xE9; </t></is></c>",
            " t='inlineStr'>\n<is>\n<t>Two_x000A_lines</t>\n</is>\n</c>",
            " t='inlineStr'><is><t/></is></c>",
            " t='inlineStr'><v>Brent</v></c>",
            " t='inlineStr'/>");

    static LongStream seeds() {
        return Studies.seeds(3);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyKindOfCellReadsAsWhenLoaded(long seed) throws IOException, Refusal {
        Random random = Studies.random(seed);
        StringBuilder rows = new StringBuilder(HEADER);
        for (int row = 2; row < 2 * PLANTS; row++) {
            boolean numbered = random.nextInt(5) > 0;
            row += numbered ? random.nextInt(2) : 0;
            rows.append(
                    "<row" + (numbered ? " r='" + row + "'" : "") + (random.nextInt(9) == 0 ? " hidden='true'>" : ">"));
            for (String column : List.of("A", "C", "B", "AB", "AB", "", "")) {
                rows.append(column.isEmpty() ? "<c" : "<c r='" + column + row + "'")
                        .append(CELLS.get(random.nextInt(CELLS.size())));
            }
            rows.append("</row>");
        }
        byte[] file = large(rows + "</sheetData><mergeCells><mergeCell ref='A5:A9'/></mergeCells>")
                .bytes();

        assertThat(open(file, ReadOnce::sheets).unloadedRows()).containsOnlyKeys("Plants");
        assertThat(open(file, SheetChoice.NONE).unloadedRows()).isEmpty();
        assertThat(plants(open(file, ReadOnce::sheets)).lines())
                .hasSizeGreaterThan(PLANTS)
                .isEqualTo(plants(open(file, SheetChoice.NONE)).lines());
    }

    @Test
    void itsRowsComeBackAndItsCellsCanBeMarked() throws IOException, Refusal {
        byte[] file =
                large(fleet("<c r='D2' t='inlineStr'><is><t>lots</t></is></c>")).bytes();
        ByteArrayOutputStream saved = new ByteArrayOutputStream();
        try (Submission submission = Submission.read(file, "large.xlsx")) {
            assertThat(submission.workbook().getSheet("Plants").getLastRowNum()).isZero();
            assertThat(submission.problems())
                    .filteredOn(Problem::isError)
                    .extracting(Problem::cell)
                    .containsExactly("D2");
            ProblemMarks.add(submission.workbook(), submission.cellsToMark());
            submission.workbook().write(saved);
        }
        OpenedFile again = open(saved.toByteArray(), SheetChoice.NONE);

        assertThat(plants(again)).isEqualTo(plants(open(file, SheetChoice.NONE)));
        assertThat(again.workbook().getSheet("Plants").getRow(1).getCell(3).getCellComment())
                .isNotNull();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<c r='D2'><f>B2*2</f></c>",
                "<c r='D2' t='inlineStr'><is><r><t>5</t></r></is></c>",
                "<c r='D2'><v><![CDATA[5]]></v></c>"
            })
    void aSheetWithMoreThanPlainValuesIsLoaded(String cell) throws IOException, Refusal {
        assertThat(open(large(fleet(cell)).bytes(), ReadOnce::sheets).unloadedRows())
                .isEmpty();
    }

    @Test
    void aFormulaOnAnotherInputSheetStillSeesThePlants() throws IOException {
        HandMade file = large(fleet("<c r='D2'><v>5</v></c>"));
        file.sheet(
                "Scenarios",
                HandMade.rows("Scenario|Max plants", "Half|1").replace("<v>1</v>", "<f>COUNT(Plants!B2:B999)/2</f>"));

        try (Submission submission = Submission.read(file.bytes(), "large.xlsx")) {
            assertThat(submission.study().orElseThrow().scenarios().get(0).maxPlants())
                    .hasValue(PLANTS / 2);
        }
    }

    @Test
    void brokenXmlInALaterRowIsRefusedAsDamage() throws IOException {
        try (Submission submission =
                Submission.read(large(fleet("<c r='D2'><v>5</c>")).bytes(), "large.xlsx")) {
            assertThat(submission.problems())
                    .extracting(Problem::message)
                    .containsExactly(Refusal.damaged().getMessage());
        }
    }

    private static String fleet(String firstNox) {
        String[] rows = new String[PLANTS + 1];
        rows[0] = "Plant|Waste|Power|NOx";
        for (int plant = 1; plant <= PLANTS; plant++) {
            rows[plant] = "P" + plant + "|" + (100 + plant) + "|" + (50 + plant % 7) + "|9";
        }
        return HandMade.rows(rows).replace("<c r='D2'><v>9</v></c>", firstNox);
    }

    /** Blank space makes it large without making it slow. */
    private static HandMade large(String plants) {
        HandMade file = new HandMade();
        file.sheet("Plants", plants.replace("</sheetData>", " ".repeat(1_000_000) + "</sheetData>"));
        file.sheet("Measures", HandMade.rows("Measure|Role", "Waste|input", "Power|good output", "NOx|emission"));
        file.part(
                HandMade.WORKBOOK,
                "texts",
                HandMade.OFFICE + "sharedStrings",
                "xl/sharedStrings.xml",
                HandMade.SPREADSHEET + "sharedStrings+xml",
                "<sst NS><si><t>Colne</t></si><si><r><t>5</t></r><r><rPr><vertAlign val='superscript'/></rPr><t>1</t></r></si></sst>");
        return file;
    }

    private static OpenedFile open(byte[] file, SheetChoice readOnce) throws Refusal {
        return OpenedFile.open(file, "large.xlsx", SheetFinder::rowLimit, readOnce);
    }

    private static Grid plants(OpenedFile file) {
        XSSFSheet sheet = file.workbook().getSheet("Plants");
        return new GridReader(file.workbook(), file.unloadedRows()).read(sheet, Integer.MAX_VALUE, new Findings());
    }
}
