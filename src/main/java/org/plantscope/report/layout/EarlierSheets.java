package org.plantscope.report.layout;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCell;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTColor;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTHeaderFooter;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTWorksheet;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellType;
import org.plantscope.workbook.AddedSheets;
import org.plantscope.workbook.Look;
import org.plantscope.workbook.Look.Colour;
import org.plantscope.workbook.Look.Style;
import org.plantscope.workbook.internal.ooxml.SheetReferences;

/** The sheets of earlier answers that stay in the workbook, marked as out of date. */
final class EarlierSheets {
    private static final String MARK = "OUT OF DATE: ";
    private static final String PRINTED_MARK = "&L&BOUT OF DATE&B";

    private final XSSFWorkbook workbook;
    private final List<XSSFSheet> kept;
    private final boolean giveWay;

    private EarlierSheets(XSSFWorkbook workbook, List<XSSFSheet> kept, boolean giveWay) {
        this.workbook = workbook;
        this.kept = new ArrayList<>(kept);
        this.giveWay = giveWay;
        AddedSheets.removeAllBut(workbook, kept);
    }

    /** Only those from which the user's own formulas, names or charts take figures, each until it is replaced. */
    static EarlierSheets inUse(XSSFWorkbook workbook, List<XSSFSheet> alsoKept) {
        AddedSheets.freezeChartsOfCopies(workbook);
        List<XSSFSheet> used = AddedSheets.inUse(workbook);
        if (!used.isEmpty()) {
            SheetReferences.recalculateUsers(workbook, used);
        }
        return new EarlierSheets(
                workbook,
                Stream.concat(used.stream(), alsoKept.stream()).distinct().toList(),
                true);
    }

    static EarlierSheets allBut(XSSFWorkbook workbook, Predicate<XSSFSheet> goes) {
        return new EarlierSheets(
                workbook,
                AddedSheets.all(workbook).stream().filter(goes.negate()).toList(),
                false);
    }

    /** Adds a sheet, in place of an earlier one that has its name and gives way. */
    XSSFSheet replace(String title) {
        XSSFSheet earlier = workbook.getSheet(AddedSheets.nameFor(workbook, title, kept));
        if (giveWay && kept.remove(earlier)) {
            AddedSheets.removeAllBut(
                    workbook,
                    AddedSheets.all(workbook).stream()
                            .filter(sheet -> !sheet.equals(earlier))
                            .toList());
        }
        return AddedSheets.create(workbook, title);
    }

    List<String> names() {
        return kept.stream().map(XSSFSheet::getSheetName).toList();
    }

    /** No cell moves, since formulas may point at any. The title is frozen in view. */
    void markOutOfDate(Look look) {
        for (XSSFSheet sheet : kept) {
            CTWorksheet xml = sheet.getCTWorksheet();
            CTColor tab = CTColor.Factory.newInstance();
            tab.setRgb(HexFormat.of().parseHex("FF" + Colour.RED.hex()));
            (xml.isSetSheetPr() ? xml.getSheetPr() : xml.addNewSheetPr()).setTabColor(tab);
            CTHeaderFooter print = xml.getHeaderFooter();
            String header = print.isSetOddHeader() ? print.getOddHeader() : "";
            if (!header.contains("OUT OF DATE")) {
                print.setOddHeader(PRINTED_MARK + header);
            }
            XSSFRow top = sheet.getRow(0);
            if (top != null) {
                retitle(top.getCell(0, XSSFRow.MissingCellPolicy.CREATE_NULL_AS_BLANK), look);
            }
        }
    }

    private static void retitle(XSSFCell title, Look look) {
        String text = title.toString();
        CTCell xml = title.getCTCell();
        if (text.startsWith(MARK) || xml.isSetF()) {
            return;
        }
        if (xml.isSetV()) {
            xml.unsetV();
        }
        if (xml.isSetIs()) {
            xml.unsetIs();
        }
        xml.setT(STCellType.INLINE_STR);
        xml.addNewIs().setT(Xml.cellText(MARK + text));
        title.setCellStyle(look.of(Style.TITLE.wrapping(true).coloured(Colour.WHITE, Colour.RED)));
    }
}
