package org.plantscope.workbook.file;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFFont;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.hssf.util.HSSFColor;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTColor;

/** The cell styles, fonts and colours of an .xls workbook, each converted once. */
final class XlsStyles {
    /** The indexes from here on mean "automatic". */
    private static final int PALETTE_SIZE = 64;

    private final HSSFWorkbook from;
    private final XSSFWorkbook to;
    private final Map<Short, XSSFCellStyle> styles = new HashMap<>();
    private final Map<Integer, XSSFFont> fonts = new HashMap<>();

    XlsStyles(HSSFWorkbook from, XSSFWorkbook to) {
        this.from = from;
        this.to = to;
    }

    XSSFCellStyle of(HSSFCellStyle style) {
        return styles.computeIfAbsent(style.getIndex(), index -> convert(style));
    }

    XSSFFont font(int index) {
        return fonts.computeIfAbsent(index, key -> convert(from.getFontAt(index)));
    }

    Optional<XSSFColor> colour(short index) {
        return Optional.ofNullable(
                        index < PALETTE_SIZE ? from.getCustomPalette().getColor(index) : null)
                .map(HSSFColor::getTriplet)
                .map(rgb -> new XSSFColor(new byte[] {-1, (byte) rgb[0], (byte) rgb[1], (byte) rgb[2]}));
    }

    private XSSFCellStyle convert(HSSFCellStyle old) {
        XSSFCellStyle style = to.createCellStyle();
        String format = old.getDataFormatString();
        style.setDataFormat(format == null ? 0 : to.createDataFormat().getFormat(format));
        style.setFont(font(old.getFontIndex()));
        style.setAlignment(old.getAlignment());
        style.setVerticalAlignment(old.getVerticalAlignment());
        style.setWrapText(old.getWrapText());
        style.setShrinkToFit(old.getShrinkToFit());
        style.setIndention(old.getIndention());
        style.setRotation(old.getRotation());
        style.setLocked(old.getLocked());
        style.setHidden(old.getHidden());
        style.setBorderTop(old.getBorderTop());
        style.setBorderBottom(old.getBorderBottom());
        style.setBorderLeft(old.getBorderLeft());
        style.setBorderRight(old.getBorderRight());
        colour(old.getTopBorderColor()).ifPresent(style::setTopBorderColor);
        colour(old.getBottomBorderColor()).ifPresent(style::setBottomBorderColor);
        colour(old.getLeftBorderColor()).ifPresent(style::setLeftBorderColor);
        colour(old.getRightBorderColor()).ifPresent(style::setRightBorderColor);
        colour(old.getFillForegroundColor()).ifPresent(colour -> {
            style.setFillForegroundColor(colour);
            style.setFillPattern(old.getFillPattern());
        });
        return style;
    }

    private XSSFFont convert(HSSFFont old) {
        XSSFFont font = to.createFont();
        font.setFontName(old.getFontName());
        font.setFontHeight(old.getFontHeight());
        font.setBold(old.getBold());
        font.setItalic(old.getItalic());
        font.setStrikeout(old.getStrikeout());
        font.setUnderline(old.getUnderline());
        font.setTypeOffset(old.getTypeOffset());
        colour(old.getColor()).ifPresent(colour -> font.getCTFont().setColorArray(new CTColor[] {colour.getCTColor()}));
        return font;
    }
}
