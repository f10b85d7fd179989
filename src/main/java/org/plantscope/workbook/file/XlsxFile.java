package org.plantscope.workbook.file;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.Deflater;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.plantscope.workbook.file.PartScan.Mark;
import org.plantscope.workbook.internal.ooxml.PlainRows;
import org.plantscope.workbook.internal.parts.SheetChoice;

/** Opens an .xlsx, .xlsm or .xltx file, after measuring it. POI gets a copy that holds only what was measured. */
final class XlsxFile {
    private static final String CONTENT_TYPES = "[Content_Types].xml";
    /** Below this, a file is neither near a limit nor slow to load whole. */
    private static final long SMALL_BYTES = 1_000_000;

    private static final long NODES_WORTH_PARKING = 2_000;
    private static final long NODES_LOADED_GLADLY = 1_200_000;
    private static final int LONGEST_INDEX = 5_000_000;
    /** What a computer leaves in a workbook that is unpacked and packed again by hand. */
    private static final Pattern LITTER = Pattern.compile("(?s)__MACOSX/.*|(.*/)?(\\.DS_Store|Thumbs\\.db)");

    static {
        // POI's guard against zip bombs trips on honest files. The limits on expanded size take its place.
        ZipSecureFile.setMinInflateRatio(0);
        ZipSecureFile.setMaxFileCount(2L * FileLimits.PARTS);
    }

    private record SheetPart(String name, ZipArchiveEntry entry, PartScan scan, boolean isInput) {}

    private final ZipFile zip;
    private final List<ZipArchiveEntry> entries;
    private final ToIntFunction<String> rowLimit;
    private final SheetChoice readOnce;
    private final Map<String, ParkedRows.Stretch> parked = new HashMap<>();
    private final List<SheetPart> parkedWhole = new ArrayList<>();

