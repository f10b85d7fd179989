package org.plantscope.workbook.internal.ooxml;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javax.xml.namespace.QName;
import org.apache.poi.ooxml.POIXMLDocumentPart;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackageRelationship;
import org.apache.poi.openxml4j.opc.PackageRelationshipTypes;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFVMLDrawing;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.xmlbeans.XmlCursor;
import org.apache.xmlbeans.XmlObject;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCellFormula;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;

/**
 * Every place in which a workbook names one of its sheets: formulas, names, drop-downs, conditional formats,
 * sparklines, links, tables, charts, shapes, controls and pivot sources. Rows that were not loaded are not seen.
 */
public final class SheetReferences {
    private static final Set<String> FORMULA_ELEMENTS = Set.of(
            "f",
            "formula",
            "formula1",
            "formula2",
            "nf",
            "sqref",
            "calculatedColumnFormula",
            "totalsRowFormula",
            "FmlaLink",
            "FmlaRange",
            "FmlaPict",
            "FmlaTxbx",
            "FmlaGroup");
    private static final Set<String> FORMULA_ATTRIBUTES = Set.of(
            "textlink", "fmlaLink", "fmlaRange", "fmlaTxbx", "fmlaGroup", "linkedCell", "listFillRange", "cellRange");
    private static final Set<String> DATA_SOURCES = Set.of("worksheetSource", "rangeSet", "dataRef");
    private static final Set<String> PARTS_WITH_FORMULAS = Set.of(
            XSSFRelation.CHART.getContentType(),
            XSSFRelation.CHART_EX.getContentType(),
            XSSFRelation.DRAWINGS.getContentType(),
            XSSFRelation.TABLE.getContentType(),
            XSSFRelation.PIVOT_CACHE_DEFINITION.getContentType(),
            "application/vnd.openxmlformats-officedocument.drawingml.chartshapes+xml",
            "application/vnd.ms-excel.controlproperties+xml");
    private static final QName OTHER_FILE = new QName(PackageRelationshipTypes.CORE_PROPERTIES_ECMA376_NS, "id");

    private SheetReferences() {}

    /** Renames a sheet as Excel would. */
    public static void rename(XSSFSheet sheet, String name) {
        XSSFWorkbook workbook = sheet.getWorkbook();
        String old = sheet.getSheetName();
        UnaryOperator<String> renaming = formula -> FormulaText.renamed(formula, old, name);
        workbook.getCTWorkbook()
                .getSheets()
                .getSheetArray(workbook.getSheetIndex(sheet))
                .setName(name);
        for (XSSFName defined : workbook.getAllNames()) {
            HiddenPoiMethods.xml(defined).setStringValue(renaming.apply(target(defined)));
        }
        for (POIXMLDocumentPart part : PackageParts.loadedBelow(workbook)) {
            change(part, renaming, true);
            relink(part.getPackagePart(), renaming);
        }
        for (Sheet each : workbook) {
            // POI works out a dragged formula from its own copy of the first.
            forFormulas(each, formula -> {
                CTCellFormula first = formula.getT() == STCellFormulaType.SHARED && formula.isSetRef()
                        ? ((XSSFSheet) each).getSharedFormula(Math.toIntExact(formula.getSi()))
                        : null;
                if (first != null) {
                    first.setStringValue(formula.getStringValue());
                }
            });
        }
    }

    /** Those of these sheets from which one of the others, or one of these names, takes figures. Links take none. */
    public static List<XSSFSheet> used(XSSFWorkbook workbook, List<XSSFSheet> sheets, Collection<XSSFName> names) {
        Set<String> used = new HashSet<>();
        UnaryOperator<String> noting = formula -> {
            used.addAll(FormulaText.sheets(formula));
            return formula;
        };
        names.forEach(name -> used.addAll(FormulaText.sheets(target(name))));
        Set<POIXMLDocumentPart> parts = new LinkedHashSet<>(workbook.getRelations());
        sheets.forEach(parts::remove);
        List.copyOf(parts).forEach(part -> parts.addAll(PackageParts.loadedBelow(part)));
        parts.forEach(part -> change(part, noting, false));
        return sheets.stream()
                .filter(sheet -> used.contains(FormulaText.key(sheet.getSheetName())))
                .toList();
    }

    /**
     * Has Excel work out again, on opening, the formulas that take figures from these sheets. Their saved results
     * stay, and so does the workbook's way of calculating.
     */
    public static void recalculateUsers(XSSFWorkbook workbook, List<XSSFSheet> sheets) {
        Set<String> keys = sheets.stream()
                .map(sheet -> FormulaText.key(sheet.getSheetName()))
                .collect(Collectors.toSet());
        Set<String> names = new HashSet<>();
        boolean grew = true;
        while (grew) {
            grew = names.addAll(workbook.getAllNames().stream()
                    .filter(name -> uses(target(name), keys, names))
                    .map(name -> FormulaText.key(name.getNameName()))
                    .toList());
        }
        for (Sheet sheet : workbook) {
            Set<Long> dragged = new HashSet<>();
            forFormulas(sheet, formula -> {
                boolean isDragged = formula.getT() == STCellFormulaType.SHARED;
                if (uses(formula.getStringValue(), keys, names) || (isDragged && dragged.contains(formula.getSi()))) {
                    formula.setCa(true);
                    if (isDragged) {
                        dragged.add(formula.getSi());
                    }
                }
            });
        }
    }

