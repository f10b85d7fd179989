package org.plantscope.workbook;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.poi.ooxml.POIXMLDocumentPart;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.model.CommentsTable;
import org.apache.poi.xssf.usermodel.XSSFBorderFormatting;
import org.apache.poi.xssf.usermodel.XSSFClientAnchor;
import org.apache.poi.xssf.usermodel.XSSFComment;
import org.apache.poi.xssf.usermodel.XSSFConditionalFormattingRule;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFSheetConditionalFormatting;
import org.apache.poi.xssf.usermodel.XSSFVMLDrawing;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.xmlbeans.XmlCursor;
import org.apache.xmlbeans.XmlObject;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTConditionalFormatting;
import org.plantscope.study.Problem;
import org.plantscope.workbook.Look.Colour;

/**
 * Marks the cells that have problems, and takes the marks off again. A mark is a conditional format and a note, so the
 * cell's own format is never touched, and the mark follows the cell when rows are inserted.
 */
public final class ProblemMarks {
    private static final String ALWAYS = "ISTEXT(\"Marked by Plantscope\")";
    private static final String NOTE_START = "Plantscope: ";
    private static final String NOTE_END = "(This note goes when you send the workbook again.)";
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
            byCell.entrySet().stream()
                    .filter(cell -> sheet.getCellComment(cell.getKey()) == null)
                    .limit(MOST_NOTES_A_SHEET)
                    .forEach(cell -> note(sheet, cell.getKey(), cell.getValue()));
        });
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
        XSSFSheetConditionalFormatting formats = sheet.getSheetConditionalFormatting();
        XSSFConditionalFormattingRule rule = formats.createConditionalFormattingRule(ALWAYS);
        rule.createFontFormatting().setFontColor(ink.xssf());
        rule.createPatternFormatting().setFillBackgroundColor(fill.xssf());
        XSSFBorderFormatting border = rule.createBorderFormatting();
        border.setBorderLeft(BorderStyle.THIN);
        border.setBorderRight(BorderStyle.THIN);
        border.setBorderTop(BorderStyle.THIN);
        border.setBorderBottom(BorderStyle.THIN);
        CellRangeAddress[] ranges = cells.stream()
                .map(cell -> CellRangeAddress.valueOf(cell.formatAsString()))
                .toArray(CellRangeAddress[]::new);
        // Given all the ranges at once, POI would spend cubic time on joining them.
        int index = formats.addConditionalFormatting(new CellRangeAddress[] {ranges[0]}, rule);
        formats.getConditionalFormattingAt(index).setFormattingRanges(ranges);
    }

    private static void note(XSSFSheet sheet, CellAddress cell, List<Problem> problems) {
        String text = problems.stream().map(Problem::message).collect(Collectors.joining("\n"));
        int rows = 3 + text.length() / 40;
        XSSFComment note = sheet.createDrawingPatriarch()
                .createCellComment(new XSSFClientAnchor(
                        0, 0, 0, 0, cell.getColumn(), cell.getRow(), cell.getColumn() + 4, cell.getRow() + rows));
        note.setAuthor("Plantscope");
        note.setString(NOTE_START + text + "\n" + NOTE_END);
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
