package org.plantscope.workbook.file;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.namespace.QName;
import org.apache.poi.ss.usermodel.RichTextString;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.model.StylesTable;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xssf.usermodel.extensions.XSSFCellBorder;
import org.apache.poi.xssf.usermodel.extensions.XSSFCellFill;
import org.apache.xmlbeans.XmlCursor;
import org.apache.xmlbeans.XmlObject;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTRElt;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTRst;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STPatternType;

/**
 * Mends slips that many programs make, POI among them: a colour of six digits, a font whose properties are out of order,
 * and a style sheet without its defaults. None changes how a cell looks.
 */
final class ValidStyles {
    private static final QName RGB = new QName("rgb");
    private static final Pattern SHORT_COLOUR = Pattern.compile("\\p{XDigit}{6}");
    private static final List<String> FONT_ORDER =
            List.of("b i strike condense extend outline shadow u vertAlign sz color name rFont family charset scheme"
                    .split(" ", -1));

    private static final Pattern ALTERNATIVES =
            Pattern.compile("<(\\w+:)AlternateContent\\b.*?</\\1AlternateContent>", Pattern.DOTALL);
    private static final Pattern PLAIN_STYLE = Pattern.compile(
            ":Fallback>\\s*(<(?:\\w+:)?(?:font|fill|border|xf|dxf|cellStyle)\\b.*)</\\w+:Fallback>", Pattern.DOTALL);

    private ValidStyles() {}

    /** Hancom Office gives a style in its own form and a plain one. Excel takes the plain one; POI would miscount. */
    static String withoutAlternatives(String styleSheet) {
        return ALTERNATIVES.matcher(styleSheet).replaceAll(both -> {
            Matcher plain = PLAIN_STYLE.matcher(both.group());
            return Matcher.quoteReplacement(plain.find() ? plain.group(1) : both.group());
        });
    }

    static void mend(XSSFWorkbook workbook) {
        StylesTable styles = workbook.getStylesSource();
        addDefaults(styles);
        mend(styles.getCTStylesheet());
        // Those that were converted from the old format are not in the style sheet yet.
        styles.getFonts().forEach(font -> {
            order(font.getCTFont());
            mend(font.getCTFont());
        });
        styles.getFills().forEach(fill -> mend(fill.getCTFill()));
        styles.getBorders().forEach(border -> mend(border.getCTBorder()));
        for (int index = 0; index < styles._getDXfsSize(); index++) {
            mend(styles.getDxfAt(index));
        }
        for (RichTextString text : workbook.getSharedStringSource().getSharedStringItems()) {
            mendText(((XSSFRichTextString) text).getCTRst());
        }
        for (Sheet sheet : workbook) {
            mend(((XSSFSheet) sheet).getCTWorksheet());
        }
    }

    /** The first of each kind is that of every plain cell, so none of ours may come first. */
    private static void addDefaults(StylesTable styles) {
        if (styles.getFonts().isEmpty()) {
            styles.putFont(new StylesTable().getFontAt(0));
        }
        // Excel takes the first two fills to be these, whatever the file says.
        for (STPatternType.Enum pattern : List.of(STPatternType.NONE, STPatternType.GRAY_125)) {
            if (styles.getFills().size() < 2) {
                XSSFCellFill fill = new XSSFCellFill();
                fill.setPatternType(pattern);
                styles.putFill(fill);
            }
        }
        if (styles.getBorders().isEmpty()) {
            styles.putBorder(new XSSFCellBorder());
        }
        if (styles._getStyleXfsSize() == 0) {
            styles.putCellStyleXf(new StylesTable().getCellStyleXfAt(0));
        }
        if (styles.getNumCellStyles() == 0) {
            styles.putCellXf(new StylesTable().getCellXfAt(0));
        }
    }

    static void mendText(CTRst text) {
        for (CTRElt run : text.getRArray()) {
            mend(run);
        }
    }

    private static void mend(XmlObject xml) {
        try (XmlCursor cursor = xml.newCursor()) {
            for (boolean more = cursor.toFirstChild(); more; more = cursor.toNextSibling()) {
                String name = cursor.getName().getLocalPart();
                String colour = cursor.getAttributeText(RGB);
                if (colour != null && SHORT_COLOUR.matcher(colour).matches()) {
                    cursor.setAttributeText(RGB, "FF" + colour);
                } else if (name.equals("font") || name.equals("rPr")) {
                    order(cursor.getObject());
                }
                if (!name.equals("sheetData") && !name.endsWith("Xfs")) {
                    mend(cursor.getObject());
                }
            }
        }
    }

    private static void order(XmlObject font) {
        List<XmlCursor> properties = new ArrayList<>();
        try (XmlCursor cursor = font.newCursor()) {
            for (boolean more = cursor.toFirstChild(); more; more = cursor.toNextSibling()) {
                properties.add(cursor.newCursor());
            }
        }
        List<XmlCursor> sorted = properties.stream()
                .sorted(Comparator.comparingInt(
                        property -> FONT_ORDER.indexOf(property.getName().getLocalPart())))
                .toList();
        if (!sorted.equals(properties)) {
            try (XmlCursor end = font.newCursor()) {
                end.toEndToken();
                sorted.forEach(property -> property.copyXml(end));
                properties.forEach(XmlCursor::removeXml);
            }
        }
        properties.forEach(XmlCursor::close);
    }
}
