package org.plantscope.report.internal.picture;

import java.text.Normalizer;

/** How wide text is in Arial, as a multiple of its size. Other scripts, which other fonts draw, are given ample room. */
final class LetterWidths {
    private static final int FIRST_FULL_WIDTH = 0x2E80;
    /** LibreOffice leaves it between East Asian and other letters. */
    private static final double GAP_BETWEEN_SCRIPTS = 0.25;

    private LetterWidths() {}

    static double of(String text) {
        int[] letters =
                Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().toArray();
        double width = 0;
        for (int index = 0; index < letters.length; index++) {
            boolean switches =
                    index > 0 && (letters[index] >= FIRST_FULL_WIDTH) != (letters[index - 1] >= FIRST_FULL_WIDTH);
            width += of(letters[index]) + (switches ? GAP_BETWEEN_SCRIPTS : 0);
        }
        return width;
    }

    private static double of(int letter) {
        return switch (letter) {
            case 'i', 'j', 'l', '\'' -> 0.23;
            case ' ', '.', ',', ':', ';', '/', 'f', 't', 'I' -> 0.28;
            case 'r', '(', ')', '-' -> 0.34;
            case 'c', 'k', 's', 'v', 'x', 'y', 'z', 'J' -> 0.5;
            case 'w', 'C', 'D', 'H', 'N', 'R', 'U' -> 0.73;
            case 'G', 'O', 'Q' -> 0.78;
            case 'm', 'M' -> 0.84;
            case 'W', 'Æ', 'æ', '%', '@', '…', '—' -> 1;
            default -> ofKind(letter);
        };
    }

    private static double ofKind(int letter) {
        if (letter >= FIRST_FULL_WIDTH) {
            return 1.02;
        }
        if (Character.getType(letter) == Character.NON_SPACING_MARK) {
            return 0;
        }
        double extra = Character.isUpperCase(letter) ? 0.12 : 0;
        return extra
                + switch (Character.UnicodeScript.of(letter)) {
                    case LATIN, COMMON, ARABIC, HEBREW -> 0.56;
                    case GREEK, CYRILLIC, THAI -> 0.62;
                    default -> 0.85;
                };
    }
}
