package org.plantscope.workbook;

import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackageRelationship;
import org.apache.poi.openxml4j.opc.PackagingURIHelper;
import org.apache.poi.openxml4j.opc.TargetMode;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFChartSheet;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTBookView;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTDefinedName;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTWorksheet;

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

    /** Parts that belong to one sheet alone. Pictures and pivot caches may be shared, so they stay. */
    private static final Pattern PRIVATE_PART =
            Pattern.compile("/xl/(drawings/|charts/|printerSettings/|tables/|comments|threadedComments/).*");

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
        String name = unusedName(workbook, wantedName);
        XSSFSheet sheet = workbook.createSheet(name);
        workbook.setSheetOrder(name, position);
        sheet.getCTWorksheet().addNewHeaderFooter().setOddFooter("&L" + FOOTER_MARK + "&RPage &P of &N");
        define(workbook, markFor(name), WHOLE_WORKBOOK, reference(name) + "$A$1:$Z$999")
                .setHidden(true);
        return sheet;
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

    /** Removes every sheet of ours, with its charts, print settings and names. */
    public static void removeAll(XSSFWorkbook workbook) {
        for (int index = workbook.getNumberOfSheets() - 1; index >= 0; index--) {
            XSSFSheet sheet = workbook.getSheetAt(index);
            if (isOurs(sheet)) {
                List<PackagePart> parts = new ArrayList<>();
                collectPrivateParts(sheet.getPackagePart(), parts);
                workbook.removeSheetAt(index);
                parts.stream()
                        .map(PackagePart::getPartName)
                        .filter(workbook.getPackage()::containPart)
                        .forEach(workbook.getPackage()::removePart);
            }
        }
        List.copyOf(workbook.getAllNames()).stream()
                .filter(name -> name.getNameName().startsWith(NAME_MARK))
                .forEach(workbook::removeName);
    }

    /** Makes this the sheet on which the workbook opens, and the only selected tab. */
    public static void openOn(XSSFSheet sheet) {
        XSSFWorkbook workbook = sheet.getWorkbook();
        int index = workbook.getSheetIndex(sheet);
        for (Sheet other : workbook) {
            if (other instanceof XSSFChartSheet chart && chart.getCTChartsheet().getSheetViews() != null) {
                chart.getCTChartsheet().getSheetViews().getSheetViewList().forEach(view -> view.setTabSelected(false));
            } else if (other.isSelected()) {
                other.setSelected(false);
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
        return "'" + sheetName.replace("'", "''") + "'!";
    }

    /**
     * Sets the name's XML directly. POI has no way to hide a name, and to check a target it loads its formula parser,
     * which takes as long as writing a small study's sheets.
     */
    private static CTDefinedName define(XSSFWorkbook workbook, String name, int sheetIndex, String target) {
        XSSFName defined = workbook.createName();
        defined.setSheetIndex(sheetIndex);
        defined.setNameName(name);
        try {
            Method xmlOfName = XSSFName.class.getDeclaredMethod("getCTName");
            xmlOfName.setAccessible(true);
            CTDefinedName xml = (CTDefinedName) xmlOfName.invoke(defined);
            xml.setStringValue(target);
            return xml;
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("This version of POI keeps names in another way", e);
        }
    }

    private static boolean hasFooterMark(XSSFSheet sheet) {
        CTWorksheet xml = sheet.getCTWorksheet();
        return xml.isSetHeaderFooter()
                && String.valueOf(xml.getHeaderFooter().getOddFooter()).contains(FOOTER_MARK);
    }

    private static String markFor(String sheetName) {
        return NAME_MARK + HexFormat.of().formatHex(sheetName.getBytes(StandardCharsets.UTF_8));
    }

    private static String unusedName(XSSFWorkbook workbook, String wanted) {
        // Excel reads _x000A_ in a name as a character code.
        String legal = FORBIDDEN.matcher(wanted).replaceAll(" ").replaceAll("_(x\\p{XDigit}{4})_", " $1 ");
        String name = shortened(legal, LONGEST_NAME);
        for (int copy = 2; workbook.getSheetIndex(name) >= 0 || isReserved(name); copy++) {
            String suffix = " (" + copy + ")";
            name = shortened(legal, LONGEST_NAME - suffix.length()) + suffix;
        }
        return name;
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

    private static void collectPrivateParts(PackagePart owner, List<PackagePart> parts) {
        try {
            for (PackageRelationship link : owner.getRelationships()) {
                if (link.getTargetMode() == TargetMode.INTERNAL
                        && PRIVATE_PART.matcher(link.getTargetURI().getPath()).matches()) {
                    PackagePart part =
                            owner.getPackage().getPart(PackagingURIHelper.createPartName(link.getTargetURI()));
                    if (part != null && !parts.contains(part)) {
                        parts.add(part);
                        collectPrivateParts(part, parts);
                    }
                }
            }
        } catch (InvalidFormatException e) {
            throw new IllegalStateException("The links of " + owner.getPartName() + " were read once, and now fail", e);
        }
    }
}
