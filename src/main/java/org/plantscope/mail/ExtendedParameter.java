package org.plantscope.mail;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A header's parameter in the form of RFC 2231, such as {@code filename*0*=UTF-8''M%C3%BCll}. The library gives up on
 * the whole header where a program has left a space, bracket or comma unescaped, and many do.
 */
final class ExtendedParameter {
    private static final Pattern CHARSET_AND_LANGUAGE = Pattern.compile("^([\\w.:-]*)'[\\w-]*'");
    private static final Pattern ESCAPE = Pattern.compile("%(\\p{XDigit}{2})");

    private ExtendedParameter() {}

    /** Empty if the header does not give the parameter in this form. */
    static Optional<String> in(String header, String name) {
        Matcher piece = Pattern.compile(
                        "(?i);\\s*" + name + "(?=\\*)(?:\\*(\\d{1,3}))?(\\*)?\\s*=\\s*(?:\"([^\"]*)\"|([^;]*))")
                .matcher(header);
        SortedMap<Integer, String> pieces = new TreeMap<>();
        Charset charset = UTF_8;
        while (piece.find()) {
            int number = piece.group(1) == null ? 0 : Integer.parseInt(piece.group(1));
            String text = piece.group(3) == null ? piece.group(4).strip() : piece.group(3);
            // One character for each byte, since a letter may be split between two pieces.
            String bytes = new String(text.getBytes(UTF_8), ISO_8859_1);
            if (piece.group(2) != null) {
                Matcher opening = CHARSET_AND_LANGUAGE.matcher(bytes);
                if (number == 0 && opening.find()) {
                    charset = MimeText.charset(opening.group(1));
                    bytes = bytes.substring(opening.end());
                }
                bytes = ESCAPE.matcher(bytes)
                        .replaceAll(escape ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
            }
            pieces.put(number, bytes);
        }
        return Optional.of(new String(String.join("", pieces.values()).getBytes(ISO_8859_1), charset))
                .filter(value -> !value.isBlank());
    }
}
