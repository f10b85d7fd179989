package org.plantscope.workbook;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.openxml4j.opc.PackagePartName;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFChartSheet;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTBookView;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTDefinedName;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTSheetView;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTWorksheet;
import org.plantscope.workbook.internal.ooxml.ChartFigures;
import org.plantscope.workbook.internal.ooxml.FormulaText;
import org.plantscope.workbook.internal.ooxml.HiddenPoiMethods;
import org.plantscope.workbook.internal.ooxml.PackageParts;
import org.plantscope.workbook.internal.ooxml.SheetReferences;

/**
 * The sheets that we add to a user's workbook, and replace when it is sent in again.
 *
 * <p>A sheet is ours only while it bears two marks, both of which Excel and LibreOffice keep: our words in its print
 * footer, and a hidden workbook name, made from the sheet's name, that points to it. A copy or a renamed sheet lacks
 * the name; a new sheet under one of our old names lacks the footer. In doubt, a sheet is the user's.
 */
public final class AddedSheets {
    private static final String FOOTER_MARK = "Added by Plantscope";
    private static final String NAME_MARK = "Plantscope_added_";
    private static final int WHOLE_WORKBOOK = -1;
    private static final int LONGEST_NAME = 31;
    private static final Pattern FORBIDDEN = Pattern.compile("[/\\\\?*\\[\\]:\\p{Cc}\\p{Cs}\\p{Z}\\uFFFE\\uFFFF]+");

    private AddedSheets() {}

    /**
     * Adds an empty sheet after our other leading sheets and before the user's, under the nearest legal and unused
     * name. Leave its footer as it is.
     */
    public static XSSFSheet create(XSSFWorkbook workbook, String wantedName) {
        int position = 0;
        while (position < workbook.getNumberOfSheets() && hasFooterMark(workbook.getSheetAt(position))) {
            position++;
        }
        String name = nameFor(workbook, wantedName, List.of());
        XSSFSheet sheet = workbook.createSheet(name);
        workbook.setSheetOrder(name, position);
        sheet.getCTWorksheet().addNewHeaderFooter().setOddFooter("&L" + FOOTER_MARK + "&RPage &P of &N");
        define(workbook, markFor(name), WHOLE_WORKBOOK, reference(name) + "$A$1:$Z$999")
                .setHidden(true);
        return sheet;
    }

    /** The nearest legal name that no sheet has, apart from those that may be replaced. */
    public static String nameFor(XSSFWorkbook workbook, String wanted, Collection<XSSFSheet> replaceable) {
        Predicate<String> isTaken =
                name -> workbook.getSheet(name) != null && !replaceable.contains(workbook.getSheet(name));
        // Excel reads _x000A_ in a name as a character code.
        String legal = FORBIDDEN.matcher(wanted).replaceAll(" ").replaceAll("_(x\\p{XDigit}{4})_", " $1 ");
        String name = shortened(legal, LONGEST_NAME);
        for (int copy = 2; isTaken.test(name) || isReserved(name); copy++) {
            String suffix = " (" + copy + ")";
            name = shortened(legal, LONGEST_NAME - suffix.length()) + suffix;
        }
        return name;
    }

    /** Defines the names by which Excel knows a filtered table, and prints its header and first column on each page. */
    public static void nameMainTable(XSSFSheet sheet, CellRangeAddress table) {
        XSSFWorkbook workbook = sheet.getWorkbook();
        int index = workbook.getSheetIndex(sheet);
        String in = reference(sheet.getSheetName());
        int header = table.getFirstRow() + 1;
        define(workbook, XSSFName.BUILTIN_FILTER_DB, index, in + table.formatAsString(null, true))
                .setHidden(true);
        define(workbook, XSSFName.BUILTIN_PRINT_TITLE, index, in + "$A:$A," + in + "$" + header + ":$" + header);
    }

    public static boolean isOurs(Sheet sheet) {
        if (!(sheet instanceof XSSFSheet xssf) || !hasFooterMark(xssf)) {
            return false;
        }
        String name = sheet.getSheetName();
        return xssf.getWorkbook().getNames(markFor(name)).stream()
                .filter(mark -> mark.getSheetIndex() == WHOLE_WORKBOOK)
                .map(mark -> String.valueOf(mark.getRefersToFormula()))
                .anyMatch(target -> target.startsWith(reference(name)) || target.startsWith(name + "!"));
    }

    /** Our sheets, in their order. */
    public static List<XSSFSheet> all(XSSFWorkbook workbook) {
        return sheets(workbook).filter(AddedSheets::isOurs).toList();
    }

    /** Those of our sheets from which the user's own formulas, names, drop-downs, charts or pivot tables take figures. */
    public static List<XSSFSheet> inUse(XSSFWorkbook workbook) {
        List<XSSFSheet> ours = all(workbook);
        if (ours.isEmpty()) {
            return ours;
        }
        List<Integer> scopes = ours.stream().map(workbook::getSheetIndex).toList();
        return SheetReferences.used(
                workbook,
                ours,
                workbook.getAllNames().stream()
                        .filter(name -> !isMark(name) && !scopes.contains(name.getSheetIndex()))
                        .toList());
    }

