package org.plantscope.workbook.internal.owntable;

import static org.plantscope.workbook.internal.owntable.SheetEdits.put;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.plantscope.workbook.AddedSheets;
import org.plantscope.workbook.Look;
import org.plantscope.workbook.Look.Colour;
import org.plantscope.workbook.Look.Style;
import org.plantscope.workbook.internal.finding.Synonyms;
import org.plantscope.workbook.internal.owntable.layout.LayoutChoices;
import org.plantscope.workbook.internal.owntable.layout.LayoutQuestion;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Findings;
import org.plantscope.workbook.table.Grid;
import org.plantscope.workbook.table.GridReader;
import org.plantscope.workbook.table.Line;
import org.plantscope.workbook.table.Text;

/**
 * The sheet that says how the planner's table was read, with a cell for each choice. Hidden columns keep what each cell
 * held when it was written, so that a change is noticed, and the entries of its drop-down.
 */
public final class ChoicesSheet {
    public static final String TITLE = "How it was read";

    private static final String MARK = "Plantscope draft ";
    private static final String CHOSEN = "chosen";
    private static final int[] WIDTHS = {20, 40, 76};
    private static final int LETTERS_A_LINE = 130;
    private static final int POINTS_A_LINE = 16;
    private static final int ANSWER = 1;
    private static final int WRITTEN = 3;
    private static final int WHOSE = 4;
    private static final int OPTIONS = 5;
    private static final int MOST_ROWS = 100;

    private final XSSFSheet sheet;
    private final Grid grid;
    private final Map<LayoutQuestion, Line> rows = new EnumMap<>(LayoutQuestion.class);

    private ChoicesSheet(XSSFSheet sheet, Grid grid) {
        this.sheet = sheet;
        this.grid = grid;
        for (Line line : grid.lines()) {
            Synonyms.choice(line.at(0).shown(), List.of(LayoutQuestion.values()))
                    .ifPresent(question -> rows.putIfAbsent(question, line));
        }
    }

    static Optional<ChoicesSheet> in(XSSFWorkbook workbook, GridReader reader) {
        return Drafting.sheetsOf(workbook)
                .filter(ChoicesSheet::is)
                .findFirst()
                .map(sheet -> new ChoicesSheet(sheet, reader.read(sheet, MOST_ROWS, new Findings())));
    }

    /** Its name in this workbook, where the planner may have a sheet of the usual name. */
    public static Optional<String> nameIn(XSSFWorkbook workbook) {
        return Drafting.sheetsOf(workbook)
                .filter(ChoicesSheet::is)
                .map(XSSFSheet::getSheetName)
                .findFirst();
    }

    static boolean is(XSSFSheet sheet) {
        return sheet.getSheetName().startsWith(TITLE) && !mark(sheet).isEmpty();
    }

    /** Whether Plants still holds what was drafted. */
    boolean wasWrittenWith(Grid plants) {
        return mark(sheet).equals(MARK + fingerprint(plants));
    }

    List<String> understood() {
        return grid.lines().stream()
                .filter(line ->
                        line.entries().size() == 1 && line.is(Line.Trait.MERGED_ACROSS) && !line.is(Line.Trait.BOLD))
                .takeWhile(line -> rows.values().stream().allMatch(row -> line.row() < row.row()))
                .map(line -> line.at(0).shown())
                .toList();
    }

    /** The cell of each choice. */
    Map<LayoutQuestion, Entry> answers() {
        Map<LayoutQuestion, Entry> answers = new EnumMap<>(LayoutQuestion.class);
        rows.forEach((question, line) -> answers.put(question, line.at(ANSWER)));
        return answers;
    }

    List<String> options(LayoutQuestion question) {
        return Stream.ofNullable(rows.get(question))
                .flatMap(line -> line.entries().stream())
                .filter(cell -> cell.column() >= OPTIONS)
                .map(Entry::shown)
                .toList();
    }

    Optional<Entry> firstChange() {
        return rows.values().stream()
                .filter(ChoicesSheet::isChanged)
                .map(line -> line.at(ANSWER))
                .findFirst();
    }

    /** What the planner chose, now or on an earlier trip. The rest is worked out afresh, as is a cell that is cleared. */
    Map<LayoutQuestion, String> given() {
        Map<LayoutQuestion, String> given = new EnumMap<>(LayoutQuestion.class);
        rows.forEach((question, line) -> {
            if (!line.at(ANSWER).shown().isEmpty()
                    && (isChanged(line) || line.at(WHOSE).shown().equals(CHOSEN))) {
                given.put(question, line.at(ANSWER).shown());
            }
        });
        return given;
    }

