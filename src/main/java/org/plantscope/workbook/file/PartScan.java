package org.plantscope.workbook.file;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;

/**
 * Measures one part of an .xlsx file before anything is built from it, and finds where a sheet's rows lie. It looks at
 * bytes and not at parsed XML, so that hundreds of megabytes take a second or two.
 */
final class PartScan {
    private static final long BATCH_BYTES = 100_000;
    private static final long ROW = tag("row");
    private static final long CELL = tag("c");
    private static final long VALUE = tag("v");
    private static final long FORMULA = tag("f");
    private static final long INLINE_TEXT = tag("is");
    private static final long TEXT = tag("t");
    private static final long SHEET_DATA = tag("sheetData");

    /** How much comes before a place in the part. */
    record Mark(long bytes, long nodes, long cells) {
        static final Mark START = new Mark(0, 0, 0);

        Mark plus(Mark other) {
            return new Mark(bytes + other.bytes, nodes + other.nodes, cells + other.cells);
        }

        Mark minus(Mark other) {
            return new Mark(bytes - other.bytes, nodes - other.nodes, cells - other.cells);
        }
    }

    private final List<Long> cuts = new ArrayList<>();
    private long bytes;
    private long nodes;
    private long cells;
    private int filledRows;
    private int rowsStarted;
    private Mark secondRow = Mark.START;
    private Mark firstSpareRow = Mark.START;
    private Mark endOfRows = Mark.START;
    private boolean rowIsFilled;
    private boolean hasFormulas;
    private boolean isPlain = true;
    private boolean inName;
    private boolean closing;
    private long name;
    private long tagStart;

    /** Stops early once the part has more filled rows than the limit, unless that is 0. */
    PartScan(ZipArchiveEntry entry, InputStream content, boolean isXml, int rowLimit) throws IOException {
        CRC32 checksum = new CRC32();
        byte[] buffer = new byte[1 << 16];
        for (int count = content.read(buffer); count >= 0 && bytes <= entry.getSize(); count = content.read(buffer)) {
            checksum.update(buffer, 0, count);
            if (isXml) {
                scan(buffer, count);
            }
            bytes += count;
            if (rowLimit > 0 && filledRows > rowLimit) {
                return;
            }
        }
        if (bytes != entry.getSize() || checksum.getValue() != entry.getCrc()) {
            throw new IOException("The part " + entry.getName() + " does not match its checksum");
        }
    }

    Mark size() {
        return new Mark(bytes, nodes, cells);
    }

    int filledRows() {
        return filledRows;
    }

    boolean hasFormulas() {
        return hasFormulas;
    }

    /** Whether its rows hold nothing but cells with a value or an unformatted text. */
    boolean isPlain() {
        return isPlain;
    }

    Mark secondRow() {
        return secondRow;
    }

    /** Where the rows start that hold nothing but formatting. */
    Mark firstSpareRow() {
        return firstSpareRow;
    }

    /** Offsets between rows that split the filled rows into batches, from their start to their end. */
    List<Long> cuts() {
        return Stream.concat(cuts.stream().filter(cut -> cut < firstSpareRow.bytes()), Stream.of(firstSpareRow.bytes()))
                .toList();
    }

    Mark endOfRows() {
        return endOfRows;
    }

    private void scan(byte[] buffer, int count) {
        for (int i = 0; i < count; i++) {
            byte b = buffer[i];
            if (inName) {
                readName(b);
            } else if (b == '<') {
                inName = true;
                closing = false;
                name = 0;
                tagStart = bytes + i;
            } else if (b == '=') {
                nodes++;
            }
        }
    }

    private void readName(byte b) {
        if (b == '/' && name == 0) {
            closing = true;
        } else if (b == ':') {
            name = 0;
        } else if (b == '>' || b == '/' || (b >= 0 && b <= ' ')) {
            inName = false;
            if (!closing) {
                opened();
            } else if (name == SHEET_DATA) {
                endOfRows = startRow();
            }
        } else {
            name = name << Byte.SIZE | Byte.toUnsignedInt(b);
        }
    }

    private void opened() {
        if (name == ROW) {
            startRow();
        } else if (name == CELL) {
            cells++;
        } else if (!rowIsFilled && (name == VALUE || name == FORMULA || name == INLINE_TEXT)) {
            rowIsFilled = true;
            filledRows++;
        }
        if (rowsStarted > 0 && endOfRows.bytes() == 0) {
            noteInRows();
        }
        nodes++;
    }

    private void noteInRows() {
        hasFormulas |= name == FORMULA;
        isPlain &= name == ROW || name == CELL || name == VALUE || name == INLINE_TEXT || name == TEXT;
    }

    private Mark startRow() {
        Mark here = new Mark(tagStart, nodes, cells);
        if (++rowsStarted <= 2) {
            secondRow = here;
        }
        if (rowsStarted == 1) {
            firstSpareRow = here;
        } else if (rowIsFilled) {
            firstSpareRow = here;
        }
        if (cuts.isEmpty() || tagStart - cuts.get(cuts.size() - 1) > BATCH_BYTES) {
            cuts.add(tagStart);
        }
        rowIsFilled = false;
        return here;
    }

    /** The last eight letters of a name, packed into a number. */
    private static long tag(String name) {
        return name.chars().asLongStream().reduce(0, (packed, letter) -> packed << Byte.SIZE | letter);
    }
}