    XlsxFile(byte[] content, ToIntFunction<String> rowLimit, SheetChoice readOnce) throws IOException {
        this.zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(content))
                .get();
        this.entries = Collections.list(zip.getEntries()).stream()
                .filter(entry -> !LITTER.matcher(entry.getName()).matches())
                .toList();
        this.rowLimit = rowLimit;
        this.readOnce = readOnce;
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
                        : SheetParts.names(index("xl/workbook.xml"), index(UnreadableParts.WORKBOOK_LINKS)));
        XSSFWorkbook workbook;
        try {
            workbook = load(false);
        } catch (IOException | RuntimeException perhapsOnlyAChartOrControl) {
            workbook = load(true);
        }
        Map<XSSFSheet, Iterable<Row>> unloaded = new HashMap<>();
        for (SheetPart part : parkedWhole) {
            XSSFSheet sheet = workbook.getSheet(part.name());
            unloaded.put(sheet, part.scan().isPlain() ? plainRows(sheet, part) : () -> rows(sheet, part));
        }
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

    private XSSFWorkbook load(boolean cellsOnly) throws IOException, Refusal {
        UnreadableParts disguises = new UnreadableParts(index(UnreadableParts.WORKBOOK_LINKS), cellsOnly);
        XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(repacked(disguises)));
        disguises.takeOff(workbook);
        LoadRepairs.ready(workbook);
        new PartSaver(workbook, new ParkedRows(workbook, zip, parked)).keepStoredAddresses();
        return workbook;
    }

    private Iterator<Row> rows(XSSFSheet sheet, SheetPart part) {
        try {
            return new StreamedRows(
                    sheet, zip.getInputStream(part.entry()), part.scan().cuts());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private PlainRows plainRows(XSSFSheet sheet, SheetPart part) {
        return new PlainRows() {
            @Override
            public Iterator<Row> iterator() {
                return rows(sheet, part);
            }

            @Override
            public Iterator<StoredRow> stored() {
                try {
                    return new StoredRows(
                            zip.getInputStream(part.entry()),
                            sheet.getWorkbook().isDate1904());
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        };
    }

    /** Decides which rows to park, and checks that the rest is within the limits. */
    private void measure(Map<String, String> sheetNames) throws IOException, Refusal {
        Mark loaded = Mark.START;
        Mark input = Mark.START;
        List<SheetPart> sheets = new ArrayList<>();
        for (ZipArchiveEntry entry : entries) {
            String sheet = sheetNames.get(entry.getName());
            if (sheet == null) {
                FileLimits.checkLoaded(new Mark(entry.getSize(), 0, 0));
                loaded = loaded.plus(scan(entry, 0).size());
                continue;
            }
            int limit = rowLimit.applyAsInt(sheet);
            PartScan scan = scan(entry, limit);
            if (limit > 0 && scan.filledRows() > limit) {
                throw FileLimits.tooManyRows(sheet, limit);
            }
            input = limit > 0 ? input.plus(scan.firstSpareRow()) : input;
            FileLimits.checkInput(input);
            loaded = loaded.plus(scan.size()).minus(park(entry.getName(), scan.firstSpareRow(), scan));
            sheets.add(new SheetPart(sheet, entry, scan, limit > 0));
        }
        // Without input sheets, any sheet may be the planner's own table of plants, which must be loaded.
        FileLimits.checkLoaded(sheets.stream().anyMatch(SheetPart::isInput) ? parkLargest(sheets, loaded) : loaded);
    }

    /**
     * Input sheets come last, since formulas can be worked out only while every sheet is loaded. The first
     * row stays, for the title of a result sheet that is to be marked as out of date.
     */
    private Mark parkLargest(List<SheetPart> sheets, Mark all) {
        Mark loaded = all;
        sheets.sort(Comparator.comparing(SheetPart::isInput)
                .thenComparingLong(part -> -part.scan().firstSpareRow().nodes()));
        Set<String> needNoLoading = readOnce.among(
                sheets.stream().map(SheetPart::name).collect(Collectors.toSet()),
                sheets.stream()
                        .filter(part -> part.scan().hasFormulas())
                        .map(SheetPart::name)
                        .collect(Collectors.toSet()));
        for (SheetPart part : sheets) {
            PartScan scan = part.scan();
            boolean isSpared = scan.isPlain() && needNoLoading.contains(part.name());
            Mark filled = scan.firstSpareRow().minus(scan.secondRow());
            if ((isSpared || loaded.nodes() > NODES_LOADED_GLADLY) && filled.nodes() >= NODES_WORTH_PARKING) {
                Mark spare = park(part.entry().getName(), scan.firstSpareRow(), scan);
                loaded = loaded.plus(spare).minus(park(part.entry().getName(), scan.secondRow(), scan));
                parkedWhole.add(part);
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

    private PartScan scan(ZipArchiveEntry entry, int limit) throws IOException {
        String name = entry.getName().toLowerCase(Locale.ROOT);
        try (InputStream content = zip.getInputStream(entry)) {
            return new PartScan(entry, content, !name.matches("(?s).*(/media/.*|\\.bin)"), limit);
        }
    }

    private byte[] repacked(UnreadableParts disguises) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipArchiveOutputStream copy = new ZipArchiveOutputStream(bytes)) {
            copy.setLevel(Deflater.BEST_SPEED);
            for (ZipArchiveEntry entry : entries) {
                String name = entry.getName();
                ParkedRows.Stretch stretch = parked.get(name);
                Optional<UnaryOperator<String>> change = change(name, disguises);
                if (stretch == null && change.isEmpty()) {
                    try (InputStream packed = zip.getRawInputStream(entry)) {
                        copy.addRawArchiveEntry(entry, packed);
                    }
                    continue;
                }
                copy.putArchiveEntry(new ZipArchiveEntry(name));
                try (InputStream content = zip.getInputStream(entry)) {
                    if (stretch == null) {
                        String text = new String(content.readAllBytes(), StandardCharsets.ISO_8859_1);
                        copy.write(change.orElseThrow().apply(text).getBytes(StandardCharsets.ISO_8859_1));
                    } else {
                        stretch.copyAllElse(content, copy);
                    }
                }
                copy.closeArchiveEntry();
            }
        }
        return bytes.toByteArray();
    }

    private Optional<UnaryOperator<String>> change(String part, UnreadableParts disguises) throws IOException {
        if (part.equalsIgnoreCase(CONTENT_TYPES)) {
            return Optional.of(XlsxFile::asWorkbook);
        }
        if (part.equals("xl/styles.xml") && index(part).contains(":AlternateContent")) {
            return Optional.of(ValidStyles::withoutAlternatives);
        }
        return disguises.changes(part) ? Optional.of(text -> disguises.disguise(part, text)) : Optional.empty();
    }

    /** Excel will not open a template under the extension of a workbook. */
    private static String asWorkbook(String contentTypes) {
        return contentTypes
                .replace(XSSFRelation.TEMPLATE_WORKBOOK.getContentType(), XSSFRelation.WORKBOOK.getContentType())
                .replace(
                        XSSFRelation.MACRO_TEMPLATE_WORKBOOK.getContentType(),
                        XSSFRelation.MACROS_WORKBOOK.getContentType());
    }

    /** One of the small parts that list the others; empty if it is absent. */
    private String index(String name) throws IOException {
        ZipArchiveEntry entry = entries.stream()
                .filter(each -> each.getName().equalsIgnoreCase(name))
                .findFirst()
                .orElse(null);
        if (entry == null) {
            return "";
        }
        try (InputStream content = zip.getInputStream(entry)) {
            return new String(content.readNBytes(LONGEST_INDEX), StandardCharsets.UTF_8);
        }
    }
}