    /**
     * Gives the result sheets that the user has renamed or copied their own figures to chart, in place of the cells of
     * our sheets, which the next run fills with others.
     */
    public static void freezeChartsOfCopies(XSSFWorkbook workbook) {
        freezeCharts(sheets(workbook).filter(sheet -> !isOurs(sheet)), all(workbook));
    }

    /** Removes every sheet of ours, with its charts, pictures, print settings and names. */
    public static void removeAll(XSSFWorkbook workbook) {
        removeAllBut(workbook, List.of());
    }

    /** Removes the rest of our sheets. The charts of those that stay go on showing what they did. */
    public static void removeAllBut(XSSFWorkbook workbook, Collection<XSSFSheet> kept) {
        List<XSSFSheet> going =
                all(workbook).stream().filter(sheet -> !kept.contains(sheet)).toList();
        freezeCharts(sheets(workbook).filter(sheet -> !going.contains(sheet)), going);
        Set<PackagePartName> parts = new HashSet<>();
        for (XSSFSheet sheet : going) {
            parts.addAll(PackageParts.below(sheet.getPackagePart()));
            workbook.removeSheetAt(workbook.getSheetIndex(sheet));
        }
        if (!going.isEmpty()) {
            PackageParts.removeUnused(workbook.getPackage(), parts);
        }
        List<String> marks =
                kept.stream().map(sheet -> markFor(sheet.getSheetName())).toList();
        List.copyOf(workbook.getAllNames()).stream()
                .filter(name -> isMark(name) && !marks.contains(name.getNameName()))
                .forEach(workbook::removeName);
    }

    /** Makes this the sheet on which the workbook opens, and the only selected tab. */
    public static void openOn(XSSFSheet sheet) {
        XSSFWorkbook workbook = sheet.getWorkbook();
        int index = workbook.getSheetIndex(sheet);
        for (Sheet other : workbook) {
            if (other instanceof XSSFChartSheet chart && chart.getCTChartsheet().getSheetViews() != null) {
                chart.getCTChartsheet().getSheetViews().getSheetViewList().forEach(view -> view.setTabSelected(false));
            } else if (other instanceof XSSFSheet grid && grid.getCTWorksheet().isSetSheetViews()) {
                grid.getCTWorksheet().getSheetViews().getSheetViewList().stream()
                        .filter(CTSheetView::getTabSelected)
                        .forEach(CTSheetView::unsetTabSelected);
            }
        }
        sheet.setSelected(true);
        if (!workbook.getCTWorkbook().isSetBookViews()) {
            workbook.getCTWorkbook().addNewBookViews().addNewWorkbookView();
        }
        for (CTBookView view : workbook.getCTWorkbook().getBookViews().getWorkbookViewList()) {
            view.setActiveTab(index);
            view.setFirstSheet(0);
        }
    }

    /** How a formula or link names a sheet, such as {@code 'Bob''s plan'!}. */
    public static String reference(String sheetName) {
        return FormulaText.reference(sheetName);
    }

    private static CTDefinedName define(XSSFWorkbook workbook, String name, int sheetIndex, String target) {
        XSSFName defined = workbook.createName();
        defined.setSheetIndex(sheetIndex);
        defined.setNameName(name);
        CTDefinedName xml = HiddenPoiMethods.xml(defined);
        xml.setStringValue(target);
        return xml;
    }

    private static Stream<XSSFSheet> sheets(XSSFWorkbook workbook) {
        return IntStream.range(0, workbook.getNumberOfSheets()).mapToObj(workbook::getSheetAt);
    }

    /** A program other than Excel may rename a sheet and leave its charts pointing at the old name, now free. */
    private static void freezeCharts(Stream<XSSFSheet> staying, List<XSSFSheet> going) {
        staying.filter(AddedSheets::hasFooterMark)
                .forEach(sheet -> ChartFigures.freeze(sheet, name -> {
                    XSSFSheet source = sheet.getWorkbook().getSheet(name);
                    return source == null || going.contains(source);
                }));
    }

    private static boolean isMark(XSSFName name) {
        return name.getNameName().startsWith(NAME_MARK);
    }

    private static boolean hasFooterMark(XSSFSheet sheet) {
        CTWorksheet xml = sheet.getCTWorksheet();
        return xml.isSetHeaderFooter()
                && String.valueOf(xml.getHeaderFooter().getOddFooter()).contains(FOOTER_MARK);
    }

    private static String markFor(String sheetName) {
        return NAME_MARK + HexFormat.of().formatHex(sheetName.getBytes(StandardCharsets.UTF_8));
    }

    /** Excel keeps "History" for itself, and the user may yet want to add any of the input sheets. */
    private static boolean isReserved(String name) {
        return name.equalsIgnoreCase("History")
                || Arrays.stream(InputSheet.values())
                        .anyMatch(input -> input.title().equalsIgnoreCase(name));
    }

    private static String shortened(String name, int longest) {
        String start = name.replaceFirst("^[ ']+", "");
        String cut = start.substring(0, Math.min(longest, start.length())).replaceFirst("[ '\\p{Cs}]+$", "");
        return cut.isEmpty() ? "Sheet" : cut;
    }
}
