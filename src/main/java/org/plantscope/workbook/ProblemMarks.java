package org.plantscope.workbook;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.ooxml.POIXMLDocumentPart;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.xssf.model.CommentsTable;
import org.apache.poi.xssf.usermodel.XSSFClientAnchor;
import org.apache.poi.xssf.usermodel.XSSFComment;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFVMLDrawing;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.xmlbeans.SimpleValue;
import org.apache.xmlbeans.XmlCursor;
import org.apache.xmlbeans.XmlObject;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCfRule;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTConditionalFormatting;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTWorksheet;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCfType;
import org.plantscope.study.Problem;
import org.plantscope.workbook.Look.Colour;
import org.plantscope.workbook.internal.ooxml.HiddenPoiMethods;

/**
 * Marks the cells that have problems, and takes the marks off again. A mark is a conditional format and a note, so the
 * cell's own format is never touched, and the mark follows the cell when rows are inserted.
 */
public final class ProblemMarks {
    private static final String ALWAYS = "ISTEXT(\"Marked by Plantscope\")";
    private static final String NOTE_START = "Plantscope: ";
    private static final String NOTE_END = "(This note goes when you send the workbook again.)";
    private static final String SHAPES = "declare namespace x='urn:schemas-microsoft-com:office:excel' .//x:ClientData";
    private static final int MOST_NOTES_A_SHEET = 100;

    private ProblemMarks() {}

    public static void add(XSSFWorkbook workbook, List<Problem> problems) {
        Map<String, Map<CellAddress, List<Problem>>> bySheet = problems.stream()
                .filter(problem -> !problem.cell().isEmpty() && workbook.getSheet(problem.sheet()) != null)
                .collect(Collectors.groupingBy(
                        Problem::sheet,
                        Collectors.groupingBy(
                                problem -> new CellAddress(problem.cell()), LinkedHashMap::new, Collectors.toList())));
        bySheet.forEach((name, byCell) -> {
            XSSFSheet sheet = workbook.getSheet(name);
            Map<Boolean, List<CellAddress>> bySeverity = byCell.entrySet().stream()
                    .collect(Collectors.partitioningBy(
                            cell -> cell.getValue().stream().anyMatch(Problem::isError),
                            Collectors.mapping(Map.Entry::getKey, Collectors.toList())));
            colour(sheet, bySeverity.getOrDefault(true, List.of()), Colour.RED, Colour.PALE_RED);
            colour(sheet, bySeverity.getOrDefault(false, List.of()), Colour.AMBER, Colour.PALE_AMBER);
            // Notes that POI could not read cannot be added to.
            boolean takesNotes = !sheet.getCTWorksheet().isSetLegacyDrawing() || sheet.getVMLDrawing(false) != null;
            byCell.entrySet().stream()
                    .filter(cell -> takesNotes && sheet.getCellComment(cell.getKey()) == null)
                    .limit(MOST_NOTES_A_SHEET)
                    .forEach(cell -> note(sheet, cell.getKey(), cell.getValue()));
        });
    }

    /** Takes out the parts that held only our notes. Call it last: such a sheet can take no note afterwards. */
    public static void removeEmptiedParts(XSSFWorkbook workbook) {
        for (Sheet each : workbook) {
            XSSFSheet sheet = (XSSFSheet) each;
            for (POIXMLDocumentPart part : sheet.getRelations()) {
                if (part instanceof CommentsTable notes && !notes.isCommitted() && notes.getNumberOfComments() == 0) {
                    HiddenPoiMethods.remove(sheet, notes);
                    XSSFVMLDrawing boxes = sheet.getVMLDrawing(false);
                    if (boxes != null && boxes.getDocument().selectPath(SHAPES).length == 0) {
                        HiddenPoiMethods.remove(sheet, boxes);
                        sheet.getCTWorksheet().unsetLegacyDrawing();
                    }
                }
            }
        }
    }