    /** Takes the place of any earlier one. */
    static void write(XSSFWorkbook workbook, Drafting.Reading reading) {
        Optional<XSSFSheet> earlier = nameIn(workbook).map(workbook::getSheet);
        XSSFSheet sheet = earlier.isPresent()
                ? SheetEdits.renew(earlier.get())
                : workbook.createSheet(AddedSheets.nameFor(workbook, TITLE, List.of()));
        Look look = new Look(workbook);
        put(sheet, 0, 0, TITLE).setCellStyle(look.of(Style.TITLE));
        sheet.getRow(0).setHeightInPoints(2 * POINTS_A_LINE);
        put(sheet, 0, WRITTEN, MARK + fingerprint(reading.plants()));
        int row = 1;
        for (String sentence : reading.draft().understood()) {
            paragraph(sheet, row++, sentence).setCellStyle(look.of(Style.TEXT));
        }
        row++;
        List<String> headers = List.of("Choice", "Read as", "What it means");
        for (int column = 0; column < headers.size(); column++) {
            put(sheet, row, column, headers.get(column)).setCellStyle(look.of(left(Style.HEADER)));
            sheet.setColumnWidth(column, 256 * WIDTHS[column]);
        }
        sheet.getRow(row).setHeightInPoints(1.5f * POINTS_A_LINE);
        int widest = 0;
        for (LayoutQuestion question : LayoutQuestion.values()) {
            LayoutChoices.Settled settled = reading.choices().settled().get(question);
            if (settled != null) {
                writeChoice(sheet, ++row, question, settled, look);
                put(sheet, row, WHOSE, reading.choices().given(question).isPresent() ? CHOSEN : "guessed");
                widest = Math.max(widest, settled.options().size());
            }
        }
        paragraph(
                        sheet,
                        row + 2,
                        "To have your table read another way, change a yellow cell and send this workbook in."
                                + " Plants is then filled again from your own sheets. Clear a cell to leave that choice to Plantscope.")
                .setCellStyle(look.of(Style.NOTE));
        IntStream.range(WRITTEN, OPTIONS + widest).forEach(column -> sheet.setColumnHidden(column, true));
        sheet.setDisplayGridlines(false);
        sheet.setFitToPage(true);
        sheet.getPrintSetup().setPaperSize(PrintSetup.A4_PAPERSIZE);
        sheet.getPrintSetup().setLandscape(true);
        sheet.setTabColor(Colour.BLUE.xssf());
    }

    private static void writeChoice(
            XSSFSheet sheet, int row, LayoutQuestion question, LayoutChoices.Settled settled, Look look) {
        put(sheet, row, 0, question.label()).setCellStyle(look.of(left(Style.CELL.inBold())));
        // As text, or Excel would make a date of 2-4.
        put(sheet, row, ANSWER, settled.answer())
                .setCellStyle(look.of(
                        left(Style.CELL.coloured(Colour.INK, Colour.PALE_AMBER)).formatted("@")));
        put(sheet, row, 2, question.meaning())
                .setCellStyle(look.of(left(Style.CELL.coloured(Colour.GREY, Colour.WHITE))));
        put(sheet, row, WRITTEN, settled.answer());
        sheet.getRow(row)
                .setHeightInPoints(POINTS_A_LINE
                        * (1.5f + Math.min(POINTS_A_LINE, settled.answer().length() / (WIDTHS[ANSWER] - 4))));
        List<String> options = settled.options();
        IntStream.range(0, options.size()).forEach(i -> put(sheet, row, OPTIONS + i, options.get(i)));
        if (!options.isEmpty()) {
            DataValidationHelper helper = sheet.getDataValidationHelper();
            DataValidation list = helper.createValidation(
                    helper.createFormulaListConstraint(
                            new CellRangeAddress(row, row, OPTIONS, OPTIONS + options.size() - 1)
                                    .formatAsString(null, true)),
                    new CellRangeAddressList(row, row, ANSWER, ANSWER));
            sheet.addValidationData(list);
        }
    }

    private static Cell paragraph(XSSFSheet sheet, int row, String text) {
        Cell cell = put(sheet, row, 0, text);
        sheet.addMergedRegion(new CellRangeAddress(row, row, 0, WIDTHS.length - 1));
        int lines = 1 + text.length() / LETTERS_A_LINE;
        cell.getRow().setHeightInPoints(POINTS_A_LINE * (0.25f + lines));
        return cell;
    }

    private static Style left(Style style) {
        return style.aligned(HorizontalAlignment.LEFT);
    }

    private static boolean isChanged(Line line) {
        return !Text.key(line.at(ANSWER).shown())
                .equals(Text.key(line.at(WRITTEN).shown()));
    }

    /** Empty if the sheet has none. Rows may have been inserted above it. */
    private static String mark(XSSFSheet sheet) {
        return IntStream.range(0, MOST_ROWS)
                .mapToObj(sheet::getRow)
                .map(row -> row == null ? "" : String.valueOf(row.getCell(WRITTEN)))
                .filter(text -> text.startsWith(MARK))
                .findFirst()
                .orElse("");
    }

    /** The same whatever the order of the columns, which the template has its own way. */
    private static String fingerprint(Grid plants) {
        long sum = 0;
        for (Line line : plants.lines().stream().skip(1).toList()) {
            for (Entry cell : line.entries()) {
                String header = plants.lines().get(0).at(cell.column()).shown();
                sum += new SplittableRandom((line.row() + "\n" + header + "\n" + cell.shown()).hashCode()).nextLong();
            }
        }
        return Long.toHexString(sum);
    }
}
