package org.plantscope.workbook.template;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCellStyle;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCellStyles;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTStylesheet;
import org.plantscope.workbook.Column;
import org.plantscope.workbook.InputFormat;
import org.plantscope.workbook.InputSheet;
import org.plantscope.workbook.Look;
import org.plantscope.workbook.Setting;

/** Makes the template. */
public final class Template {
    public static final String FILE_NAME = "plantscope-template.xlsx";

    private Template() {}

    public static byte[] blank() {
        return file(Optional.empty());
    }

    public static byte[] filledWith(Example example) {
        return file(Optional.of(example));
    }

    /**
     * Adds Start here and every input sheet after the workbook's own sheets, none of which may have one of their names,
     * except that Worth or a sheet for flows gives way to the workbook's own. Sheets without a filling are left blank.
     */
    public static void addTo(XSSFWorkbook workbook, Map<InputSheet, Filling> fillings) {
        addTo(workbook, fillings, Optional.empty());
    }

    /** Makes an empty sheet into one input sheet, in a workbook that has the others. */
    public static void write(XSSFSheet sheet, InputSheet kind, Filling filling) {
        new InputSheetWriter(sheet, kind, false, new Look(sheet.getWorkbook())).write(filling);
    }

    private static byte[] file(Optional<Example> example) {
        try (XSSFWorkbook workbook = new XSSFWorkbook()) {
            addTo(workbook, example.map(Example::fillings).orElse(Map.of()), example);
            workbook.getProperties().getCoreProperties().setCreator("Plantscope");
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            workbook.write(bytes);
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void addTo(XSSFWorkbook workbook, Map<InputSheet, Filling> fillings, Optional<Example> example) {
        nameTheDefaultStyle(workbook);
        Look look = new Look(workbook);
        StartHere.write(workbook.createSheet(InputFormat.START_HERE), look, example);
        boolean withFlows = fillings.getOrDefault(InputSheet.SETTINGS, Filling.NONE)
                .texts(Column.SETTING)
                .contains(Setting.WASTE_TREATED.label());
        for (InputSheet sheet : InputSheet.values()) {
            if (sheet.isAlwaysRead() || workbook.getSheet(sheet.title()) == null) {
                new InputSheetWriter(workbook.createSheet(sheet.title()), sheet, withFlows, look)
                        .write(fillings.getOrDefault(sheet, Filling.NONE));
            }
        }
        NameList.defineAll(workbook, fillings);
    }

    /** POI leaves out the Normal style that every workbook of Excel's has, and other programs complain of it. */
    private static void nameTheDefaultStyle(XSSFWorkbook workbook) {
        CTStylesheet styles = workbook.getStylesSource().getCTStylesheet();
        if (!styles.isSetCellStyles()) {
            CTCellStyles named = styles.addNewCellStyles();
            named.setCount(1);
            CTCellStyle normal = named.addNewCellStyle();
            normal.setName("Normal");
            normal.setXfId(0);
            normal.setBuiltinId(0);
        }
    }
}
