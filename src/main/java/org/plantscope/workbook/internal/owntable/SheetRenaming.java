package org.plantscope.workbook.internal.owntable;

import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.plantscope.study.Problem;
import org.plantscope.workbook.AddedSheets;
import org.plantscope.workbook.InputFormat;
import org.plantscope.workbook.internal.finding.SheetFinder;
import org.plantscope.workbook.internal.ooxml.SheetReferences;
import org.plantscope.workbook.table.Findings;
import org.plantscope.workbook.table.Text;

/** Renames a planner's sheets that have the name of a template sheet, with all that refers to them. */
final class SheetRenaming {
    private SheetRenaming() {}

    static void freeTemplateNames(XSSFWorkbook workbook, Findings findings) {
        for (int index = 0; index < workbook.getNumberOfSheets(); index++) {
            String old = workbook.getSheetName(index);
            if ((SheetFinder.named(old).isEmpty() && !old.equalsIgnoreCase(InputFormat.START_HERE))
                    || AddedSheets.isOurs(workbook.getSheetAt(index))) {
                continue;
            }
            String name = Text.word(old) + " (yours)";
            name = Character.toUpperCase(name.charAt(0)) + name.substring(1);
            for (int copy = 2; workbook.getSheetIndex(name) >= 0; copy++) {
                name = name.substring(0, name.indexOf('(')) + "(yours " + copy + ")";
            }
            SheetReferences.rename(workbook.getSheetAt(index), name);
            String unfollowed = SheetReferences.isNamedInText(workbook, old)
                    ? " A formula has the old name in quotes, as INDIRECT and HYPERLINK do: change it there yourself."
                    : "";
            findings.add(Problem.warning(
                            name,
                            "",
                            "Your sheet " + Text.quote(old) + " is kept as " + Text.quote(name)
                                    + ", because the template has a sheet of that name." + unfollowed)
                    .namingItsPlace());
        }
    }
}
