package org.plantscope.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellUtil;
import org.junit.jupiter.api.Test;
import org.plantscope.study.Study;

class FlowOrderPropertyTest {
    @Test
    void theOrderOfSheetsRowsAndColumnsChangesNothing() {
        Sample sample = FlowSamples.dated().set("Sources!E4", "holm").row("Years!A6", "2029 | Less | 60%");
        Study usual = sample.study();
        for (int seed = 0; seed < 12; seed++) {
            assertThat(shuffled(sample, new Random(seed)).study())
                    .as("seed %d", seed)
                    .usingRecursiveComparison()
                    .ignoringCollectionOrder()
                    .isEqualTo(usual);
        }
    }

    private static Sample shuffled(Sample sample, Random random) {
        Sample copy = Sample.empty();
        for (int index : order(sample.workbook.getNumberOfSheets(), random)) {
            Sheet from = sample.workbook.getSheetAt(index);
            Sheet to = copy.workbook.createSheet(from.getSheetName());
            List<Integer> columns = order(from.getRow(0).getLastCellNum(), random);
            List<Integer> rows = order(from.getLastRowNum(), random);
            if (from.getSheetName().equals("Years")) {
                // The years for all scenarios must rise, but those of one scenario may stand anywhere among them.
                Collections.sort(rows.subList(0, rows.size() - 1));
            }
            for (Row row : from) {
                Row moved = CellUtil.getRow(row.getRowNum() == 0 ? 0 : 1 + rows.get(row.getRowNum() - 1), to);
                for (Cell cell : row) {
                    copy.put(moved.createCell(columns.get(cell.getColumnIndex())), valueOf(cell));
                }
            }
        }
        return copy;
    }

    private static Object valueOf(Cell cell) {
        return cell.getCellType() == CellType.NUMERIC ? (Object) cell.getNumericCellValue() : cell.getStringCellValue();
    }

    private static List<Integer> order(int size, Random random) {
        List<Integer> order = new ArrayList<>(IntStream.range(0, size).boxed().toList());
        Collections.shuffle(order, random);
        return order;
    }
}
