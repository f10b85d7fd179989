package org.plantscope.workbook.file;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.apache.poi.ooxml.POIXMLTypeLoader;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.xmlbeans.XmlException;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCell;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTRow;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.WorksheetDocument;

/** The rows of a sheet that was not loaded, parsed a batch at a time. A loaded cell takes nearly a kilobyte. */
final class StreamedRows implements Iterator<Row> {
    private final XSSFSheet sheet;
    private final InputStream part;
    private final Iterator<Long> cuts;
    private final byte[] opening;
    private final byte[] closing;
    private long position;
    private long rowNumber;
    private Iterator<CTRow> batch = Collections.emptyIterator();

    /** The cuts are the offsets at which batches start, followed by the end of the last. */
    StreamedRows(XSSFSheet sheet, InputStream part, List<Long> cuts) throws IOException {
        this.sheet = sheet;
        this.part = part;
        this.cuts = cuts.iterator();
        position = this.cuts.next();
        opening = part.readNBytes(Math.toIntExact(position));
        String start = new String(opening, StandardCharsets.ISO_8859_1);
        int name = start.lastIndexOf("sheetData");
        String prefix = start.substring(start.lastIndexOf('<', name) + 1, name);
        closing = ("</" + prefix + "sheetData></" + prefix + "worksheet>").getBytes(StandardCharsets.ISO_8859_1);
    }

    @Override
    public boolean hasNext() {
        while (!batch.hasNext() && cuts.hasNext()) {
            batch = parseUpTo(cuts.next());
        }
        return batch.hasNext();
    }

    @Override
    public Row next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        CTRow row = batch.next();
        rowNumber = row.isSetR() ? row.getR() : rowNumber + 1;
        row.setR(rowNumber);
        for (CTCell cell : row.getCArray()) {
            LoadRepairs.readyDate(cell, sheet.getWorkbook());
        }
        // The constructor is protected. The row knows its sheet, but the sheet does not hold on to it.
        return new XSSFRow(row, sheet) {};
    }

    private Iterator<CTRow> parseUpTo(long end) {
        try {
            ByteArrayOutputStream xml = new ByteArrayOutputStream();
            xml.write(opening);
            xml.write(part.readNBytes(Math.toIntExact(end - position)));
            xml.write(closing);
            position = end;
            WorksheetDocument document = WorksheetDocument.Factory.parse(
                    new ByteArrayInputStream(xml.toByteArray()), POIXMLTypeLoader.DEFAULT_XML_OPTIONS);
            return List.of(document.getWorksheet().getSheetData().getRowArray()).iterator();
        } catch (IOException | XmlException damage) {
            throw new UncheckedIOException(new IOException(damage));
        }
    }
}
