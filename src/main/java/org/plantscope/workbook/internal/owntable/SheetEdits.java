package org.plantscope.workbook.internal.owntable;

import java.util.Set;
import org.apache.poi.openxml4j.opc.PackagePartName;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.plantscope.workbook.internal.ooxml.FormulaText;
import org.plantscope.workbook.internal.ooxml.HiddenPoiMethods;
import org.plantscope.workbook.internal.ooxml.PackageParts;
import org.plantscope.workbook.table.Entry;

/** Changes to the sheets of a draft. Whatever refers to a sheet by name goes on to the one that takes its place. */
final class SheetEdits {
    private SheetEdits() {}

    /** An empty sheet with the name and place of this one, which goes. */
    static XSSFSheet renew(XSSFSheet old) {
        XSSFWorkbook workbook = old.getWorkbook();
        String name = old.getSheetName();
        int index = workbook.getSheetIndex(old);
        Set<PackagePartName> parts = PackageParts.below(old.getPackagePart());
        workbook.removeSheetAt(index);
        PackageParts.removeUnused(workbook.getPackage(), parts);
        return create(workbook, name, index);
    }

    /** The same, but this one stays, after it and under another name. */
    static XSSFSheet renewKeeping(XSSFSheet old, String keptAs) {
        XSSFWorkbook workbook = old.getWorkbook();
        String name = old.getSheetName();
        int index = workbook.getSheetIndex(old);
        old.setRepeatingRows(null);
        workbook.getCTWorkbook().getSheets().getSheetArray(index).setName(keptAs);
        workbook.getAllNames().stream()
                .filter(defined -> defined.getSheetIndex() == index)
                .map(HiddenPoiMethods::xml)
                .forEach(xml -> xml.setStringValue(FormulaText.renamed(xml.getStringValue(), name, keptAs)));
        return create(workbook, name, index);
    }

    /** Writes text in a cell, which keeps its look; a new one takes that of its column. */
    static Cell put(XSSFSheet sheet, int row, int column, String text) {
        Cell cell = CellUtil.getRow(row, sheet).getCell(column);
        if (cell == null) {
            cell = CellUtil.getRow(row, sheet).createCell(column);
            cell.setCellStyle(sheet.getColumnStyle(column));
        }
        cell.setBlank();
        if (!text.isEmpty()) {
            // In the file, _x0041_ stands for a letter, unless its first underscore is itself written that way.
            cell.setCellValue(text.replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_"));
        }
        return cell;
    }

    static void put(XSSFWorkbook workbook, Entry place, String text) {
        put(workbook.getSheet(place.sheet()), place.row(), place.column(), text);
    }

    private static XSSFSheet create(XSSFWorkbook workbook, String name, int index) {
        XSSFSheet sheet = workbook.createSheet(name);
        workbook.setSheetOrder(name, index);
        return sheet;
    }
}
