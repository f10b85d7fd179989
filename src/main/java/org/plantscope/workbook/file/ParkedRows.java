package org.plantscope.workbook.file;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.IOUtils;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/**
 * Rows that would fill the memory: formatting that runs on for a million rows, and the rows of very large sheets.
 * They stay packed in the original file, and are copied back byte for byte when the workbook is written.
 */
final class ParkedRows implements PartSaver.Content {
    private static final Pattern END_OF_ROWS = Pattern.compile("</(?:\\w+:)?sheetData>|<((?:\\w+:)?sheetData)/>");
    private static final Pattern DIMENSION = Pattern.compile("<(?:\\w+:)?dimension [^>]*/>");

    /** The bytes of a part that hold its last rows. */
    record Stretch(long start, long length) {
        void copyAllElse(InputStream part, OutputStream out) throws IOException {
            IOUtils.copyLarge(part, out, 0, start);
            IOUtils.skipFully(part, length);
            part.transferTo(out);
        }
    }

    private final XSSFWorkbook workbook;
    private final ZipFile original;
    private final Map<String, Stretch> stretches;
    /** A new sheet may take over the part name of a removed one, so the sheet itself is remembered. */
    private final Map<String, XSSFSheet> sheets = new HashMap<>();

    ParkedRows(XSSFWorkbook workbook, ZipFile original, Map<String, Stretch> stretches) {
        this.workbook = workbook;
        this.original = original;
        this.stretches = stretches;
        for (Sheet each : workbook) {
            XSSFSheet sheet = (XSSFSheet) each;
            sheets.put(PartSaver.entryName(sheet.getPackagePart().getPartName()), sheet);
        }
    }

    @Override
    public void write(PackagePart part, OutputStream zip) throws IOException {
        String name = PartSaver.entryName(part.getPartName());
        Stretch stretch = stretches.get(name);
        if (stretch == null || workbook.getSheetIndex(sheets.get(name)) < 0) {
            PartSaver.asStored(part, zip);
            return;
        }
        ByteArrayOutputStream loaded = new ByteArrayOutputStream();
        PartSaver.asStored(part, loaded);
        try (InputStream rows = original.getInputStream(original.getEntry(name))) {
            // The dimension that POI worked out covers only the loaded rows, and may be left out.
            String xml = DIMENSION
                    .matcher(loaded.toString(StandardCharsets.ISO_8859_1))
                    .replaceFirst("");
            Matcher end = END_OF_ROWS.matcher(xml);
            if (!end.find()) {
                throw new IOException("The sheet has no place for its rows");
            }
            String emptyTag = end.group(1);
            write(xml.substring(0, end.start()) + (emptyTag == null ? "" : "<" + emptyTag + ">"), zip);
            IOUtils.copyLarge(rows, zip, stretch.start(), stretch.length());
            write((emptyTag == null ? end.group() : "</" + emptyTag + ">") + xml.substring(end.end()), zip);
        }
    }

    private static void write(String bytes, OutputStream out) throws IOException {
        out.write(bytes.getBytes(StandardCharsets.ISO_8859_1));
    }
}
