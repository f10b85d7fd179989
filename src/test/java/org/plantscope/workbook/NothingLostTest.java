package org.plantscope.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.ClientAnchor;
import org.apache.poi.ss.usermodel.Comment;
import org.apache.poi.ss.usermodel.ConditionalFormattingRule;
import org.apache.poi.ss.usermodel.DataConsolidateFunction;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Hyperlink;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.SheetConditionalFormatting;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xddf.usermodel.chart.AxisPosition;
import org.apache.poi.xddf.usermodel.chart.ChartTypes;
import org.apache.poi.xddf.usermodel.chart.XDDFChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSourcesFactory;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plantscope.report.NeedsFixingWorkbook;
import org.plantscope.study.Problem;
import org.plantscope.testing.FilledTemplates;
import org.plantscope.testing.LibreOffice;

class NothingLostTest {
    @Test
    void theProblemsSheetComesFirstAndLinksToTheMarkedCells() {
        Sample returned = Sample.of(NeedsFixingWorkbook.write(
                Sample.full().clear("Plants!D3").set("Goals!C2", "=1+1").read()));
        Sheet problems = returned.workbook.getSheetAt(returned.workbook.getActiveSheetIndex());

        assertThat(returned.workbook.getSheetName(0))
                .isEqualTo(problems.getSheetName())
                .isEqualTo("Problems");
        assertThat(problems.getHyperlinkList())
                .extracting(Hyperlink::getAddress)
                .containsExactly("'Plants'!D3", "'Goals'!C2");
        Sheet plants = returned.workbook.getSheet("Plants");
        assertThat(plants.getSheetConditionalFormatting()
                        .getConditionalFormattingAt(0)
                        .getFormattingRanges())
                .containsExactly(CellRangeAddress.valueOf("D3"));
        assertThat(plants.getCellComment(new CellAddress("D3")).getString().getString())
                .contains("Enter NOx for Brent");
    }

    @Test
    void afterMarkingAndFixingEverythingIsAsThePlannerLeftIt() throws IOException {
        Sample original = withChartPivotAndMacros(decorated(Sample.full().sheet("Problems", "The planner's own list")));
        List<String> contents = contents(original.workbook);
        Parts before = new Parts(original.bytes());

        original.cell("Plants!D3").setCellValue("n/a");
        original.cell("Plants!C2").setCellValue("n/a");
        Sample returned = Sample.of(NeedsFixingWorkbook.write(original.read()));
        returned.cell("Plants!D3").setCellValue(240.5);
        returned.cell("Plants!C2").setCellValue(61000.5);
        Submission fixed = returned.read();

        assertThat(Sample.studyOf(fixed)).isEqualTo(Sample.full().study());
        assertThat(fixed.extension()).isEqualTo("xlsm");
        byte[] saved = new Sample(fixed.workbook()).bytes();
        assertThat(contents(Sample.of(saved).workbook)).isEqualTo(contents);
        Parts after = new Parts(saved);
        List<String> kept = before.byName.keySet().stream()
                .filter(part -> part.matches(".*(chart1|pivotTable1|pivotCacheDefinition1|image1|vbaProject)\\.\\w+"))
                .toList();
        assertThat(kept)
                .hasSize(5)
                .allSatisfy(part -> assertThat(after.byName.get(part)).isEqualTo(before.byName.get(part)));
    }

    @Test
    void aPlainCellInAFormattedColumnStaysPlain() throws IOException {
        Sample sample = Sample.full().set("Plants!H9", new Sample.Formatted(null, "0%"));
        String column = "<cols><col min=\"5\" max=\"5\" style=\"1\"/></cols><sheetData>";
        Submission submission = Sample.read(new Parts(sample.bytes())
                .change(
                        "xl/worksheets/sheet1.xml",
                        xml -> xml.replace(" s=\"0\"", "").replace("<sheetData>", column))
                .bytes());
        assertThat(Sample.studyOf(submission)).isEqualTo(Sample.full().study());
        assertThat(new Sample(submission.workbook()).study())
                .isEqualTo(Sample.full().study());
    }

