package org.plantscope.workbook.internal.sheets.tryit;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.plantscope.workbook.file.OpenedFile;
import org.plantscope.workbook.file.Refusal;
import org.plantscope.workbook.internal.finding.SheetFinder;
import org.plantscope.workbook.table.Text;

/** Does to a result workbook what a planner would do in Excel, so that the page needs no way of its own to a plan. */
public final class Switching {
    private Switching() {}

    /**
     * The workbook with yes for these plants and no for the rest. Empty if it has no Try it sheet that can be changed.
     *
     * @throws IllegalArgumentException in words for the caller, if a name is not that of a plant
     */
    public static Optional<byte[]> withOpen(byte[] result, Set<String> open) {
        return withOpen(result, open, Optional.empty());
    }

    /** The same, to be solved under the rules of a scenario other than the one that leads. */
    public static Optional<byte[]> withOpen(byte[] result, Set<String> open, Optional<String> scenario) {
        XSSFWorkbook workbook;
        try {
            workbook = OpenedFile.open(result, "", SheetFinder::rowLimit).workbook();
        } catch (Refusal unreadable) {
            return Optional.empty();
        }
        try {
            return TryItTable.in(workbook, Map.of()).map(table -> switched(table, open, scenario));
        } finally {
            workbook.getPackage().revert();
        }
    }

    private static byte[] switched(TryItTable table, Set<String> open, Optional<String> scenario) {
        scenario.ifPresent(name -> {
            Row header = table.sheet().getRow(table.header());
            header.createCell(header.getLastCellNum()).setCellValue(TryItTable.START_FROM);
            header.createCell(header.getLastCellNum()).setCellValue(name);
        });
        Set<String> wanted = open.stream().map(Text::tidy).collect(Collectors.toCollection(TreeSet::new));
        for (TryItTable.Line line : table.lines()) {
            Cell cell = table.sheet()
                    .getRow(line.cell().getRow())
                    .getCell(line.cell().getCol(), Row.MissingCellPolicy.CREATE_NULL_AS_BLANK);
            cell.setCellValue(wanted.remove(line.plant()) ? TryItTable.YES : TryItTable.NO);
        }
        if (!wanted.isEmpty()) {
            throw new IllegalArgumentException(
                    "This study has no plant " + Text.quote(wanted.iterator().next()) + ".");
        }
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            table.sheet().getWorkbook().write(bytes);
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
