package org.plantscope.report.layout;

import org.plantscope.workbook.Look.Style;

/** How much room text takes, in Excel's unit of column width. It errs on the wide side, and needs no fonts. */
final class Lettering {
    /** Points to one unit of column width. */
    static final double POINTS = 5.25;

    private static final double BODY_POINTS = 11;
    private static final double SAFETY = 1.1;
    private static final double BOLD = 1.06;
    private static final double LINE_SPACING = 1.34;
    private static final int FIRST_FULL_WIDTH = 0x1100;

    private Lettering() {}

    static double width(String text, Style style) {
        double width = 0;
        for (int index = 0; index < text.length(); index++) {
            width += width(text.charAt(index));
        }
        return width * scale(style);
    }

    /** A spreadsheet also wraps after a hyphen between letters. */
    static double longestWord(String text, Style style) {
        double longest = 0;
        for (String word : text.split("\\s|(?<=\\p{L}-)(?=\\p{L})", -1)) {
            longest = Math.max(longest, width(word, style));
        }
        return longest;
    }

    /** The height in points of the text, wrapped at spaces to fit the room. */
    static double height(String text, Style style, double room) {
        double limit = room / scale(style);
        int lines = 1;
        double line = 0;
        double word = 0;
        for (int index = 0; index < text.length(); index++) {
            char letter = text.charAt(index);
            double width = width(letter);
            if (letter == '\n') {
                lines++;
                line = 0;
                width = 0;
            } else if (letter != ' ' && line + width > limit) {
                lines++;
                word = word < line ? word : 0;
                line = word;
            }
            line += width;
            word = letter == ' ' || letter == '\n' ? 0 : word + width;
        }
        return lines * style.points() * LINE_SPACING;
    }

    /** At most so many characters, the last being an ellipsis if any were lost. */
    static String shortened(String text, int most) {
        return text.length() <= most ? text : text.substring(0, most - 1) + "…";
    }

    private static double scale(Style style) {
        return SAFETY * style.points() / BODY_POINTS * (style.bold() ? BOLD : 1);
    }

    /** Against the width of a digit. */
    private static double width(char letter) {
        return switch (letter) {
            case ' ', 'i', 'j', 'l', 'I', '.', ',', ':', ';', '\'' -> 0.47;
            case 'f', 'r', 't', '(', ')', '-' -> 0.7;
            case 'c', 's', 'z', 'v', 'y', 'L' -> 0.85;
            case 'm', 'w', 'M', 'W', '%', '@', '&' -> 1.7;
            default -> letter >= FIRST_FULL_WIDTH ? 2 : letter > '~' ? 1.25 : Character.isUpperCase(letter) ? 1.15 : 1;
        };
    }
}
