package org.plantscope.report.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.jspecify.annotations.Nullable;
import org.plantscope.report.internal.picture.Picture;
import org.plantscope.workbook.Look.Colour;
import org.plantscope.workbook.Look.Style;

/** One sheet, filled from the top down. Its tables share their column widths, so give them columns of like kinds. */
public final class Page {
    /** Excel's tallest row holds somewhat more. */
    private static final int LONGEST_PARAGRAPH = 1500;

    private static final int LONGEST_TITLE = 200;

    final XSSFSheet sheet;
    final String title;
    final List<Block> blocks = new ArrayList<>();

    OptionalInt firstPairedColumn = OptionalInt.empty();
    boolean prefersUpright;

    final Form form = new Form(this);

    /** How many rows from the top belong together on the first sheet of paper. */
    int openingRows;

    private final String purpose;

    /** By the heading to which each will lead: the position of its block. */
    private final Map<String, Integer> linksAhead = new HashMap<>();

    private @Nullable Table<?> mainTable;
    private boolean mainTableStaysInView;
    private int rowCount;

    Page(XSSFSheet sheet, String title, String purpose) {
        this.sheet = sheet;
        this.title = Lettering.shortened(title, LONGEST_TITLE);
        this.purpose = purpose;
        add(new Block.Text(this.title, Style.TITLE.wrapping(true)));
    }

    /** What the sheet is for, in a line. */
    public String purpose() {
        return purpose;
    }

    /** For formulas, and cells to fill in. */
    public Form form() {
        return form;
    }

    public String sheetName() {
        return sheet.getSheetName();
    }

    public Cell link(String text) {
        return Cell.link(text, sheetName(), "A1");
    }

    public void heading(String text) {
        add(new Block.Space());
        add(new Block.Text(text, Style.HEADING.wrapping(true)));
        Integer link = linksAhead.remove(text);
        if (link != null && blocks.get(link) instanceof Block.Line line) {
            blocks.set(link, new Block.Line(Cell.link(text, sheetName(), "A" + rowCount), line.text()));
        }
    }

    /** A line that leads to a heading which is yet to come. */
    public void linkAhead(String heading, String text) {
        linksAhead.put(heading, blocks.size());
        line(Cell.text(heading), text);
    }

    public void sentence(String text) {
        paragraph(text, Style.TEXT);
    }

    /** Small print. */
    public void note(String text) {
        paragraph(text, Style.NOTE);
    }

    /** A sentence that must not be missed. */
    public void caution(String text) {
        paragraph(text, Style.TEXT.coloured(Colour.AMBER, Colour.PALE_AMBER).aligned(HorizontalAlignment.LEFT));
    }

    public <T> Table<T> table(List<T> rows, List<Column<T>> columns) {
        Table<T> table = new Table<>(rows, columns);
        place(table);
        return table;
    }

    public void place(Table<?> table) {
        table.placeAt(sheetName(), rowCount);
        add(table);
    }

    /** A label or link in the first column, and text across the rest of the page. */
    public void line(Cell label, String text) {
        add(new Block.Line(label, text));
    }

    /** A table that can be filtered, and whose header and first column stay in view. Keep what is above it short. */
    public <T> Table<T> mainTable(List<T> rows, List<Column<T>> columns) {
        Table<T> table = new Table<>(rows, columns);
        placeMain(table);
        return table;
    }

    public void placeMain(Table<?> table) {
        placeLast(table);
        mainTableStaysInView = true;
    }

    /** A main table too far down for its header to stay in view, as that would pin all the rows above it too. */
    public void placeLast(Table<?> table) {
        place(table);
        table.makeRoomForFilters();
        mainTable = table;
    }

    /** The rows that stay in view: down to the main table's header, or else the title. */
    int pinnedRows() {
        return mainTable != null && mainTableStaysInView ? mainTable.range().getFirstRow() + 1 : form.pinnedRows();
    }

    Optional<Table<?>> mainTable() {
        return Optional.ofNullable(mainTable);
    }

    /** Where the page prints on several sheets across, a new one starts at this column, and parts no later pair. */
    public void printInPairsFrom(int column) {
        firstPairedColumn = OptionalInt.of(column);
    }

    /** More wrapping, if that keeps the paper upright, so that more fits on the first sheet. */
    public void printUpright() {
        prefersUpright = true;
    }

    public void chart(Chart chart) {
        add(new Block.Space());
        add(chart);
    }

    /** Goes under a heading, and is printed on the same sheet of paper as that. */
    public void picture(String name, String description, Picture picture) {
        add(new Block.Illustration(name, description, picture));
    }

    /** The points left on an upright first sheet of paper, of A4 or Letter. Below zero once that is full. */
    public double roomOnFirstSheet() {
        return FirstSheet.roomAfter(blocks);
    }

    /** The same, were a heading, a picture of this height and its notes to follow. */
    public double roomAfterPicture(String heading, Picture picture, List<String> notes) {
        List<Block> all = new ArrayList<>(blocks);
        all.add(new Block.Space());
        all.add(new Block.Text(heading, Style.HEADING));
        all.add(new Block.Illustration(heading, "", picture));
        notes.forEach(note -> all.add(new Block.Text(note, Style.NOTE)));
        return FirstSheet.roomAfter(all);
    }

    /** Adds the chart, made lower if the first sheet of paper needs that. */
    public void chartOnFirstSheet(Chart chart) {
        add(new Block.Space());
        add(chart.within((int) (roomOnFirstSheet() / SheetGrid.CHART_ROW_POINTS)));
    }

    /** What is on the page so far is printed on one sheet of paper, if it fits. */
    public void keepTogetherSoFar() {
        openingRows = rowCount;
    }

    /** A row that is neither shown nor printed. */
    public void hidden(String text) {
        add(new Block.Hidden(text));
    }

    int rowCount() {
        return rowCount;
    }

    private void paragraph(String text, Style style) {
        int start = 0;
        while (text.length() - start > LONGEST_PARAGRAPH) {
            int space = text.lastIndexOf(' ', start + LONGEST_PARAGRAPH);
            int end = space > start ? space + 1 : start + LONGEST_PARAGRAPH;
            add(new Block.Text(text.substring(start, end), style));
            start = end;
        }
        add(new Block.Text(text.substring(start), style));
    }

    void add(Block block) {
        blocks.add(block);
        rowCount += block.rowCount();
    }
}
