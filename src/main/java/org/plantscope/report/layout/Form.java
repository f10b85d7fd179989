package org.plantscope.report.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.util.CellReference;
import org.plantscope.workbook.Look;
import org.plantscope.workbook.Look.Colour;
import org.plantscope.workbook.Look.Style;

/** The part of a page that answers back: cells to fill in, and formulas saved with their results. */
public final class Form {
    private static final Style SENTENCE =
            Style.TEXT.inBold().coloured(Colour.INK, Colour.PALE_GREY).aligned(HorizontalAlignment.LEFT);

    /** What a cell may hold, and what Excel says to anything else. */
    private record Check(Range cells, String type, Supplier<String> allowed, String advice) {}

    private record Highlight(Range cells, Formula test, Colour ink, Colour fill) {}

    private final Page page;
    private final Map<String, Slot> slots = new HashMap<>();
    private final List<Check> checks = new ArrayList<>();
    private final List<Highlight> highlights = new ArrayList<>();
    private final List<Integer> highlightStyles = new ArrayList<>();
    private int pinnedRows = 1;

    Form(Page page) {
        this.page = page;
    }

    /** The first column is of names, and those that are listed of words. The rest are figures. */
    public Table<List<Slot>> table(List<String> headers, List<List<Slot>> rows, int... ofWords) {
        List<Column<List<Slot>>> columns = new ArrayList<>();
        for (int column = 0; column < headers.size(); column++) {
            int index = column;
            boolean words = index == 0 || IntStream.of(ofWords).anyMatch(listed -> listed == index);
            Function<List<Slot>, Cell> look = row -> row.get(index).look;
            columns.add(words ? Column.labels(headers.get(index), look) : Column.figures(headers.get(index), look));
        }
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < headers.size(); column++) {
                place(rows.get(row).get(column), column, page.rowCount() + 1 + row);
            }
        }
        return page.table(rows, columns);
    }

    /** Bars for some columns of the first so many rows of a table, on a scale that grows with them. */
    public void chart(String title, Table<List<Slot>> table, int rows, String valueTitle, int... columns) {
        IntFunction<Series> series =
                column -> table.series(table.columns.get(column)).part(0, rows);
        Chart chart = Chart.bars(
                title,
                series.apply(0),
                valueTitle,
                IntStream.of(columns).mapToObj(series).toList());
        chart.isLive = true;
        page.chart(chart);
    }

    /** A sentence that stays in view, with all above it, and turns red while the test holds. */
    public void pinnedSentence(Slot sentence, Formula isAlarming) {
        place(sentence, 0, page.rowCount());
        page.add(new Block.Text(sentence.look.text, SENTENCE));
        pinnedRows = page.rowCount();
        highlight(new Range(List.of(sentence)), isAlarming, Colour.WHITE, Colour.RED);
    }

    /** The test is that of the first cell, and moves down with the others. */
    public void highlight(Range cells, Formula test, Colour ink, Colour fill) {
        highlights.add(new Highlight(cells, test, ink, fill));
    }

    public void dropDown(Range cells, List<String> ours) {
        checks.add(new Check(cells, "list", () -> '"' + String.join(",", ours) + '"', "Choose from the list."));
    }

    public void dropDown(Slot cell, Range options) {
        checks.add(new Check(
                new Range(List.of(cell)),
                "list",
                () -> options.address().replaceAll("([A-Z]+)(\\d+)", "\\$$1\\$$2"),
                "Choose from the list."));
    }

    public void amountsOnly(Range cells) {
        checks.add(new Check(cells, "decimal", () -> "0", "Type a number of 0 or more, or leave the cell empty."));
    }

    int pinnedRows() {
        return pinnedRows;
    }

    /** The workbook's styles are saved before any sheet is written. */
    void enterStyles(Look look) {
        highlights.forEach(each -> highlightStyles.add(look.highlight(each.ink, each.fill)));
    }

    /** False, with nothing written, for a cell that is none of this form's. */
    boolean writeCell(Xml xml, String address, int styleId) {
        Slot slot = slots.get(address);
        if (slot == null) {
            return false;
        }
        Formula content = slot.content;
        boolean isText = content.result instanceof String;
        String value = isText ? Xml.cellText(content.result.toString()) : SheetXml.digits(content.number());
        if (content.isConstant && value.isEmpty()) {
            xml.leaf("c", "r", address, "s", styleId);
        } else if (content.isConstant && isText && !slot.isInput) {
            xml.open("c", "r", address, "s", styleId, "t", "inlineStr")
                    .text("is/t", value)
                    .close();
        } else {
            // Words to be changed are not inline either, since some programs cannot overwrite inline text.
            xml.open("c", "r", address, "s", styleId, "t", isText ? "str" : "n");
            if (!content.isConstant) {
                xml.text("f", content.text());
            }
            xml.text("v", value).close();
        }
        return true;
    }

    void writeRules(Xml xml) {
        for (int index = 0; index < highlights.size(); index++) {
            Highlight highlight = highlights.get(index);
            xml.open("conditionalFormatting", "sqref", highlight.cells.address())
                    .open("cfRule", "type", "expression", "dxfId", highlightStyles.get(index), "priority", index + 1)
                    .text("formula", highlight.test.text())
                    .close()
                    .close();
        }
        if (checks.isEmpty()) {
            return;
        }
        xml.open("dataValidations", "count", checks.size());
        for (Check check : checks) {
            List<Object> attributes = new ArrayList<>(List.of("type", check.type, "sqref", check.cells.address()));
            attributes.addAll(List.of("allowBlank", 1, "showErrorMessage", 1, "error", check.advice));
            if (check.type.equals("decimal")) {
                attributes.addAll(List.of("operator", "greaterThanOrEqual"));
            }
            xml.open("dataValidation", attributes.toArray())
                    .text("formula1", check.allowed.get())
                    .close();
        }
        xml.close();
    }

    private void place(Slot slot, int column, int row) {
        String address = CellReference.convertNumToColString(column) + (row + 1);
        slot.placeAt(address);
        slots.put(address, slot);
    }
}
