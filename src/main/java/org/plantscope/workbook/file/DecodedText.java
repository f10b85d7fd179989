package org.plantscope.workbook.file;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.io.ByteOrderMark;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * The text of a file.
 *
 * @param guessedEncoding present when the file does not show its encoding for certain
 */
record DecodedText(String text, Optional<String> guessedEncoding) {
    private static final int SAMPLE = 100_000;
    private static final List<ByteOrderMark> MARKS = List.of(
            ByteOrderMark.UTF_32LE,
            ByteOrderMark.UTF_32BE,
            ByteOrderMark.UTF_8,
            ByteOrderMark.UTF_16LE,
            ByteOrderMark.UTF_16BE);

    static DecodedText of(byte[] content) {
        for (ByteOrderMark mark : MARKS) {
            if (mark.matches(content.length < mark.length() ? new int[0] : start(content, mark.length()))) {
                Charset charset = Charset.forName(mark.getCharsetName());
                return certain(new String(content, mark.length(), content.length - mark.length(), charset));
            }
        }
        if (isHalfZeros(content, 0) != isHalfZeros(content, 1)) {
            return certain(new String(
                    content, isHalfZeros(content, 0) ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE));
        }
        try {
            return certain(StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(content))
                    .toString());
        } catch (CharacterCodingException notUnicode) {
            Charset charset = isMostlyUtf8(content) ? StandardCharsets.UTF_8 : codePage(content);
            return new DecodedText(new String(content, charset), Optional.of(charset.name()));
        }
    }

    private static DecodedText certain(String text) {
        return new DecodedText(text, Optional.empty());
    }

    private static int[] start(byte[] content, int length) {
        int[] start = new int[length];
        Arrays.setAll(start, i -> Byte.toUnsignedInt(content[i]));
        return start;
    }

    /** One stray byte must not garble every accent in the file. */
    private static boolean isMostlyUtf8(byte[] content) {
        String text = new String(content, 0, Math.min(content.length, SAMPLE), StandardCharsets.UTF_8);
        return text.chars().filter(c -> c > Byte.MAX_VALUE).count()
                > 4 * text.chars().filter(c -> c == '\uFFFD').count();
    }

    /** Digits and separators in UTF-16 have a zero in every other byte. */
    private static boolean isHalfZeros(byte[] content, int first) {
        int length = Math.min(content.length, SAMPLE);
        int zeros = 0;
        for (int i = first; i < length; i += 2) {
            zeros += content[i] == 0 ? 1 : 0;
        }
        return zeros > length / 4;
    }

    /** The detector misjudges a few accents among English words, so it is asked only about runs of foreign letters. */
    private static Charset codePage(byte[] content) {
        int length = Math.min(content.length, SAMPLE);
        int foreign = 0;
        int inRuns = 0;
        for (int i = 1; i < length; i++) {
            foreign += content[i] < 0 ? 1 : 0;
            inRuns += content[i] < 0 && content[i - 1] < 0 ? 1 : 0;
        }
        if (inRuns * 3 > foreign) {
            UniversalDetector detector = new UniversalDetector();
            detector.handleData(content, 0, length);
            detector.dataEnd();
            String name = detector.getDetectedCharset();
            if (name != null && Charset.isSupported(name)) {
                return Charset.forName(name);
            }
        }
        return Charset.forName("windows-1252");
    }
}
