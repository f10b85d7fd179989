package org.plantscope.mail;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.mail.MessagingException;
import jakarta.mail.Part;
import jakarta.mail.internet.MimeUtility;
import jakarta.mail.internet.ParseException;
import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Text from a message's headers, decoded as far as it can be and made safe to put in other headers or a log. */
final class MimeText {
    private static final Pattern ENCODED_WORD =
            Pattern.compile("(=\\?[^?\\s]++\\?[bBqQ]\\?[^?]*+\\?=)(?:\\s++(?==\\?))?");
    private static final Pattern LOOSE_NAME = Pattern.compile("(?i)name\\s*=\\s*\"?([^\";]+)");

    /** Line breaks, other controls, and the marks that make text read backwards. */
    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069]+");

    private static final int LONGEST = 200;

    private MimeText() {}

    /** Every header of this name, topmost first. */
    static List<String> headers(Part part, String name) throws MessagingException {
        String[] values = part.getHeader(name);
        return values == null
                ? List.of()
                : Arrays.stream(values)
                        .map(value -> MimeUtility.unfold(value).strip())
                        .toList();
    }

    /** Empty if there is no such header. */
    static String header(Part part, String name) throws MessagingException {
        return headers(part, name).stream().findFirst().orElse("");
    }

    static String subject(Part message) throws MessagingException {
        return shortened(oneLine(decoded(header(message, "Subject"))));
    }

    /** Empty if the part has no name. */
    static String fileName(Part part) throws MessagingException {
        Optional<String> extended = ExtendedParameter.in(header(part, "Content-Disposition"), "filename");
        if (extended.isPresent()) {
            return safeFileName(decoded(extended.get()));
        }
        String name;
        try {
            name = part.getFileName();
        } catch (ParseException sloppy) {
            name = null;
        }
        if (name == null || name.isBlank()) {
            name = ExtendedParameter.in(header(part, "Content-Type"), "name").orElse(null);
        }
        if (name == null) {
            // Some programs leave out the quotes around a name with spaces.
            Matcher loose =
                    LOOSE_NAME.matcher(header(part, "Content-Disposition") + ";" + header(part, "Content-Type"));
            name = loose.find() ? loose.group(1) : "";
        }
        return safeFileName(decoded(name));
    }

    /** Without its folder, and with its extension however long it is. */
    static String safeFileName(String name) {
        String bare = oneLine(name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1));
        int extension = Math.max(0, bare.lastIndexOf('.'));
        return Normalizer.normalize(
                shortened(bare.substring(0, extension)) + shortened(bare.substring(extension)), Normalizer.Form.NFC);
    }

    /** UTF-8 for a name that is missing or unknown. */
    static Charset charset(String name) {
        try {
            return Charset.forName(MimeUtility.javaCharset(name));
        } catch (IllegalArgumentException unknown) {
            return UTF_8;
        }
    }

    static String oneLine(String text) {
        return CONTROLS.matcher(text).replaceAll(" ").strip();
    }

    private static String shortened(String text) {
        return text.codePointCount(0, text.length()) <= LONGEST
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST));
    }

    /** Unlike the library, also decodes a word that runs straight into other text, such as an extension. */
    private static String decoded(String text) {
        return ENCODED_WORD
                .matcher(asUtf8(text))
                .replaceAll(word -> Matcher.quoteReplacement(decodedWord(word.group(1))));
    }

    /** Headers in plain UTF-8 can reach us as one character for each byte. */
    private static String asUtf8(String text) {
        String reread = new String(text.getBytes(ISO_8859_1), UTF_8);
        return new String(reread.getBytes(UTF_8), ISO_8859_1).equals(text) ? reread : text;
    }

    private static String decodedWord(String word) {
        try {
            return MimeUtility.decodeWord(word);
        } catch (ParseException | UnsupportedEncodingException | IllegalArgumentException undecodable) {
            return word;
        }
    }
}
