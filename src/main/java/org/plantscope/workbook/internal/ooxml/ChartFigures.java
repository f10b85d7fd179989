package org.plantscope.workbook.internal.ooxml;

import java.util.function.Predicate;
import javax.xml.namespace.QName;
import org.apache.poi.ooxml.POIXMLDocumentPart;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.xmlbeans.XmlCursor;
import org.apache.xmlbeans.XmlObject;

/** Cuts charts loose from cells that are about to change. They then hold the figures that they last showed. */
public final class ChartFigures {
    private static final String CHART = XSSFRelation.NS_CHART;
    private static final String DECLARATION = "declare namespace c='" + CHART + "' ";

    private ChartFigures() {}

    /** Tells which cells are changing by the {@link FormulaText#key} of their sheet. */
    public static void freeze(XSSFSheet sheet, Predicate<String> isChanging) {
        for (POIXMLDocumentPart part : PackageParts.loadedBelow(sheet)) {
            if (part.getPackagePart().getContentType().equals(XSSFRelation.CHART.getContentType())) {
                PackageParts.edit(part, chart -> freeze(chart, isChanging));
            }
        }
    }

    private static boolean freeze(XmlObject chart, Predicate<String> isChanging) {
        boolean changed = false;
        for (XmlObject formula : chart.selectPath(DECLARATION + ".//c:f")) {
            try (XmlCursor cursor = formula.newCursor()) {
                if (FormulaText.sheets(cursor.getTextValue()).stream().anyMatch(isChanging)) {
                    cursor.toParent();
                    changed |= keepOnlyTheCache(cursor);
                }
            }
        }
        return changed;
    }

    private static boolean keepOnlyTheCache(XmlCursor reference) {
        try (XmlCursor cache = reference.newCursor();
                XmlCursor owner = reference.newCursor()) {
            boolean isNumbers = cache.toChild(CHART, "numCache");
            if (!isNumbers && !cache.toChild(CHART, "strCache")) {
                return false;
            }
            owner.toParent();
            if (owner.getName().getLocalPart().equals("tx")) {
                owner.toParent();
                String text = cache.toChild(CHART, "pt") && cache.toChild(CHART, "v") ? cache.getTextValue() : "";
                insertName(reference, text, owner.getName().getLocalPart().equals("ser"));
            } else {
                cache.setName(new QName(CHART, isNumbers ? "numLit" : "strLit"));
                cache.moveXml(reference);
            }
            return reference.removeXml();
        }
    }

    /** A series takes plain text, and a title or label only rich text. */
    private static void insertName(XmlCursor before, String text, boolean isPlain) {
        try (XmlCursor cursor = before.newCursor()) {
            if (isPlain) {
                cursor.insertElementWithText("v", CHART, text);
            } else {
                cursor.beginElement("rich", CHART);
                cursor.insertElement("bodyPr", XSSFRelation.NS_DRAWINGML);
                cursor.beginElement("p", XSSFRelation.NS_DRAWINGML);
                cursor.beginElement("r", XSSFRelation.NS_DRAWINGML);
                cursor.insertElementWithText("t", XSSFRelation.NS_DRAWINGML, text);
            }
        }
    }
}