    static void removeAll(XSSFWorkbook workbook) {
        for (Sheet each : workbook) {
            XSSFSheet sheet = (XSSFSheet) each;
            List<CTConditionalFormatting> formats = sheet.getCTWorksheet().getConditionalFormattingList();
            for (int index = formats.size() - 1; index >= 0; index--) {
                CTConditionalFormatting format = formats.get(index);
                for (int rule = format.sizeOfCfRuleArray() - 1; rule >= 0; rule--) {
                    if (format.getCfRuleArray(rule).getFormulaList().contains(ALWAYS)) {
                        format.removeCfRule(rule);
                    }
                }
                if (format.sizeOfCfRuleArray() == 0) {
                    formats.remove(index);
                }
            }
            for (POIXMLDocumentPart part : sheet.getRelations()) {
                if (part instanceof CommentsTable notes) {
                    removeNotes(sheet, notes);
                }
            }
        }
    }

    private static void colour(XSSFSheet sheet, List<CellAddress> cells, Colour ink, Colour fill) {
        if (cells.isEmpty()) {
            return;
        }
        CTWorksheet xml = sheet.getCTWorksheet();
        int priority = lastPriority(xml) + 1;
        CTConditionalFormatting format = xml.addNewConditionalFormatting();
        format.setSqref(cells.stream().map(CellAddress::formatAsString).toList());
        CTCfRule rule = format.addNewCfRule();
        rule.setType(STCfType.EXPRESSION);
        rule.setDxfId(new Look(sheet.getWorkbook()).highlight(ink, fill));
        rule.setPriority(priority);
        rule.addFormula(ALWAYS);
    }

    /** The newer kinds of rule are kept apart, among the sheet's extensions, and share the numbering. */
    private static int lastPriority(CTWorksheet sheet) {
        return Stream.concat(sheet.getConditionalFormattingList().stream(), Stream.ofNullable(sheet.getExtLst()))
                .flatMap(rules -> Stream.of(rules.selectPath(".//@priority")))
                .mapToInt(priority -> Integer.parseInt(((SimpleValue) priority).getStringValue()))
                .max()
                .orElse(0);
    }

    private static void note(XSSFSheet sheet, CellAddress cell, List<Problem> problems) {
        String text = problems.stream().map(Problem::message).collect(Collectors.joining("\n"));
        int rows = 3 + text.length() / 40;
        CommentsTable notes = HiddenPoiMethods.notes(sheet);
        XSSFComment note = notes.createNewComment(new XSSFClientAnchor(
                0, 0, 0, 0, cell.getColumn(), cell.getRow(), cell.getColumn() + 4, cell.getRow() + rows));
        note.setAuthor("Plantscope");
        note.setString(NOTE_START + text + "\n" + NOTE_END);
        saveAfresh(sheet, notes);
    }

    /** Parts that are not changed are saved as they were stored. */
    private static void saveAfresh(XSSFSheet sheet, CommentsTable notes) {
        notes.setCommitted(false);
        XSSFVMLDrawing boxes = sheet.getVMLDrawing(false);
        if (boxes != null) {
            boxes.setCommitted(false);
        }
    }

    /** A note that the planner has added to is theirs, and stays. */
    private static void removeNotes(XSSFSheet sheet, CommentsTable notes) {
        List<CellAddress> cells = new ArrayList<>();
        notes.getCellAddresses().forEachRemaining(cells::add);
        for (CellAddress cell : cells) {
            XSSFComment note = notes.findCellComment(cell);
            String text = note.getString() == null
                    ? ""
                    : String.valueOf(note.getString().getString()).strip();
            if (text.startsWith(NOTE_START) && text.endsWith(NOTE_END)) {
                notes.removeComment(cell);
                saveAfresh(sheet, notes);
                XSSFVMLDrawing boxes = sheet.getVMLDrawing(false);
                XmlObject box = boxes == null ? null : boxes.findCommentShape(cell.getRow(), cell.getColumn());
                if (box != null) {
                    try (XmlCursor cursor = box.newCursor()) {
                        cursor.removeXml();
                    }
                }
            }
        }
    }
}
