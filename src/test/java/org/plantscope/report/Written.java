package org.plantscope.report;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.plantscope.analysis.Results;

/** A result workbook, read back as a planner sees it. */
record Written(byte[] bytes, XSSFWorkbook workbook) {
    static Written of(Results results) {
        XSSFWorkbook workbook = new XSSFWorkbook();
        workbook.createSheet("Plants").createRow(0).createCell(0).setCellValue("Plant");
        return into(workbook, results);
    }

    static Written into(XSSFWorkbook workbook, Results results) {
        return read(ResultWorkbook.write(workbook, List.of(), results, MadeUp.RUN));
    }

    static Written read(byte[] bytes) {
        try {
            return new Written(bytes, new XSSFWorkbook(new ByteArrayInputStream(bytes)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<String> sheetNames() {
        List<String> names = new ArrayList<>();
        workbook.forEach(sheet -> names.add(sheet.getSheetName()));
        return names;
    }

    /** Each row's filled cells as they are shown, joined by " | ". */
    List<String> rows(String sheet) {
        DataFormatter formatter = new DataFormatter(Locale.UK);
        List<String> rows = new ArrayList<>();
        for (Row row : workbook.getSheet(sheet)) {
            List<String> cells = new ArrayList<>();
            row.forEach(cell -> cells.add(formatter.formatCellValue(cell).stripTrailing()));
            cells.removeIf(String::isEmpty);
            rows.add(String.join(" | ", cells));
        }
        return rows;
    }

    Map<String, byte[]> parts() throws IOException {
        Map<String, byte[]> parts = new TreeMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                parts.put(entry.getName(), zip.readAllBytes());
            }
        }
        return parts;
    }
}
