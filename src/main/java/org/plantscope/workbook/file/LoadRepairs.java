package org.plantscope.workbook.file;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.xml.namespace.QName;
import org.apache.poi.ooxml.POIXMLDocumentPart;
import org.apache.poi.openxml4j.opc.ContentTypes;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageProperties;
import org.apache.poi.openxml4j.opc.PackageRelationshipTypes;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.xssf.model.CalculationChain;
import org.apache.poi.xssf.model.SharedStringsTable;
import org.apache.poi.xssf.model.StylesTable;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.xmlbeans.XmlCursor;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCell;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTSheets;
import org.plantscope.workbook.internal.ooxml.PackageParts;

/** Readies a workbook that POI has just loaded, so that it reads as in Excel and is saved as it came. */
final class LoadRepairs {
    private static final double SECONDS_A_DAY = 86_400;

    private LoadRepairs() {}

    static void ready(XSSFWorkbook workbook) throws Refusal {
        if (!workbook.getCTWorkbook().isSetBookViews()) {
            workbook.getCTWorkbook().addNewBookViews().addNewWorkbookView();
        }
        PackageParts.removeLooseEnds(workbook.getPackage());
        removeMisspeltLinkToProperties(workbook.getPackage());
        // Given the theme, POI writes a colour of six digits into every theme colour that it so much as compares.
        workbook.getStylesSource().setTheme(null);
        fillInModules(workbook);
        checkWhole(workbook);
        workbook.forEach(sheet -> readyCells((XSSFSheet) sheet));
        ValidStyles.mend(workbook);
        keepAsStored(workbook);
    }

    /** Excel reads a date that is stored as text of the ISO form, and POI only one that is stored as a number. */
    static void readyDate(CTCell cell, XSSFWorkbook workbook) {
        if (!cell.isSetT() || !cell.isSetV() || cell.isSetIs()) {
            return;
        }
        try (XmlCursor cursor = cell.newCursor()) {
            if (!"d".equals(cursor.getAttributeText(new QName("t")))) {
                return;
            }
        }
        double days = days(cell.getV(), workbook.isDate1904());
        cell.unsetT();
        cell.setV(Double.toString(days));
    }

    static double days(String isoDate, boolean countsFrom1904) {
        String text = isoDate.replaceFirst("Z$", "");
        return text.contains("-")
                ? DateUtil.getExcelDate(
                        text.contains("T")
                                ? LocalDateTime.parse(text)
                                : LocalDate.parse(text).atStartOfDay(),
                        countsFrom1904)
                : LocalTime.parse(text.replace("T", "")).toSecondOfDay() / SECONDS_A_DAY;
    }

    /** POI adds a sound link on saving, and a part may not have links of two kinds. */
    private static void removeMisspeltLinkToProperties(OPCPackage file) {
        PackageParts.links(file).stream()
                .filter(link -> link.getRelationshipType().endsWith("/core-properties")
                        && !link.getRelationshipType().equals(PackageRelationshipTypes.CORE_PROPERTIES)
                        && !link.getRelationshipType().equals(PackageRelationshipTypes.CORE_PROPERTIES_ECMA376))
                .forEach(link -> file.removeRelationship(link.getId()));
    }

    /** A workbook that began in Excel 5 lists its modules as hidden sheets with no part. Each gets an empty one. */
    private static void fillInModules(XSSFWorkbook workbook) {
        CTSheets listed = workbook.getCTWorkbook().getSheets();
        Map<Integer, String> modules = new TreeMap<>();
        for (int index = listed.sizeOfSheetArray() - 1; index >= 0; index--) {
            if ("".equals(listed.getSheetArray(index).getId())) {
                modules.put(index, listed.getSheetArray(index).getName());
                listed.removeSheet(index);
            }
        }
        List<XSSFName> names = workbook.getAllNames();
        List<Integer> scopes = names.stream().map(XSSFName::getSheetIndex).toList();
        modules.forEach((index, name) -> {
            workbook.createSheet(name);
            workbook.setSheetOrder(name, index);
            workbook.setSheetVisibility(index, SheetVisibility.VERY_HIDDEN);
        });
        for (int index = 0; index < names.size() && !modules.isEmpty(); index++) {
            names.get(index).setSheetIndex(scopes.get(index));
        }
    }

    /** POI quietly skips a sheet whose part is missing, and would trip over damaged properties only on saving. */
    private static void checkWhole(XSSFWorkbook workbook) throws Refusal {
        workbook.getProperties();
        boolean hasStrayProperties =
                workbook.getPackage().getPartsByContentType(ContentTypes.CORE_PROPERTIES_PART).stream()
                        .anyMatch(part -> !(part instanceof PackageProperties));
        if (hasStrayProperties
                || workbook.getNumberOfSheets()
                        != workbook.getCTWorkbook().getSheets().sizeOfSheetArray()) {
            throw Refusal.damaged();
        }
    }

    /** A cell with no style is plain in Excel, but POI would save it in its column's style, turning 85 into 8500%. */
    private static void readyCells(XSSFSheet sheet) {
        boolean hasColumnStyles = sheet.getCTWorksheet().getColsList().stream()
                .flatMap(columns -> columns.getColList().stream())
                .anyMatch(column -> column.getStyle() != 0);
        for (Row row : sheet) {
            for (Cell cell : row) {
                CTCell stored = ((XSSFCell) cell).getCTCell();
                if (Math.toIntExact(stored.getS()) == 0 && hasColumnStyles) {
                    stored.setS(0);
                }
                if (stored.isSetIs()) {
                    ValidStyles.mendText(stored.getIs());
                }
                readyDate(stored, sheet.getWorkbook());
            }
        }
    }

    /** POI would save its own idea of each part: it names a table's columns after its first row, header or not. */
    private static void keepAsStored(XSSFWorkbook workbook) {
        for (POIXMLDocumentPart part : PackageParts.loadedBelow(workbook)) {
            if (!(part instanceof Sheet
                    || part instanceof StylesTable
                    || part instanceof SharedStringsTable
                    || part instanceof CalculationChain
                    || part instanceof XSSFWorkbook)) {
                part.setCommitted(true);
            }
        }
    }
}
