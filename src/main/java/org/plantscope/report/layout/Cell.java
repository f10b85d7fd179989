package org.plantscope.report.layout;

import org.plantscope.workbook.AddedSheets;
import org.plantscope.workbook.Look.Style;

/** What one cell of a table holds. Text is always written as text, never as a formula. Numbers come from {@link Figures}. */
public final class Cell {
    public static final Cell EMPTY = text("");

    final String text;
    /** Not a number in a cell of text. */
    final double number;

    final Figures figures;
    final Style style;
    /** Where a click leads; empty for most cells. */
    final String link;

    Cell(String text, double number, Figures figures, Style style, String link) {
        this.text = text;
        this.number = number;
        this.figures = figures;
        this.style = style;
        this.link = link;
    }

    public static Cell text(String text) {
        return new Cell(text, Double.NaN, Figures.WHOLE, Style.CELL, "");
    }

    /** Text that leads to a cell, such as "D7", of another sheet. */
    public static Cell link(String text, String sheet, String cell) {
        return new Cell(text, Double.NaN, Figures.WHOLE, Style.LINK, AddedSheets.reference(sheet) + cell);
    }

    /** The same in another look, which must add to what the words say and never stand in for them. */
    public Cell in(Style newStyle) {
        return new Cell(text, number, figures, newStyle, link);
    }

    boolean isNumber() {
        return !Double.isNaN(number);
    }

    double width() {
        return isNumber() ? figures.width(number) : Lettering.width(text, style);
    }
}