    @Test
    void theMarksAlsoGoAfterASaveByLibreOffice(@TempDir Path folder) throws Exception {
        Sample original = decorated(Sample.full()).clear("Plants!B4");
        original.cell("Plants!D3").setCellValue("n/a");
        Path file = Files.write(folder.resolve("fix.xlsx"), NeedsFixingWorkbook.write(original.read()));
        LibreOffice.convert("xlsx", folder.resolve("saved"), file);
        Sample returned = Sample.of(Files.readAllBytes(folder.resolve("saved/fix.xlsx")));
        returned.cell("Plants!D3").setCellValue(240.5);
        returned.cell("Plants!B4").setCellValue(90000);
        Submission fixed = returned.read();

        assertThat(Sample.studyOf(fixed)).isEqualTo(Sample.full().study());
        Sample cleaned = Sample.of(new Sample(fixed.workbook()).bytes());
        Sheet plants = cleaned.workbook.getSheetAt(0);
        assertThat(plants.getSheetName()).isEqualTo("Plants");
        assertThat(plants.getCellComments()).containsOnlyKeys(new CellAddress("D3"));
        assertThat(rules(plants)).containsExactly("[D2:D6] $D2>300");
        assertThat(cleaned.cell("Plants!D3").getCellStyle().getFillPattern())
                .isEqualTo(FillPatternType.SOLID_FOREGROUND);
    }

    @Test
    void anOldWorkbookIsConvertedAndWhatCannotBeIsNamed() throws IOException {
        Sample old = decorated(new Sample(new HSSFWorkbook()).filled());
        byte[] content = old.bytes();
        Submission submission = Sample.read(content);

        assertThat(Sample.studyOf(submission)).isEqualTo(Sample.full().study());
        Workbook converted = Sample.of(new Sample(submission.workbook()).bytes()).workbook;
        assertThat(contents(converted)).isEqualTo(contents(new HSSFWorkbook(new ByteArrayInputStream(content))));

        HSSFSheet plants = (HSSFSheet) old.workbook.getSheet("Plants");
        plants.getDrawingPatriarch()
                .createSimpleShape(plants.getDrawingPatriarch().createAnchor(0, 0, 0, 0, 1, 9, 3, 12));
        Sample.assertOnly(old.read().problems(), Problem.Severity.WARNING, "", "without its charts and drawn shapes");
    }

    @Test
    void theTemplateKeepsItsChecksAndNamesThroughTheOldFormat(@TempDir Path folder) throws Exception {
        byte[] template = FilledTemplates.small();
        LibreOffice.convert("xls", folder.resolve("saved"), Files.write(folder.resolve("study.xlsx"), template));
        Submission submission = Sample.read(Files.readAllBytes(folder.resolve("saved/study.xls")));

        assertThat(Sample.studyOf(submission)).isEqualTo(Sample.of(template).study());
        assertThat(submission.workbook().getSheet("Goals").getDataValidations())
                .extracting(rule -> rule.getValidationConstraint().getValidationType())
                .containsAll(Sample.of(template).workbook.getSheet("Goals").getDataValidations().stream()
                        .map(rule -> rule.getValidationConstraint().getValidationType())
                        .toList());
    }

