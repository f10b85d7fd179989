package org.plantscope.report.layout;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.plantscope.workbook.AddedSheets;
import org.plantscope.workbook.Look;
import org.plantscope.workbook.ProblemMarks;

/**
 * A user's workbook and the pages being added to it. POI saves the workbook with those sheets empty, and their rows are
 * then streamed into the file. POI's own streaming does the same, but through temporary files and the system's fonts.
 */
public final class Book {
    /** Much quicker than the usual 6, for a file little larger. */
    private static final int COMPRESSION_LEVEL = 3;

    private final XSSFWorkbook workbook;
    private final EarlierSheets earlier;
    private final List<Page> pages = new ArrayList<>();

    /** Takes out the sheets of an earlier run. One that the user's formulas need stays until a page takes its name. */
    public Book(XSSFWorkbook workbook) {
        this(workbook, List.of());
    }

    /** The same, and some more sheets stay likewise. */
    public Book(XSSFWorkbook workbook, List<XSSFSheet> alsoKept) {
        this(workbook, EarlierSheets.inUse(workbook, alsoKept));
    }

    private Book(XSSFWorkbook workbook, EarlierSheets earlier) {
        this.workbook = workbook;
        this.earlier = earlier;
    }

    /** For an answer without results: the sheets of an earlier run stay, apart from those that it replaces. */
    public static Book keepingEarlierSheets(XSSFWorkbook workbook, Predicate<XSSFSheet> isReplaced) {
        return new Book(workbook, EarlierSheets.allBut(workbook, isReplaced));
    }

    /**
     * Adds a page after the others. The workbook opens on the first.
     *
     * @param purpose what the sheet is for, in a line for the list of contents; empty to leave it off that list
     */
    public Page add(String title, String purpose) {
        return insert(pages.size(), title, purpose);
    }

    /** Adds a page at a position counted from 0. Pages added earlier have first call on a name. */
    public Page insert(int position, String title, String purpose) {
        Page page = new Page(earlier.replace(title), title, purpose);
        workbook.setSheetOrder(page.sheetName(), position);
        pages.add(position, page);
        return page;
    }

    public List<Page> pages() {
        return List.copyOf(pages);
    }

    /** The sheets of earlier runs that no page has replaced so far. Saving marks them as out of date. */
    public List<String> outOfDate() {
        return earlier.names();
    }

    public boolean hasSheet(String name) {
        return workbook.getSheetIndex(name) >= 0;
    }

    public byte[] save() {
        AddedSheets.openOn(pages.get(0).sheet);
        Look look = new Look(workbook);
        earlier.markOutOfDate(look);
        ProblemMarks.removeEmptiedParts(workbook);
        Map<String, SheetXml> byEntry = new HashMap<>();
        for (Page page : pages) {
            byEntry.put(page.sheet.getPackagePart().getPartName().getName().substring(1), new SheetXml(page, look));
        }
        try {
            ByteArrayOutputStream withEmptySheets = new ByteArrayOutputStream();
            workbook.write(withEmptySheets);
            return filled(withEmptySheets.toByteArray(), byEntry);
        } catch (IOException e) {
            throw new UncheckedIOException("The result workbook could not be put together", e);
        }
    }

    private static byte[] filled(byte[] saved, Map<String, SheetXml> byEntry) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile in = ZipFile.builder()
                        .setSeekableByteChannel(new SeekableInMemoryByteChannel(saved))
                        .get();
                ZipArchiveOutputStream out = new ZipArchiveOutputStream(bytes)) {
            out.setLevel(COMPRESSION_LEVEL);
            for (ZipArchiveEntry entry : Collections.list(in.getEntries())) {
                SheetXml sheet = byEntry.get(entry.getName());
                if (sheet == null) {
                    out.addRawArchiveEntry(entry, in.getRawInputStream(entry));
                } else {
                    out.putArchiveEntry(new ZipArchiveEntry(entry.getName()));
                    sheet.write(out);
                    out.closeArchiveEntry();
                }
            }
        }
        return bytes.toByteArray();
    }
}
