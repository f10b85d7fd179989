package org.plantscope.report.layout;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellReference;
import org.plantscope.workbook.AddedSheets;
import org.plantscope.workbook.Look;
import org.plantscope.workbook.Look.Colour;
import org.plantscope.workbook.Look.Style;

/** Writes a page as a worksheet part, a row at a time. */
final class SheetXml {
    private static final String NAMESPACE = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    /** Column widths count digits of the workbook's first font, and are too narrow when that is smaller than this. */
    private static final double USUAL_FONT_POINTS = 10;

    private final Page page;
    private final Look look;
    private final SheetGrid grid;
    private final Optional<String> drawingId;
    private final List<String> letters;
    private final List<String> merged = new ArrayList<>();
    private final Map<String, String> links = new LinkedHashMap<>();

    /** Enters in the workbook all that the sheet needs outside its own part: styles, names and charts. */
    SheetXml(Page page, Look look) {
        this.page = page;
        this.look = look;
        grid = new SheetGrid(page, look);
        page.form.enterStyles(look);
        drawingId = Drawing.add(page, grid);
        letters = IntStream.range(0, grid.widths.count())
                .mapToObj(CellReference::convertNumToColString)
                .toList();
        page.mainTable().map(Table::range).ifPresent(range -> AddedSheets.nameMainTable(page.sheet, range));
    }

    void write(OutputStream out) {
        Xml xml = new Xml(out).open("worksheet", "xmlns", NAMESPACE, "xmlns:r", Xml.RELATIONSHIPS);
        Printing printing = new Printing(page, grid);
        xml.open("sheetPr")
                .leaf("tabColor", "rgb", "FF" + Colour.GREEN.hex())
                .leaf("pageSetUpPr", "fitToPage", printing.fitsItself() ? 1 : 0)
                .close();
        xml.leaf("dimension", "ref", "A1:" + letters.get(letters.size() - 1) + page.rowCount());
        view(xml);
        columns(xml);
        rows(xml);
        page.mainTable()
                .ifPresent(table -> xml.leaf("autoFilter", "ref", table.range().formatAsString()));
        if (!merged.isEmpty()) {
            xml.open("mergeCells", "count", merged.size());
            merged.forEach(range -> xml.leaf("mergeCell", "ref", range));
            xml.close();
        }
        page.form.writeRules(xml);
        if (!links.isEmpty()) {
            xml.open("hyperlinks");
            links.forEach((cell, target) -> xml.leaf("hyperlink", "ref", cell, "location", target));
            xml.close();
        }
        printing.write(xml);
        // A plant named 101 is text on purpose, and needs no green triangle.
        xml.leaf("ignoredErrors/ignoredError", "sqref", "A1:XFD" + page.rowCount(), "numberStoredAsText", 1);
        drawingId.ifPresent(id -> xml.leaf("drawing", "r:id", id));
        xml.close();
    }

    /** Keeps in view the main table's header and first column, or else the title. */
    private void view(Xml xml) {
        int rows = page.pinnedRows();
        boolean sideways = page.mainTable().isPresent();
        xml.open(
                        "sheetViews/sheetView",
                        "showGridLines",
                        0,
                        "tabSelected",
                        page.sheet.isSelected() ? 1 : 0,
                        "workbookViewId",
                        0)
                .leaf(
                        "pane",
                        "xSplit",
                        sideways ? 1 : 0,
                        "ySplit",
                        rows,
                        "topLeftCell",
                        (sideways ? "B" : "A") + (rows + 1),
                        "activePane",
                        sideways ? "bottomRight" : "bottomLeft",
                        "state",
                        "frozen")
                .close();
    }

    private void columns(Xml xml) {
        double fontPoints = page.sheet.getWorkbook().getFontAt(0).getFontHeightInPoints();
        double scale = USUAL_FONT_POINTS / Math.min(USUAL_FONT_POINTS, Math.max(USUAL_FONT_POINTS / 2, fontPoints));
        xml.open("cols");
        for (int column = 1; column <= grid.widths.count(); column++) {
            xml.leaf(
                    "col", "min", column, "max", column, "width", scale * grid.widths.of(column - 1), "customWidth", 1);
        }
        xml.close();
    }

    private void rows(Xml xml) {
        xml.open("sheetData");
        int row = 0;
        for (Block block : page.blocks) {
            for (int index = 0; index < block.rowCount(); index++) {
                if (block instanceof Block.Hidden) {
                    xml.open("row", "r", row + 1, "hidden", 1);
                } else {
                    xml.open("row", "r", row + 1, "ht", (int) grid.heights[row], "customHeight", 1);
                }
                row++;
                if (block instanceof Block.Hidden hidden) {
                    cell(xml, "A" + row, Cell.text(hidden.text()), Block.Line.TEXT_STYLE);
                } else if (block instanceof Block.Text text) {
                    across(xml, row, grid.firstColumn(text), text.text(), text.style());
                } else if (block instanceof Block.Line line) {
                    cell(xml, "A" + row, line.label(), line.labelStyle());
                    across(xml, row, 1, line.text(), Block.Line.TEXT_STYLE);
                } else if (block instanceof Table<?> table) {
                    for (int column = 0; column < table.columns.size(); column++) {
                        Cell cell = table.cell(index, column);
                        cell(xml, letters.get(column) + row, cell, table.style(cell, column));
                    }
                }
                xml.close();
            }
        }
        xml.close();
    }

    private void across(Xml xml, int row, int firstColumn, String text, Style style) {
        // Excel draws the line under merged cells one cell at a time.
        for (int column = firstColumn; column < grid.textColumns; column++) {
            cell(xml, letters.get(column) + row, column == firstColumn ? Cell.text(text) : Cell.EMPTY, style);
        }
        if (grid.textColumns > firstColumn + 1) {
            merged.add(letters.get(firstColumn) + row + ":" + letters.get(grid.textColumns - 1) + row);
        }
    }

    private void cell(Xml xml, String address, Cell cell, Style style) {
        int styleId = Short.toUnsignedInt(look.of(style).getIndex());
        if (page.form.writeCell(xml, address, styleId)) {
            return;
        }
        if (cell.isNumber()) {
            xml.open("c", "r", address, "s", styleId)
                    .text("v", digits(cell.number))
                    .close();
        } else if (cell.text.isEmpty()) {
            xml.leaf("c", "r", address, "s", styleId);
        } else {
            xml.open("c", "r", address, "s", styleId, "t", "inlineStr")
                    .text("is/t", Xml.cellText(cell.text))
                    .close();
        }
        if (!cell.link.isEmpty()) {
            links.put(address, cell.link);
        }
    }

    static String digits(double number) {
        return number == (int) number ? Integer.toString((int) number) : Double.toString(number);
    }
}
