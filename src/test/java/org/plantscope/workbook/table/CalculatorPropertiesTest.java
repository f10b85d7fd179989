package org.plantscope.workbook.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plantscope.testing.LibreOffice;

/** Random formulas, on and off the list of sure ones, are put to LibreOffice as a second calculator. */
class CalculatorPropertiesTest {
    private static final int FORMULAS = 20 * Integer.getInteger("seeds", 50);
    private static final int ROWS = 12;
    private static final Pattern GAP = Pattern.compile("<(\\w+)>");

    private static final Map<String, List<String>> GRAMMAR = Map.of(
            "leaf", forms("2 | 0 | 0.25 | 15% | Data!C3 | Data!$C$5 | Data!D2 | Data!D4 | Data!D6 | Data!D7"),
            "figures", forms("Data!C1:C12 | Data!$D$1:$D$12 | Data!E1:E12"),
            "name", forms("\"Avon\" | \"brent\" | \"None\" | Data!A2 | Data!A5 | \"Eden (north)\" | \"A+B\""),
            "condition",
                    forms("\">0\" | \"<=12.5\" | \">=\"&<leaf> | 0 | Data!C3 | \"<>0\" | \"<>x\" | \"\" | Data!D2"),
            "truth", forms("""
                    <number> > <number> | <leaf>=0 | <name>=<name> | AND(<leaf> > 1,<leaf> < 20) | NOT(ISBLANK(Data!D2))
                    OR(ISTEXT(Data!E3),<leaf> >= 2) | ISNUMBER(<number>) | ISERROR(<number>) | Data!D2=""
                    ISNA(MATCH(<name>,Data!A1:A12,0)) | UPPER(LEFT(<name>,2))="AV"
                    """),
            "mask", forms("""
                    (Data!A1:A12=<name>) | (Data!A1:A12<><name>) | (<figures> > <leaf>) | (<figures>=0) | (<figures><>"")
                    (Data!B1:B12>=DATE(2025,1,1)) | (YEAR(Data!B1:B12)=2025) | (LEFT(Data!A1:A12,1)="A")
                    (TEXT(Data!B1:B12,"yyyy")="2025") | ISNUMBER(<figures>) | (<figures> < <figures>)
                    """),
            "number", forms("""
                    <leaf> | <number>+<number> | <number>-<leaf> | <leaf>*<number> | (<number>)/<leaf> | -<leaf>^2 | (<leaf>)^2
                    ROUND(<number>,1) | ROUNDUP(<number>,0) | ROUNDDOWN(<number>,-1) | ABS(<number>) | INT(<number>)
                    SQRT(<number>) | LN(<leaf>) | LOG10(<leaf>) | EXP(<leaf>/100) | POWER(<leaf>,3)
                    IF(<truth>,<number>,<number>) | IFERROR(<number>,7) | _xlfn.IFNA(<number>,8) | LEN(TRIM(<name>&"  x "))
                    LEN(CONCATENATE(MID(<name>,2,9),LOWER(RIGHT(<name>)))) | YEAR(Data!B3)+MONTH(Data!B4)
                    SUM(<figures>,<leaf>) | SUM(<figures>) | MIN(<figures>) | MAX(<figures>,<number>) | AVERAGE(<figures>)
                    MEDIAN(<figures>) | COUNT(<figures>) | COUNTA(<figures>) | AVERAGE(Data!D2,Data!C3)
                    VLOOKUP(<name>,Data!A1:D12,3,FALSE) | VLOOKUP(<name>,Data!A1:D12,4,0) | VLOOKUP(<name>,Data!A1:D12,3)
                    LEN(HLOOKUP(<name>,Data!A1:D12,1+1,0)) | INDEX(Data!D1:D12,MATCH(<name>,Data!A1:A12,0))
                    INDEX(Data!A1:D12,2,3) | MATCH(<number>,<figures>,0) | COUNT(<number>,<leaf>) | MIN(<number>,<leaf>)
                    SUMIF(Data!A1:A12,<name>,<figures>) | SUMIF(<figures>,<condition>) | COUNTIF(<figures>,<condition>)
                    SUMIFS(<figures>,Data!A1:A12,<name>,<figures>,<condition>)
                    COUNTIFS(Data!A1:A12,<name>,Data!B1:B12,">="&DATE(2025,1,1))
                    SUMPRODUCT(<figures>,<figures>) | SUMPRODUCT(<mask>*<figures>) | SUMPRODUCT(--<mask>,<figures>)
                    SUMPRODUCT(<mask>*<mask>*<figures>/2) | SUMPRODUCT(<mask>*<figures>*ABS(<leaf>)) | SUMPRODUCT(<mask>*1)
                    """));

