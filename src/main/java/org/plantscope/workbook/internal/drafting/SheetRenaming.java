package org.plantscope.workbook.internal.drafting;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ooxml.POIXMLDocumentPart;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFPivotCacheDefinition;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTDataValidation;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTWorksheet;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTWorksheetSource;
import org.plantscope.study.Problem;
import org.plantscope.workbook.AddedSheets;
import org.plantscope.workbook.InputFormat;
import org.plantscope.workbook.internal.input.SheetFinder;
import org.plantscope.workbook.table.Findings;
import org.plantscope.workbook.table.Text;

/** Renames a planner's sheets that have the name of a template sheet, with all that refers to them. */
final class SheetRenaming {
    private SheetRenaming() {}

    static void freeTemplateNames(XSSFWorkbook workbook, Findings findings) {
        for (int index = 0; index < workbook.getNumberOfSheets(); index++) {
            String old = workbook.getSheetName(index);
            if (SheetFinder.named(old).isEmpty() && !old.equalsIgnoreCase(InputFormat.START_HERE)) {
                continue;
            }
            String name = Text.word(old) + " (yours)";
            name = Character.toUpperCase(name.charAt(0)) + name.substring(1);
            for (int copy = 2; workbook.getSheetIndex(name) >= 0; copy++) {
                name = name.substring(0, name.indexOf('(')) + "(yours " + copy + ")";
            }
            // POI follows the change in formulas, names and charts, but not in drop-downs and pivot tables.
            workbook.setSheetName(index, name);
            redirectDropDowns(workbook, old, name);
            redirectPivots(workbook, old, name);
            findings.add(Problem.warning(
                    name,
                    "",
                    "Your sheet " + Text.quote(old) + " is kept as " + Text.quote(name)
                            + ", because the template has a sheet of that name."));
        }
    }

    private static void redirectDropDowns(XSSFWorkbook workbook, String old, String name) {
        Pattern reference = Pattern.compile("(?<![\\w'])('?)" + Pattern.quote(old) + "\\1!");
        String replacement = Matcher.quoteReplacement(AddedSheets.reference(name));
        for (Sheet sheet : workbook) {
            CTWorksheet xml = ((XSSFSheet) sheet).getCTWorksheet();
            if (xml.isSetDataValidations()) {
                for (CTDataValidation rule : xml.getDataValidations().getDataValidationList()) {
                    if (rule.isSetFormula1()) {
                        rule.setFormula1(reference.matcher(rule.getFormula1()).replaceAll(replacement));
                    }
                }
            }
        }
    }

    private static void redirectPivots(XSSFWorkbook workbook, String old, String name) {
        for (POIXMLDocumentPart part : workbook.getRelations()) {
            if (part instanceof XSSFPivotCacheDefinition cache) {
                CTWorksheetSource source =
                        cache.getCTPivotCacheDefinition().getCacheSource().getWorksheetSource();
                if (source != null && old.equals(source.getSheet())) {
                    source.setSheet(name);
                }
            }
        }
    }
}
