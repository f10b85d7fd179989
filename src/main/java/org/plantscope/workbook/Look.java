package org.plantscope.workbook;

import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.xssf.model.StylesTable;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xssf.usermodel.extensions.XSSFCellBorder;
import org.apache.poi.xssf.usermodel.extensions.XSSFCellBorder.BorderSide;
import org.apache.poi.xssf.usermodel.extensions.XSSFCellFill;
import org.apache.xmlbeans.SimpleValue;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTBorder;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCellAlignment;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTDxf;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTFont;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTXf;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STBorderStyle;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STHorizontalAlignment;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STPatternType;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STVerticalAlignment;

/**
 * The one palette and the cell styles of every sheet we make. A style that the workbook already has is used again and
 * never altered, so the user's cells keep their look and the style table does not grow from one run to the next.
 */
public final class Look {
    public static final String FONT = "Calibri";

    /** Excel holds no more number formats than this, and the user's come first. */
    private static final int MOST_FORMATS = 250;

    /** The palette. Each dark colour reads on white and on its pale twin. */
    public enum Colour {
        INK("1F2933"),
        GREY("5F6B76"),
        LINE("D5DBE0"),
        PALE_GREY("F1F3F5"),
        WHITE("FFFFFF"),
        BLUE("1F4E6B"),
        MID_BLUE("3D85AD"),
        PALE_BLUE("E3EEF5"),
        GREEN("1E6343"),
        PALE_GREEN("E2F2E8"),
        AMBER("7F5200"),
        ORANGE("D9822B"),
        PALE_AMBER("FFF3D6"),
        RED("A12A22"),
        PALE_RED("FBE5E2");

        private final String hex;

        Colour(String hex) {
            this.hex = hex;
        }

        /** Six digits, such as "1F4E6B". */
        public String hex() {
            return hex;
        }

        public XSSFColor xssf() {
            return new XSSFColor(HexFormat.of().parseHex("FF" + hex));
        }
    }

    /**
     * How a cell looks. Start from one of the constants.
     *
     * @param fill white means no fill
     * @param ruled whether a thin line runs under the cell
     * @param format an Excel number format
     */
    public record Style(
            int points,
            boolean bold,
            Colour ink,
            Colour fill,
            HorizontalAlignment alignment,
            boolean atTop,
            boolean wraps,
            boolean ruled,
            String format) {
        public static final Style TEXT = plain(11, false, Colour.INK);
        public static final Style TITLE = plain(18, true, Colour.BLUE).wrapping(false);
        public static final Style HEADING = plain(13, true, Colour.BLUE).wrapping(false);
        public static final Style NOTE = plain(10, false, Colour.GREY);
        public static final Style CELL = new Style(
                11, false, Colour.INK, Colour.WHITE, HorizontalAlignment.GENERAL, false, true, true, "General");
        public static final Style HEADER = CELL.inBold().coloured(Colour.WHITE, Colour.BLUE);
        public static final Style LINK =
                CELL.coloured(Colour.BLUE, Colour.WHITE).inBold();
        public static final Style GOOD = CELL.coloured(Colour.GREEN, Colour.PALE_GREEN);
        public static final Style WARNING = CELL.coloured(Colour.AMBER, Colour.PALE_AMBER);
        public static final Style BAD = CELL.coloured(Colour.RED, Colour.PALE_RED);

        private static Style plain(int points, boolean bold, Colour ink) {
            return new Style(
                    points, bold, ink, Colour.WHITE, HorizontalAlignment.GENERAL, false, true, false, "General");
        }

        public Style inBold() {
            return new Style(points, true, ink, fill, alignment, atTop, wraps, ruled, format);
        }

        public Style coloured(Colour newInk, Colour newFill) {
            return new Style(points, bold, newInk, newFill, alignment, atTop, wraps, ruled, format);
        }

        public Style aligned(HorizontalAlignment newAlignment) {
            return new Style(points, bold, ink, fill, newAlignment, atTop, wraps, ruled, format);
        }

        /** Leaves the foot of a tall cell free for a filter button. */
        public Style raised() {
            return new Style(points, bold, ink, fill, alignment, true, wraps, ruled, format);
        }

        public Style wrapping(boolean newWraps) {
            return new Style(points, bold, ink, fill, alignment, atTop, newWraps, ruled, format);
        }

        public Style formatted(String newFormat) {
            return new Style(points, bold, ink, fill, alignment, atTop, wraps, ruled, newFormat);
        }
    }

    private final StylesTable table;
    private final Map<Style, XSSFCellStyle> known = new HashMap<>();

    public Look(XSSFWorkbook workbook) {
        table = workbook.getStylesSource();
    }

    /** The workbook's cell style for this look. It is shared: never alter it. */
    public XSSFCellStyle of(Style style) {
        return known.computeIfAbsent(style, this::findOrAdd);
    }

