package org.plantscope.workbook.internal.sheets.network;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plantscope.workbook.table.Text;

/**
 * A latitude or longitude as people type it: 55.676, 55,676, 55°40′34″ N, N 55 40.56, 55d 40m 34s or 北緯55度40分.
 *
 * @param degrees negative to the south and west
 * @param axis known where the text names a side, such as N
 */
record Coordinate(double degrees, Optional<Axis> axis) {
    /** The two coordinates of a place. */
    enum Axis {
        LATITUDE,
        LONGITUDE
    }

    private static final int LONGEST = 60;
    private static final String NUMBER = "\\d+(?:[.,]\\d+)?";
    private static final Pattern ANGLE = Pattern.compile("(?<sign>[-+])? ?(?<degrees>" + NUMBER + ")"
            + "(?:(?: ?[°:] ?|[- ])(?<minutes>" + NUMBER + ")"
            + "(?:(?: ?[':] ?|[- ])(?<seconds>" + NUMBER + ") ?\"?| ?')?| ?°)?");
    private static final Pattern SIDED =
            Pattern.compile("(?<before>[nsew])?\\.? ?(?<angle>.*?) ?(?<after>[nsew])?\\.?");

    /** Each pattern is replaced in turn, which leaves only the marks that {@link #ANGLE} knows. */
    private static final List<Map.Entry<Pattern, String>> SPELLINGS = Stream.of(
                    Map.entry("north|北[緯纬]", "n"),
                    Map.entry("south|南[緯纬]", "s"),
                    Map.entry("east|[東东][経經经]", "e"),
                    Map.entry("west|西[経經经]", "w"),
                    Map.entry("(?<=m(?:in)? ?\\d{1,2}(?:[.,]\\d{1,9})? ?)(?:sec|s)", "\""),
                    Map.entry("degrees|degree|deg|度|d", "°"),
                    Map.entry("min|分|m", "'"),
                    Map.entry("''|[“”]|秒", "\""))
            .map(spelling -> Map.entry(Pattern.compile(spelling.getKey()), spelling.getValue()))
            .toList();

    static Optional<Coordinate> parse(String typed) {
        if (typed.length() > LONGEST) {
            return Optional.empty();
        }
        // These marks go first, since Unicode would take them apart into letters and accents.
        String text =
                Text.key(typed.replaceAll("[º˚]", "°").replaceAll("[′´]", "'").replace('″', '"'));
        for (Map.Entry<Pattern, String> spelling : SPELLINGS) {
            text = spelling.getKey().matcher(text).replaceAll(spelling.getValue());
        }
        Matcher sided = SIDED.matcher(text);
        if (!sided.matches()) {
            return Optional.empty();
        }
        String side = part(sided, "before") + part(sided, "after");
        Matcher angle = ANGLE.matcher(sided.group("angle"));
        if (side.length() > 1 || !angle.matches()) {
            return Optional.empty();
        }
        double size = size(part(angle, "degrees"), part(angle, "minutes"), part(angle, "seconds"));
        return Double.isNaN(size) ? Optional.empty() : signed(size, part(angle, "sign"), side);
    }

    /** NaN unless minutes and seconds are below 60, and only the last part has decimals. */
    private static double size(String... parts) {
        double size = 0;
        double share = 1;
        boolean hadDecimals = false;
        for (String part : parts) {
            if (!part.isEmpty()) {
                double value = Double.parseDouble(part.replace(',', '.'));
                if (hadDecimals || (share > 1 && value >= 60)) {
                    return Double.NaN;
                }
                hadDecimals = !part.chars().allMatch(Character::isDigit);
                size += value / share;
                share *= 60;
            }
        }
        return size;
    }

    private static Optional<Coordinate> signed(double size, String sign, String side) {
        boolean southOrWest = side.equals("s") || side.equals("w");
        boolean minus = sign.equals("-");
        if (side.isEmpty()) {
            return Optional.of(new Coordinate((minus ? -size : size) + 0.0, Optional.empty()));
        }
        if (!sign.isEmpty() && minus != southOrWest) {
            return Optional.empty();
        }
        Axis axis = side.equals("n") || side.equals("s") ? Axis.LATITUDE : Axis.LONGITUDE;
        return Optional.of(new Coordinate((southOrWest ? -size : size) + 0.0, Optional.of(axis)));
    }

    private static String part(Matcher matcher, String group) {
        return Objects.requireNonNullElse(matcher.group(group), "");
    }
}
