package org.plantscope.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/**
 * A made-up study that can be worked by hand. The waste is 100 t in 2030 and 2031, and then 50, 100 or 140 t in 2032.
 * Ash alone serves Low and Central for 3 × 1,000, but High needs Birch too. So the one plan keeps both for two years
 * (3,200), and then pays 600, 1,000 or 1,600. Doing nothing costs 3 × 2,400.
 */
public final class ThreeFutures {
    /** Without Decide again in. */
    public static final String SETTINGS =
            "Setting,Value\nWaste treated,Waste\nWaste capacity,Capacity\nDiscount rate,0%\nMinimum load,0%";

    public static final String DECIDING_AGAIN = SETTINGS + "\nDecide again in,2032";

    private static final Map<String, String> SHEETS = Map.of(
            "Plants", """
            Plant,Latitude,Longitude,Waste,Capacity,Power,NOx,Upkeep
            Ash,55.5,11.5,50,100,25,10,1000
            Birch,55.7,12.3,30,50,15,3,600
            Cedar,55.3,12.0,20,50,10,8,800""",
            "Measures", """
            Measure,Role,Unit
            Waste,input,t
            Capacity,other,t
            Power,good output,MWh
            NOx,emission,kg
            Upkeep,other,£""",
            "Settings", DECIDING_AGAIN,
            "Prices", "Price,Measure,Kind,Per unit\nStaff,Upkeep,cost,1",
            "Goals", "Goal,Measure,Aim,Target,Applies to\nCheap,Net cost,least,,total",
            "Scenarios", "Scenario,Likelihood\nLow,25%\nCentral,50%\nHigh,25%",
            "Years", years("140%"));

    private ThreeFutures() {}

    public static String years(String high) {
        return "Year,Waste to treat,Scenario\n2030,100%,\n2032,50%,Low\n2032,100%,Central\n2032," + high + ",High";
    }

    /** With these sheets added or replaced. An empty one is left out. */
    public static byte[] with(Map<String, String> changed) throws IOException {
        Map<String, String> sheets = new TreeMap<>(SHEETS);
        sheets.putAll(changed);
        sheets.values().removeIf(String::isEmpty);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (XSSFWorkbook workbook = new XSSFWorkbook()) {
            sheets.forEach((name, text) -> fill(workbook.createSheet(name), text));
            workbook.write(bytes);
        }
        return bytes.toByteArray();
    }

    /** A line a row, with commas between the cells. */
    public static void fill(Sheet sheet, String text) {
        text.lines().forEach(line -> {
            Row row = sheet.createRow(sheet.getPhysicalNumberOfRows());
            for (String cell : line.split(",", -1)) {
                row.createCell(row.getPhysicalNumberOfCells()).setCellValue(cell);
            }
        });
    }
}