    /** The number of the format that a conditional format lays over a cell: these colours, in a thin frame. */
    public int highlight(Colour ink, Colour fill) {
        CTDxf wanted = CTDxf.Factory.newInstance();
        wanted.addNewFont().addNewColor().setRgb(ink.xssf().getARGB());
        wanted.addNewFill()
                .addNewPatternFill()
                .addNewBgColor()
                .setRgb(fill.xssf().getARGB());
        CTBorder frame = wanted.addNewBorder();
        List.of(frame.addNewLeft(), frame.addNewRight(), frame.addNewTop(), frame.addNewBottom())
                .forEach(side -> side.setStyle(STBorderStyle.THIN));
        for (int index = 0; index < table._getDXfsSize(); index++) {
            CTDxf found = table.getDxfAt(index);
            if (found.isSetBorder() && !found.isSetNumFmt() && colours(found).equals(colours(wanted))) {
                return index;
            }
        }
        return table.putDxf(wanted) - 1;
    }

    private static List<String> colours(CTDxf format) {
        return Stream.of(format.selectPath(".//@rgb"))
                .map(colour -> ((SimpleValue) colour).getStringValue())
                .toList();
    }

    private XSSFCellStyle findOrAdd(Style style) {
        CTXf wanted = CTXf.Factory.newInstance();
        wanted.setNumFmtId(formatId(style.format()));
        wanted.setFontId(table.putFont(font(style)));
        wanted.setFillId(style.fill() == Colour.WHITE ? 0 : table.putFill(fill(style.fill())));
        wanted.setBorderId(table.putBorder(border(style.ruled())));
        wanted.setXfId(0);
        wanted.setApplyNumberFormat(true);
        wanted.setApplyFont(true);
        wanted.setApplyFill(true);
        wanted.setApplyBorder(true);
        wanted.setApplyAlignment(true);
        CTCellAlignment alignment = wanted.addNewAlignment();
        alignment.setHorizontal(
                STHorizontalAlignment.Enum.forInt(style.alignment().getCode() + 1));
        alignment.setVertical(style.atTop() ? STVerticalAlignment.TOP : STVerticalAlignment.CENTER);
        alignment.setWrapText(style.wraps());
        // LibreOffice honours a right indent only in cells that wrap, so a number is padded by its format instead.
        boolean padded = style.alignment() == HorizontalAlignment.LEFT
                || (style.alignment() == HorizontalAlignment.RIGHT && style.wraps());
        alignment.setIndent(padded ? 1 : 0);
        for (int index = table.getNumCellStyles() - 1; index >= 0; index--) {
            if (isSame(table.getCellXfAt(index), wanted)) {
                return table.getStyleAt(index);
            }
        }
        return table.getStyleAt(table.putCellXf(wanted) - 1);
    }

    private int formatId(String format) {
        int builtIn = BuiltinFormats.getBuiltinFormat(format);
        if (builtIn >= 0) {
            return builtIn;
        }
        boolean fits = table.getNumDataFormats() < MOST_FORMATS
                || table.getNumberFormats().containsValue(format);
        return fits ? table.putNumberFormat(format) : BuiltinFormats.getBuiltinFormat(nearestBuiltIn(format));
    }

    /** Shows at least the digits that the format would. */
    private static String nearestBuiltIn(String format) {
        if (format.contains("%")) {
            return "0.00%";
        }
        if (format.contains("E+")) {
            return "0.00E+00";
        }
        if (format.contains(".000")) {
            return "General";
        }
        return format.contains(".0") ? "#,##0.00" : "#,##0";
    }

    private static XSSFFont font(Style style) {
        CTFont font = CTFont.Factory.newInstance();
        if (style.bold()) {
            font.addNewB();
        }
        font.addNewSz().setVal(style.points());
        font.addNewColor().setRgb(style.ink().xssf().getARGB());
        font.addNewName().setVal(FONT);
        font.addNewFamily().setVal(2);
        return new XSSFFont(font);
    }

    private static XSSFCellFill fill(Colour colour) {
        XSSFCellFill fill = new XSSFCellFill();
        fill.setPatternType(STPatternType.SOLID);
        fill.setFillForegroundColor(colour.xssf());
        return fill;
    }

    private static XSSFCellBorder border(boolean ruled) {
        XSSFCellBorder border = new XSSFCellBorder();
        if (ruled) {
            border.setBorderStyle(BorderSide.BOTTOM, BorderStyle.THIN);
            border.setBorderColor(BorderSide.BOTTOM, Colour.LINE.xssf());
        }
        return border;
    }

    private static boolean isSame(CTXf found, CTXf wanted) {
        return found.getFontId() == wanted.getFontId()
                && found.getFillId() == wanted.getFillId()
                && found.getBorderId() == wanted.getBorderId()
                && found.getNumFmtId() == wanted.getNumFmtId()
                && !found.isSetProtection()
                && found.isSetAlignment()
                && isSame(found.getAlignment(), wanted.getAlignment());
    }

    private static boolean isSame(CTCellAlignment found, CTCellAlignment wanted) {
        return wanted.getHorizontal().equals(found.getHorizontal())
                && wanted.getVertical().equals(found.getVertical())
                && found.getWrapText() == wanted.getWrapText()
                && found.getIndent() == wanted.getIndent()
                && !found.isSetTextRotation();
    }
}
