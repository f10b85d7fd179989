package org.plantscope.report.layout;

import java.io.BufferedWriter;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** A streamed XML part. Attributes are given as name, value, name, value. */
final class Xml {
    static final String RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private static final int LONGEST_TEXT = 32_767;
    private static final Pattern CHARACTER_CODE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private final XMLStreamWriter writer;
    private final Deque<Integer> depths = new ArrayDeque<>();

    Xml(OutputStream out) {
        try {
            writer = XMLOutputFactory.newDefaultFactory()
                    .createXMLStreamWriter(new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)));
            writer.writeStartDocument("UTF-8", "1.0");
        } catch (XMLStreamException e) {
            throw failure(e);
        }
    }

    /** Opens an element, or several nested ones such as "c:tx/c:rich". The attributes go to the innermost. */
    Xml open(String path, Object... attributes) {
        try {
            int depth = 1;
            int start = 0;
            for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', start)) {
                writer.writeStartElement(path.substring(start, slash));
                start = slash + 1;
                depth++;
            }
            writer.writeStartElement(path.substring(start));
            depths.push(depth);
            for (int index = 0; index < attributes.length; index += 2) {
                writer.writeAttribute(attributes[index].toString(), legal(attributes[index + 1].toString()));
            }
            return this;
        } catch (XMLStreamException e) {
            throw failure(e);
        }
    }

    /** Closes what the last {@link #open} opened. Closing the root ends the part, and leaves the stream open. */
    Xml close() {
        try {
            for (int depth = depths.pop(); depth > 0; depth--) {
                writer.writeEndElement();
            }
            if (depths.isEmpty()) {
                writer.flush();
            }
            return this;
        } catch (XMLStreamException e) {
            throw failure(e);
        }
    }

    Xml leaf(String path, Object... attributes) {
        return open(path, attributes).close();
    }

    /** An element whose only attribute is "val", as most of a chart's are. */
    Xml val(String path, Object value) {
        return leaf(path, "val", value);
    }

    Xml text(String path, Object text) {
        try {
            open(path);
            writer.writeCharacters(legal(text.toString()));
            return close();
        } catch (XMLStreamException e) {
            throw failure(e);
        }
    }

    /** The text as a cell can hold it: within Excel's limit, and with nothing that Excel reads as a character code. */
    static String cellText(String text) {
        String cut = Lettering.shortened(text, LONGEST_TEXT);
        return cut.contains("_x") ? CHARACTER_CODE.matcher(cut).replaceAll("_x005F_") : cut;
    }

    /** XML cannot hold control characters or half a surrogate pair. Each becomes a space. */
    private static String legal(String text) {
        for (int index = 0; index < text.length(); index++) {
            if (!isLegal(text.charAt(index))) {
                StringBuilder cleaned = new StringBuilder();
                text.codePoints().forEach(point -> cleaned.appendCodePoint(isLegal(point) ? point : ' '));
                return cleaned.toString();
            }
        }
        return text;
    }

    private static boolean isLegal(int point) {
        return point == '\n'
                || (point >= ' ' && point < 0xD800)
                || (point >= 0xE000 && point < 0xFFFE)
                || point > 0xFFFF;
    }

    private static IllegalStateException failure(XMLStreamException cause) {
        return new IllegalStateException("A result sheet could not be written", cause);
    }
}
