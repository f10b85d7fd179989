package org.plantscope.workbook.file;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.plantscope.workbook.internal.parts.SheetChoice;

/**
 * A file as a workbook in memory. The bytes it came from are never changed.
 *
 * @param unloaded the rows of sheets that look empty in the workbook, and get them back when it is written
 * @param warnings what the planner should know of how the file was opened
 */
public record OpenedFile(XSSFWorkbook workbook, Map<XSSFSheet, Iterable<Row>> unloaded, List<String> warnings) {
    /**
     * Goes by the content, whatever the file's extension.
     *
     * @param rowLimit the most filled rows for a sheet of this name; 0 for a sheet that is not read
     */
    public static OpenedFile open(byte[] content, String fileName, ToIntFunction<String> rowLimit) throws Refusal {
        return open(content, fileName, rowLimit, SheetChoice.NONE);
    }

    /** The same, and the chosen sheets stay unloaded too if they are large and plain. */
    public static OpenedFile open(byte[] content, String fileName, ToIntFunction<String> rowLimit, SheetChoice readOnce)
            throws Refusal {
        if (content.length == 0) {
            throw new Refusal("This file is empty. Save the workbook again and send it once the saving has finished.");
        }
        if (content.length > FileLimits.BYTES) {
            throw Refusal.tooLarge("the file is over the limit of " + FileLimits.megabytes(FileLimits.BYTES));
        }
        try {
            if (content.length > 2 && content[0] == 'P' && content[1] == 'K' && content[2] < ' ') {
                return new XlsxFile(content, rowLimit, readOnce).open();
            }
            return switch (FileMagic.valueOf(content)) {
                case OLE2 -> XlsFile.open(content);
                case BIFF2, BIFF3, BIFF4 -> throw Refusal.saveAs("from a very old version of Excel");
                case PDF, RTF, PNG, JPEG -> throw Refusal.notAWorkbook();
                default -> CsvFile.open(content, fileName.matches("(?is).*\\.xl\\w{1,2}"));
            };
        } catch (IOException | RuntimeException | StackOverflowError unreadable) {
            // POI reports damage with many kinds of unchecked exception.
            throw Refusal.damaged();
        }
    }

    /** By the name of their sheet, for the sheets that the workbook still has. */
    public Map<String, Iterable<Row>> unloadedRows() {
        return unloaded.entrySet().stream()
                .filter(sheet -> workbook.getSheetIndex(sheet.getKey()) >= 0)
                .collect(Collectors.toMap(sheet -> sheet.getKey().getSheetName(), Map.Entry::getValue));
    }
}