    /** Adds a formula, a format, a note, a name, a drop-down, a conditional format and a picture. */
    private static Sample decorated(Sample sample) throws IOException {
        Workbook workbook = sample.workbook;
        Sheet plants = workbook.getSheet("Plants");
        sample.cell("Plants!B2").setCellFormula("100000+20000");
        CellStyle style = workbook.createCellStyle();
        style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        style.setFillForegroundColor(IndexedColors.YELLOW.getIndex());
        style.setDataFormat(workbook.createDataFormat().getFormat("0.000"));
        sample.cell("Plants!D3").setCellStyle(style);
        Comment note = plants.createDrawingPatriarch().createCellComment(anchor(plants, 2));
        note.setString(workbook.getCreationHelper().createRichTextString("From the 2024 return"));
        sample.cell("Plants!D3").setCellComment(note);
        Name name = workbook.createName();
        name.setNameName("Emissions");
        name.setRefersToFormula("Plants!$D$2:$D$6");
        DataValidationHelper helper = plants.getDataValidationHelper();
        plants.addValidationData(helper.createValidation(
                helper.createExplicitListConstraint(new String[] {"keep open", "candidate"}),
                new CellRangeAddressList(1, 5, 6, 6)));
        SheetConditionalFormatting formats = plants.getSheetConditionalFormatting();
        ConditionalFormattingRule rule = formats.createConditionalFormattingRule("$D2>300");
        rule.createPatternFormatting().setFillBackgroundColor(IndexedColors.ROSE.getIndex());
        formats.addConditionalFormatting(new CellRangeAddress[] {CellRangeAddress.valueOf("D2:D6")}, rule);
        ByteArrayOutputStream picture = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(4, 4, BufferedImage.TYPE_INT_RGB), "png", picture);
        plants.getDrawingPatriarch()
                .createPicture(
                        anchor(plants, 10), workbook.addPicture(picture.toByteArray(), Workbook.PICTURE_TYPE_PNG));
        return sample;
    }

    private static Sample withChartPivotAndMacros(Sample sample) throws IOException {
        XSSFWorkbook workbook = (XSSFWorkbook) sample.workbook;
        XSSFSheet plants = workbook.getSheet("Plants");
        XSSFChart chart = plants.getDrawingPatriarch().createChart(anchor(plants, 20));
        XDDFChartData bars = chart.createData(
                ChartTypes.BAR,
                chart.createCategoryAxis(AxisPosition.BOTTOM),
                chart.createValueAxis(AxisPosition.LEFT));
        bars.addSeries(
                XDDFDataSourcesFactory.fromStringCellRange(plants, CellRangeAddress.valueOf("A2:A6")),
                XDDFDataSourcesFactory.fromNumericCellRange(plants, CellRangeAddress.valueOf("D2:D6")));
        chart.plot(bars);
        workbook.createSheet("Pivot")
                .createPivotTable(
                        new AreaReference("A1:D6", SpreadsheetVersion.EXCEL2007), new CellReference("A1"), plants)
                .addColumnLabel(DataConsolidateFunction.SUM, 3);
        workbook.setVBAProject(new ByteArrayInputStream(new byte[] {1, 2, 3, 4}));
        return Sample.of(sample.bytes());
    }

    private static ClientAnchor anchor(Sheet sheet, int row) {
        return sheet.createDrawingPatriarch().createAnchor(0, 0, 0, 0, 3, row, 6, row + 4);
    }

    private static List<String> contents(Workbook workbook) {
        List<String> contents = new ArrayList<>();
        for (Sheet sheet : workbook) {
            contents.add(sheet.getSheetName() + rules(sheet));
            sheet.forEach(row -> row.forEach(cell -> contents.add(
                    cell.getAddress() + " " + cell + " " + cell.getCellStyle().getDataFormatString() + " "
                            + cell.getCellStyle().getFillPattern())));
            sheet.getCellComments()
                    .forEach((cell, note) ->
                            contents.add(cell + " " + note.getString().getString()));
            sheet.getDataValidations()
                    .forEach(rule -> contents.add(
                            rule.getRegions().getCellRangeAddress(0).formatAsString()
                                    + Arrays.toString(
                                            rule.getValidationConstraint().getExplicitListValues())));
        }
        workbook.getAllNames().forEach(name -> contents.add(name.getNameName() + " " + name.getRefersToFormula()));
        workbook.getAllPictures().forEach(picture -> contents.add(Arrays.toString(picture.getData())));
        return contents;
    }

    private static List<String> rules(Sheet sheet) {
        List<String> rules = new ArrayList<>();
        SheetConditionalFormatting formats = sheet.getSheetConditionalFormatting();
        for (int i = 0; i < formats.getNumConditionalFormattings(); i++) {
            rules.add(Arrays.stream(formats.getConditionalFormattingAt(i).getFormattingRanges())
                            .map(CellRangeAddress::formatAsString)
                            .toList()
                    + " " + formats.getConditionalFormattingAt(i).getRule(0).getFormula1());
        }
        return rules;
    }
}
