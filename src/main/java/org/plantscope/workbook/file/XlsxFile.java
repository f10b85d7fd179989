package org.plantscope.workbook.file;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.zip.Deflater;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.plantscope.workbook.file.PartScan.Mark;

/** Opens an .xlsx, .xlsm or .xltx file, after measuring it. POI gets a copy that holds only what was measured. */
final class XlsxFile {
    private static final String CONTENT_TYPES = "[Content_Types].xml";
    /** Below this, a file is neither near a limit nor slow to load whole. */
    private static final long SMALL_BYTES = 1_000_000;

    private static final long NODES_WORTH_PARKING = 2_000;
    private static final long NODES_LOADED_GLADLY = 1_000_000;
    private static final int LONGEST_INDEX = 5_000_000;

    static {
        // POI's guard against zip bombs trips on honest files. The limits on expanded size take its place.
        ZipSecureFile.setMinInflateRatio(0);
        ZipSecureFile.setMaxFileCount(2L * FileLimits.PARTS);
    }

    private final ZipFile zip;
    private final List<ZipArchiveEntry> entries;
    private final ToIntFunction<String> rowLimit;
    private final Map<String, ParkedRows.Stretch> parked = new HashMap<>();
    private final List<String> parkedWhole = new ArrayList<>();

    XlsxFile(byte[] content, ToIntFunction<String> rowLimit) throws IOException {
        this.zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(content))
                .get();
        this.entries = Collections.list(zip.getEntries());
        this.rowLimit = rowLimit;
    }

    OpenedFile open() throws IOException, Refusal {
        checkKind();
        double expanded = entries.stream().mapToDouble(ZipArchiveEntry::getSize).sum();
        if (expanded > FileLimits.EXPANDED_BYTES) {
            throw Refusal.tooLarge(
                    "unpacked, it is over the limit of " + FileLimits.megabytes(FileLimits.EXPANDED_BYTES));
        }
        if (entries.size() > FileLimits.PARTS) {
            throw Refusal.tooLarge("it has too many sheets, charts and pictures");
        }
        measure(
                expanded < SMALL_BYTES
                        ? Map.of()
                        : SheetParts.names(index("xl/workbook.xml"), index("xl/_rels/workbook.xml.rels")));
        XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(repacked()));
        // POI quietly skips a sheet whose part is missing, and would read the properties only when it comes to save.
        if (workbook.getNumberOfSheets() != workbook.getCTWorkbook().getSheets().sizeOfSheetArray()) {
            throw Refusal.damaged();
        }
        workbook.getProperties();
        if (!parked.isEmpty()) {
            ParkedRows.restoreOnWriting(workbook, zip, parked);
        }
        List<XSSFSheet> unloaded = parkedWhole.stream().map(workbook::getSheet).toList();
        return new OpenedFile(workbook, unloaded, List.of());
    }

    private void checkKind() throws IOException, Refusal {
        if (entries.stream().anyMatch(entry -> entry.getGeneralPurposeBit().usesEncryption())) {
            throw Refusal.password();
        }
        if (index("mimetype").contains("opendocument.spreadsheet")) {
            throw Refusal.saveAs("an OpenDocument spreadsheet (.ods)");
        }
        if (zip.getEntry("Index/Document.iwa") != null) {
            throw new Refusal(
                    "This file is from Apple Numbers. In Numbers, choose File > Export To > Excel, and send that.");
        }
        if (zip.getEntry("xl/workbook.bin") != null) {
            throw Refusal.saveAs("an Excel Binary Workbook (.xlsb)");
        }
        if (!index(CONTENT_TYPES).contains("spreadsheetml")) {
            boolean holdsWorkbook =
                    entries.stream().anyMatch(entry -> entry.getName().matches("(?is).*\\.(xls.?|csv)"));
            if (holdsWorkbook && zip.getEntry(CONTENT_TYPES) == null) {
                throw new Refusal("This file is a zip archive. Take the workbook out of it and send that.");
            }
            throw zip.getEntry("xl/workbook.xml") == null ? Refusal.notAWorkbook() : Refusal.damaged();
        }
        if (index("_rels/.rels").contains("purl.oclc.org/ooxml")) {
            throw Refusal.saveAs("a Strict Open XML spreadsheet");
        }
    }

    /** Decides which rows to park, and checks that the rest is within the limits. */
    private void measure(Map<String, String> sheetNames) throws IOException, Refusal {
        Mark loaded = Mark.START;
        List<Map.Entry<String, PartScan>> unread = new ArrayList<>();
        for (ZipArchiveEntry entry : entries) {
            String sheet = sheetNames.get(entry.getName());
            int limit = sheet == null ? 0 : rowLimit.applyAsInt(sheet);
            if (sheet == null) {
                check(new Mark(entry.getSize(), 0, 0));
            }
            PartScan scan = scan(entry, limit);
            if (sheet != null && limit > 0 && scan.filledRows() > limit) {
                throw FileLimits.tooManyRows(sheet, limit);
            }
            loaded = loaded.plus(
                    sheet == null ? new Mark(scan.size().bytes(), scan.size().nodes(), 0) : scan.size());
            if (sheet != null) {
                loaded = loaded.minus(park(entry.getName(), scan.firstSpareRow(), scan));
                if (limit == 0) {
                    unread.add(Map.entry(entry.getName(), scan));
                }
            }
        }
        // Without input sheets, any sheet may be the planner's own table of plants.
        if (unread.size() < sheetNames.size()) {
            loaded = parkLargest(unread, sheetNames, loaded);
        }
        check(loaded);
    }

    private Mark parkLargest(List<Map.Entry<String, PartScan>> unread, Map<String, String> sheetNames, Mark all) {
        Mark loaded = all;
        unread.sort(Comparator.comparingLong(part -> -part.getValue().size().nodes()));
        for (Map.Entry<String, PartScan> part : unread) {
            PartScan scan = part.getValue();
            Mark rows = scan.endOfRows().minus(scan.firstRow());
            if (loaded.nodes() > NODES_LOADED_GLADLY && rows.nodes() >= NODES_WORTH_PARKING) {
                Mark spare = park(part.getKey(), scan.firstSpareRow(), scan);
                loaded = loaded.plus(spare).minus(park(part.getKey(), scan.firstRow(), scan));
                parkedWhole.add(sheetNames.get(part.getKey()));
            }
        }
        return loaded;
    }

    /** Parks the rows from a mark on, if there are enough of them, and gives their size. */
    private Mark park(String part, Mark from, PartScan scan) {
        Mark size = scan.endOfRows().minus(from);
        if (size.nodes() < NODES_WORTH_PARKING) {
            return Mark.START;
        }
        parked.put(part, new ParkedRows.Stretch(from.bytes(), size.bytes()));
        return size;
    }

    private static void check(Mark loaded) throws Refusal {
        FileLimits.checkCells(loaded.cells());
        if (loaded.nodes() > FileLimits.NODES) {
            throw Refusal.tooLarge("its cells, texts, formulas and styles are together more than can be held");
        }
        if (loaded.bytes() > FileLimits.LOADED_BYTES) {
            throw Refusal.tooLarge("its input sheets, texts and pictures unpack to more than the limit of "
                    + FileLimits.megabytes(FileLimits.LOADED_BYTES));
        }
    }

    private PartScan scan(ZipArchiveEntry entry, int limit) throws IOException {
        String name = entry.getName().toLowerCase(Locale.ROOT);
        try (InputStream content = zip.getInputStream(entry)) {
            return new PartScan(entry, content, !name.matches("(?s).*(/media/.*|\\.bin)"), limit);
        }
    }

    private byte[] repacked() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipArchiveOutputStream copy = new ZipArchiveOutputStream(bytes)) {
            copy.setLevel(Deflater.BEST_SPEED);
            for (ZipArchiveEntry entry : entries) {
                ParkedRows.Stretch stretch = parked.get(entry.getName());
                if (stretch == null && !entry.getName().equals(CONTENT_TYPES)) {
                    try (InputStream packed = zip.getRawInputStream(entry)) {
                        copy.addRawArchiveEntry(entry, packed);
                    }
                    continue;
                }
                copy.putArchiveEntry(new ZipArchiveEntry(entry.getName()));
                try (InputStream content = zip.getInputStream(entry)) {
                    if (stretch == null) {
                        copy.write(asWorkbook(content.readAllBytes()));
                    } else {
                        stretch.copyAllElse(content, copy);
                    }
                }
                copy.closeArchiveEntry();
            }
        }
        return bytes.toByteArray();
    }

    /** Excel will not open a template under the extension of a workbook. */
    private static byte[] asWorkbook(byte[] contentTypes) {
        return new String(contentTypes, StandardCharsets.ISO_8859_1)
                .replace(XSSFRelation.TEMPLATE_WORKBOOK.getContentType(), XSSFRelation.WORKBOOK.getContentType())
                .replace(
                        XSSFRelation.MACRO_TEMPLATE_WORKBOOK.getContentType(),
                        XSSFRelation.MACROS_WORKBOOK.getContentType())
                .getBytes(StandardCharsets.ISO_8859_1);
    }

    /** One of the small parts that list the others; empty if it is absent. */
    private String index(String name) throws IOException {
        ZipArchiveEntry entry = zip.getEntry(name);
        if (entry == null) {
            return "";
        }
        try (InputStream content = zip.getInputStream(entry)) {
            return new String(content.readNBytes(LONGEST_INDEX), StandardCharsets.UTF_8);
        }
    }
}