    /** Whether a cell's formula has the sheet's name in a text, as INDIRECT does, where no renaming can follow. */
    public static boolean isNamedInText(XSSFWorkbook workbook, String sheetName) {
        String key = FormulaText.key(sheetName);
        Set<String> found = new HashSet<>();
        for (Sheet sheet : workbook) {
            forFormulas(sheet, formula -> {
                String[] pieces = formula.getStringValue().split("\"", -1);
                for (int text = 1; text < pieces.length; text += 2) {
                    found.addAll(FormulaText.sheets(pieces[text]));
                }
            });
        }
        return found.contains(key);
    }

    private static boolean uses(String formula, Set<String> sheets, Set<String> names) {
        return FormulaText.sheets(formula).stream().anyMatch(sheets::contains) || FormulaText.usesAny(formula, names);
    }

    private static String target(XSSFName name) {
        return HiddenPoiMethods.xml(name).getStringValue();
    }

    private static void forFormulas(Sheet sheet, Consumer<CTCellFormula> action) {
        for (Row row : sheet) {
            for (Cell cell : row) {
                CTCellFormula formula = ((XSSFCell) cell).getCTCell().getF();
                if (formula != null) {
                    action.accept(formula);
                }
            }
        }
    }

    private static void change(POIXMLDocumentPart part, UnaryOperator<String> change, boolean linksToo) {
        if (part instanceof XSSFSheet sheet) {
            change(sheet.getCTWorksheet(), change, linksToo);
        } else if (part instanceof XSSFVMLDrawing controls) {
            if (change(controls.getDocument(), change, linksToo)) {
                controls.setCommitted(false);
            }
        } else if (PARTS_WITH_FORMULAS.contains(part.getPackagePart().getContentType())) {
            PackageParts.edit(part, xml -> change(xml, change, linksToo));
        }
    }

    private static boolean change(XmlObject xml, UnaryOperator<String> change, boolean linksToo) {
        boolean changed = false;
        try (XmlCursor cursor = xml.newCursor()) {
            String element = "";
            boolean inOtherFile = false;
            while (!cursor.toNextToken().isNone()) {
                String name =
                        cursor.isStart() || cursor.isAttr() ? cursor.getName().getLocalPart() : "";
                if (cursor.isStart()) {
                    element = name;
                    inOtherFile = (DATA_SOURCES.contains(name) || name.equals("hyperlink"))
                            && cursor.getAttributeText(OTHER_FILE) != null;
                    changed |= FORMULA_ELEMENTS.contains(name) && isLeaf(cursor) && replace(cursor, change);
                } else if (cursor.isAttr() && !inOtherFile) {
                    changed |= changeAttribute(cursor, element, change, linksToo);
                }
            }
        }
        return changed;
    }

    private static boolean changeAttribute(
            XmlCursor cursor, String element, UnaryOperator<String> change, boolean linksToo) {
        String name = cursor.getName().getLocalPart();
        if (name.equals("sheet") && DATA_SOURCES.contains(element)) {
            return replace(cursor, sheet -> {
                String quoted = change.apply(FormulaText.reference(sheet));
                return quoted.substring(1, quoted.length() - 2).replace("''", "'");
            });
        }
        boolean isFormula = FORMULA_ATTRIBUTES.contains(name)
                || (element.equals("cfvo") && name.equals("val"))
                || (linksToo && name.equals("location"));
        return isFormula && replace(cursor, change);
    }

    private static boolean isLeaf(XmlCursor element) {
        try (XmlCursor inside = element.newCursor()) {
            return !inside.toFirstChild();
        }
    }

    private static boolean replace(XmlCursor cursor, UnaryOperator<String> change) {
        String text = cursor.getTextValue();
        String changed = change.apply(text);
        if (changed.equals(text)) {
            return false;
        }
        cursor.setTextValue(changed);
        return true;
    }

    /** A shape or picture keeps its link to a cell among the links of its part. */
    private static void relink(PackagePart part, UnaryOperator<String> change) {
        for (PackageRelationship link : PackageParts.links(part)) {
            if (PackageParts.leadsToAPart(link)
                    || !link.getTargetURI().toString().startsWith("#")) {
                continue;
            }
            String place = link.getTargetURI().getFragment();
            String changed = change.apply(place);
            if (!changed.equals(place)) {
                part.removeRelationship(link.getId());
                try {
                    part.addRelationship(
                            new URI(null, null, changed),
                            link.getTargetMode(),
                            link.getRelationshipType(),
                            link.getId());
                } catch (URISyntaxException e) {
                    throw new IllegalStateException("Any text can follow the # of a link", e);
                }
            }
        }
    }
}
