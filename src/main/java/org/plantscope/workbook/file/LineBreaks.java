package org.plantscope.workbook.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/**
 * POI saves a line break in an attribute as it is, and XML reads that as a space. So a drop-down's message, a link's
 * tip or a number format would lose its lines.
 */
final class LineBreaks {
    private static final int END_OF_CDATA = ']' << 16 | ']' << 8 | '>';
    private static final int START_OF_CDATA = '<' << 16 | '!' << 8 | '[';
    private static final int THREE_BYTES = 0xFFFFFF;

    private enum Place {
        TEXT,
        TAG,
        VALUE,
        CDATA
    }

    private LineBreaks() {}

    /** Copies XML that POI has written, with line breaks and tabs in attributes spelled as character codes. */
    static void spellOut(InputStream xml, OutputStream out) throws IOException {
        Place place = Place.TEXT;
        int last = 0;
        byte[] buffer = new byte[1 << 16];
        for (int count = xml.read(buffer); count >= 0; count = xml.read(buffer)) {
            int copied = 0;
            for (int index = 0; index < count; index++) {
                byte next = buffer[index];
                last = (last << Byte.SIZE | Byte.toUnsignedInt(next)) & THREE_BYTES;
                place = after(place, next, last);
                if (place == Place.VALUE && (next == '\n' || next == '\r' || next == '\t')) {
                    out.write(buffer, copied, index - copied);
                    out.write(("&#" + next + ";").getBytes(StandardCharsets.US_ASCII));
                    copied = index + 1;
                }
            }
            out.write(buffer, copied, count - copied);
        }
    }

    private static Place after(Place place, byte next, int last) {
        return switch (place) {
            case TEXT -> next == '<' ? Place.TAG : place;
            case VALUE -> next == '"' ? Place.TAG : place;
            case CDATA -> last == END_OF_CDATA ? Place.TEXT : place;
            case TAG ->
                switch (next) {
                    case '"' -> Place.VALUE;
                    case '>' -> Place.TEXT;
                    default -> last == START_OF_CDATA ? Place.CDATA : place;
                };
        };
    }
}
