package org.plantscope.workbook.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.TreeMap;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.jspecify.annotations.Nullable;
import org.plantscope.workbook.internal.ooxml.PlainRows.StoredCell;
import org.plantscope.workbook.internal.ooxml.PlainRows.StoredRow;

/** The rows of a sheet that {@link PartScan} found plain, straight from its XML, each as POI would load it. */
final class StoredRows implements Iterator<StoredRow> {
    private final XMLStreamReader xml;
    private final boolean countsFrom1904;
    private boolean atRow;
    private int number = -1;

    StoredRows(InputStream part, boolean countsFrom1904) {
        this.countsFrom1904 = countsFrom1904;
        try {
            xml = XMLHelper.newXMLInputFactory().createXMLStreamReader(part);
            while (xml.next() != XMLStreamConstants.START_ELEMENT || !is("sheetData")) {
                // POI has loaded what comes before the rows.
            }
            atRow = toChild("row");
        } catch (XMLStreamException damage) {
            throw unreadable(damage);
        }
    }

    @Override
    public boolean hasNext() {
        return atRow;
    }

    @Override
    public StoredRow next() {
        if (!atRow) {
            throw new NoSuchElementException();
        }
        try {
            StoredRow row = row();
            atRow = toChild("row");
            return row;
        } catch (XMLStreamException damage) {
            throw unreadable(damage);
        }
    }

    private StoredRow row() throws XMLStreamException {
        String given = attribute("r", "");
        number = given.isEmpty() ? number + 1 : Integer.parseInt(given) - 1;
        if (number < 0) {
            throw new XMLStreamException("A row lies outside the sheet");
        }
        boolean hidden = List.of("1", "true").contains(attribute("hidden", ""));
        TreeMap<Integer, StoredCell> cells = new TreeMap<>();
        while (toChild("c")) {
            StoredCell cell = cell(cells.isEmpty() ? 0 : cells.lastKey() + 1);
            cells.put(cell.column(), cell);
        }
        return new StoredRow(number, hidden, new ArrayList<>(cells.values()));
    }

    private StoredCell cell(int nextColumn) throws XMLStreamException {
        String address = attribute("r", "");
        int column = address.isEmpty() ? nextColumn : column(address);
        long style = Math.toIntExact(Long.parseLong(attribute("s", "0")));
        String type = attribute("t", "n");
        String value = null;
        String inline = null;
        while (toChild()) {
            if (is("v") && value == null) {
                value = xml.getElementText();
            } else if (is("is") && inline == null) {
                inline = inlineText();
            } else {
                skip();
            }
        }
        if (type.equals("d") && value != null && inline == null) {
            return new StoredCell(column, style, "n", Double.toString(LoadRepairs.days(value, countsFrom1904)));
        }
        return new StoredCell(
                column, style, type, type.equals("inlineStr") ? decoded(inline == null ? value : inline) : value);
    }

    private String inlineText() throws XMLStreamException {
        String text = null;
        while (toChild("t")) {
            String next = xml.getElementText();
            text = text == null ? next : text;
        }
        return text == null ? "" : text;
    }

    private static String decoded(@Nullable String text) {
        return text != null && text.contains("_x")
                ? new XSSFRichTextString(text).getString()
                : Objects.toString(text, "");
    }

    /** POI's own reading goes through a regular expression, so it gets only the unusual addresses. */
    private static int column(String address) {
        int letters = 0;
        int column = 0;
        while (letters < Math.min(3, address.length())
                && address.charAt(letters) >= 'A'
                && address.charAt(letters) <= 'Z') {
            column = column * 26 + address.charAt(letters++) - 'A' + 1;
        }
        boolean usual = letters > 0 && letters < address.length() && Character.isDigit(address.charAt(letters));
        return usual ? column - 1 : new CellReference(address).getCol();
    }

    private String attribute(String name, String otherwise) {
        String value = xml.getAttributeValue("", name);
        return value == null ? otherwise : value.strip();
    }

    private boolean is(String name) {
        return xml.getLocalName().equals(name);
    }

    /** False at the end of the parent. */
    private boolean toChild(String name) throws XMLStreamException {
        while (toChild()) {
            if (is(name)) {
                return true;
            }
            skip();
        }
        return false;
    }

    private boolean toChild() throws XMLStreamException {
        int event = xml.next();
        while (event != XMLStreamConstants.START_ELEMENT && event != XMLStreamConstants.END_ELEMENT) {
            event = xml.next();
        }
        return event == XMLStreamConstants.START_ELEMENT;
    }

    private void skip() throws XMLStreamException {
        for (int depth = 1; depth > 0; ) {
            depth += toChild() ? 1 : -1;
        }
    }

    private static UncheckedIOException unreadable(XMLStreamException damage) {
        return new UncheckedIOException(new IOException(damage));
    }
}