    @TempDir
    Path folder;

    @Test
    void whateverIsWorkedOutHereIsWhatLibreOfficeGets() throws Exception {
        XSSFWorkbook workbook = madeUp(new Random(1));
        Path file = folder.resolve("formulas.xlsx");
        try (OutputStream bytes = Files.newOutputStream(file)) {
            workbook.write(bytes);
        }
        LibreOffice.convert("xlsx", folder.resolve("saved"), file);
        XSSFSheet theirs;
        try (InputStream bytes = Files.newInputStream(folder.resolve("saved/formulas.xlsx"))) {
            theirs = new XSSFWorkbook(bytes).getSheet("Formulas");
        }

        List<String> differences = new ArrayList<>();
        int answered = 0;
        for (int index = 0; index < FORMULAS; index++) {
            XSSFCell cell = workbook.getSheet("Formulas").getRow(index % ROWS).getCell(index / ROWS);
            Optional<CellValue> ours =
                    new Calculator(workbook, new SavedResults(workbook, Map.of()), true).result(cell);
            XSSFCell saved = theirs.getRow(index % ROWS).getCell(index / ROWS);
            answered += ours.isPresent() ? 1 : 0;
            if (ours.isPresent() && !agree(ours.get(), saved)) {
                differences.add(cell.getCellFormula() + " gives " + ours.get().formatAsString() + ", not "
                        + saved.getRawValue());
            }
        }
        assertThat(differences).isEmpty();
        assertThat(answered).isBetween(FORMULAS / 3, FORMULAS * 9 / 10);
    }

    private static boolean agree(CellValue ours, XSSFCell theirs) {
        double number = ours.getNumberValue();
        return theirs.getCachedFormulaResultType() == ours.getCellType()
                && (ours.getCellType() != CellType.NUMERIC
                        || Math.abs(number - theirs.getNumericCellValue()) <= 1e-9 * Math.max(1, Math.abs(number)));
    }

    /** Names, dates, figures, figures with blanks, and figures with words. */
    private static XSSFWorkbook madeUp(Random random) {
        XSSFWorkbook workbook = new XSSFWorkbook();
        XSSFSheet data = workbook.createSheet("Data");
        List<String> names = forms("Avon | Brent | AVON | A+B | Eden (north) | AAB");
        for (int index = 0; index < ROWS; index++) {
            XSSFRow row = data.createRow(index);
            row.createCell(0).setCellValue(names.get(index % names.size()));
            row.createCell(1).setCellValue(45_500 + 40 * index);
            row.createCell(2).setCellValue((random.nextInt(200) - 20) / 4.0);
            if (index % 3 != 1) {
                row.createCell(3).setCellValue(index == 5 ? 0 : random.nextInt(90) / 2.0);
            }
            if (index % 4 == 2) {
                row.createCell(4).setCellValue("none");
            } else {
                row.createCell(4).setCellValue(random.nextInt(30));
            }
        }
        XSSFSheet formulas = workbook.createSheet("Formulas");
        // Level with the data, where a range that POI takes for one cell gives a wrong number and not an error.
        for (int index = 0; index < FORMULAS; index++) {
            XSSFCell cell = (XSSFCell) CellUtil.getRow(index % ROWS, formulas).createCell(index / ROWS);
            cell.getCTCell().addNewF().setStringValue(written("number", 3, random));
        }
        return workbook;
    }

    private static String written(String part, int depth, Random random) {
        List<String> forms = GRAMMAR.get(depth <= 0 && part.equals("number") ? "leaf" : part);
        return GAP.matcher(forms.get(random.nextInt(forms.size())))
                .replaceAll(gap -> Matcher.quoteReplacement(written(gap.group(1), depth - 1, random)));
    }

    private static List<String> forms(String text) {
        return List.of(text.strip().split("\\s*[|\n]\\s*"));
    }
}
