package org.plantscope.workbook.file;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.namespace.QName;
import org.apache.poi.ss.usermodel.RichTextString;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.model.StylesTable;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.xmlbeans.XmlCursor;
import org.apache.xmlbeans.XmlObject;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTRElt;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTRst;

/**
 * Mends two slips that many programs make, POI among them: a colour of six digits, and a font whose properties are out
 * of order. Neither changes how a cell looks.
 */
final class ValidStyles {
    private static final QName RGB = new QName("rgb");
    private static final Pattern SHORT_COLOUR = Pattern.compile("\\p{XDigit}{6}");
    private static final List<String> FONT_ORDER =
            List.of("b i strike condense extend outline shadow u vertAlign sz color name rFont family charset scheme"
                    .split(" ", -1));

    private ValidStyles() {}

    static void mend(XSSFWorkbook workbook) {
        StylesTable styles = workbook.getStylesSource();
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
