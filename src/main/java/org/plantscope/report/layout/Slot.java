package org.plantscope.report.layout;

import org.plantscope.report.internal.document.NumberStyle;
import org.plantscope.workbook.Look.Colour;
import org.plantscope.workbook.Look.Style;

/** A cell of a {@link Form}. As part of a formula it is its address, never its content. */
public final class Slot extends Formula {
    private static final Style TO_FILL_IN =
            Style.CELL.coloured(Colour.BLUE, Colour.PALE_BLUE).inBold();

    final Formula content;

    /** Gives the cell its style and its room. */
    final Cell look;

    final boolean isInput;
    private final Place place;

    /** Known once the cell is on a page. */
    private static final class Place {
        private String address = "";

        String address() {
            if (address.isEmpty()) {
                throw new IllegalStateException("A formula uses a cell that is on no page");
            }
            return address;
        }
    }

    private Slot(Formula content, Cell look, boolean isInput, Place place) {
        super(content.result, place::address);
        this.content = content;
        this.look = look;
        this.isInput = isInput;
        this.place = place;
    }

    /** Anybody's text, which stays text. */
    public static Slot text(String text) {
        return sentence(words(text), text);
    }

    /** Text that changes, with room for the longest that it is likely to be. */
    public static Slot sentence(Formula content, String longest) {
        return new Slot(content, Cell.text(longest), false, new Place());
    }

    public static Slot number(Formula content, Figures figures) {
        return number(content, figures, content.number());
    }

    /** With room for another number, since Excel shows one that does not fit as ####. */
    public static Slot number(Formula content, Figures figures, double largest) {
        double room = Math.abs(largest) > Math.abs(content.number()) ? largest : content.number();
        return new Slot(content, new Cell("", room, figures, Style.CELL, ""), false, new Place());
    }

    public static Slot number(Formula content, NumberStyle figures) {
        return number(content, new Figures(figures));
    }

    public static Slot number(Formula content, NumberStyle figures, double largest) {
        return number(content, new Figures(figures), largest);
    }

    /** A like cell that is there to be changed. */
    public Slot toFillIn() {
        return new Slot(content, look.in(TO_FILL_IN), true, new Place());
    }

    void placeAt(String address) {
        place.address = address;
    }
}
