package org.plantscope.folder;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.plantscope.workbook.Submission;

/** What a file's own bytes say about whether all of it has arrived. */
enum Wholeness {
    WHOLE,
    CUT_SHORT,
    /** Text, for one, may end anywhere. */
    UNKNOWN;

    private static final int ZIP_START = 0x04034b50;
    private static final int ZIP_END = 0x06054b50;
    private static final int ZIP_END_BYTES = 22;
    private static final int LONGEST_ZIP_COMMENT = 0xffff;
    private static final long XLS_START = 0xE11AB1A1E011CFD0L;
    private static final int XLS_HEADER_BYTES = 512;
    private static final int XLS_SECTOR_SHIFT_AT = 30;
    private static final int XLS_TABLES_AT = 76;
    private static final int XLS_FREE = -1;

    static Wholeness of(byte[] content) {
        ByteBuffer bytes = ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN);
        if (content.length > Submission.MAX_BYTES) {
            return UNKNOWN;
        }
        // A copy may claim its whole length in zeros before it writes anything.
        if (content.length < Long.BYTES || bytes.getLong(0) == 0) {
            return CUT_SHORT;
        }
        if (bytes.getInt(0) == ZIP_START) {
            return hasZipEnd(bytes) ? WHOLE : CUT_SHORT;
        }
        return bytes.getLong(0) == XLS_START && lacksSectors(bytes) ? CUT_SHORT : UNKNOWN;
    }

    /** A zip ends with the place and size of its list of parts. That of a zip within it would not add up. */
    private static boolean hasZipEnd(ByteBuffer bytes) {
        int last = bytes.limit() - ZIP_END_BYTES;
        for (int at = last; at >= Math.max(0, last - LONGEST_ZIP_COMMENT); at--) {
            if (bytes.getInt(at) == ZIP_END) {
                int listStart = bytes.getInt(at + 16);
                int gap = at - listStart - bytes.getInt(at + 12);
                // Zip64 puts 76 bytes between the two, and may give the place as -1.
                if (gap == 0 || gap == 76 || listStart == -1) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The header of an .xls file lists tables, which say which of its sectors are in use. */
    private static boolean lacksSectors(ByteBuffer bytes) {
        if (bytes.limit() < XLS_HEADER_BYTES) {
            return true;
        }
        int sectorBytes = bytes.get(XLS_SECTOR_SHIFT_AT) == 12 ? 4096 : 512;
        int sectors = bytes.limit() / sectorBytes - 1;
        int sector = 0;
        for (int listed = XLS_TABLES_AT;
                listed < XLS_HEADER_BYTES && bytes.getInt(listed) >= 0;
                listed += Integer.BYTES) {
            int table = bytes.getInt(listed);
            if (table >= sectors) {
                return true;
            }
            for (int at = 0; at < sectorBytes; at += Integer.BYTES, sector++) {
                if (sector >= sectors && bytes.getInt((table + 1) * sectorBytes + at) != XLS_FREE) {
                    return true;
                }
            }
        }
        return false;
    }
}
