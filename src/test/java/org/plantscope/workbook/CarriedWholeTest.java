package org.plantscope.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.hssf.usermodel.HSSFRichTextString;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.ConditionalFormattingRule;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.Hyperlink;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.SheetConditionalFormatting;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plantscope.jobs.Answer;
import org.plantscope.jobs.Verdict;
import org.plantscope.testing.Answers;
import org.plantscope.testing.OpenXml;
import org.plantscope.testing.Shared;

/** The user's own sheets come back as they went in, whatever they hold. */
class CarriedWholeTest {
    private static final List<Feature> EVERYTHING = List.of(Feature.values());

    @Test
    void aSheetCalledPlantsIsRenamedWithAllThatRefersToIt() throws Exception {
        byte[] sent = Feature.addTo(HandMade.ownTable(), EVERYTHING).bytes();
        List<String> sheets = new ArrayList<>(new Belongings(sent).sheetNames());
        Map<String, String> expected = new TreeMap<>();
        new Belongings(sent)
                .of(sheets)
                .forEach((way, xml) -> expected.put(
                        way.replaceFirst("^(name )?Plants", "$0 (yours)"),
                        xml.replace("#Plants!", "#'Plants%20(yours)'!")
                                .replaceAll("(?<!\\[1])Plants!", "'Plants (yours)'!")
                                .replace("sheet=Plants", "sheet=Plants (yours)")));
        sheets.set(0, "Plants (yours)");

        Answer answer = Answers.to(sent);

        new Belongings(answer.workbook()).assertHas(sheets, expected, "renamed");
        assertThat(Sample.of(answer.workbook()).cell("Measures!B2")).hasToString("input?");
        assertThat(answer.extension()).isEqualTo("xlsm");
        assertThat(OpenXml.errors(answer.workbook())).isSubsetOf(OpenXml.errors(sent));
    }

    @Test
    void theOldNameInsideATextIsPointedOut() throws Exception {
        Sample own = Sample.of(HandMade.ownTable().bytes())
                .sheet("Checks")
                .set("Checks!A1", new Sample.Formula("INDIRECT(\"Plants!B2\")", 120.0));

        assertThat(own.read().problems()).anyMatch(problem -> problem.message().contains("the old name in quotes"));
    }

    static Stream<Named<UnaryOperator<Parts>>> oddities() {
        return Stream.of(
                Named.of(
                        "a control with loose HTML",
                        parts -> parts.change(
                                "xl/drawings/vmlDrawing1.vml", xml -> xml.replace("</xml>", "<font>a<br >b</xml>"))),
                Named.of(
                        "a module of Excel 5",
                        parts -> parts.change(
                                HandMade.WORKBOOK,
                                xml -> xml.replace(
                                        "<sheet name='Measures'",
                                        "<sheet name='Module1' sheetId='90' state='veryHidden' r:id=''/><sheet name='Measures'"))),
                Named.of(
                        "styles in two forms",
                        parts -> parts.change(
                                "xl/styles.xml",
                                xml -> xml.replaceAll(
                                        "<font>.*</font>|<xf numFmtId[^>]*>",
                                        "<mc:AlternateContent><mc:Choice Requires='xm'/><mc:Fallback>$0</mc:Fallback>"
                                                + "</mc:AlternateContent>"))),
                Named.of("litter from packing by hand", parts -> parts.with("xl/.DS_Store", "made up")),
                Named.of(
                        "a macro sheet",
                        parts -> parts.change(
                                "xl/_rels/workbook.xml.rels",
                                xml -> xml.replace(
                                        HandMade.OFFICE + "dialogsheet",
                                        "http://schemas.microsoft.com/office/2006/relationships/xlMacrosheet"))));
    }

    @ParameterizedTest
    @MethodSource("oddities")
    void whatExcelOpensIsNotCalledDamaged(UnaryOperator<Parts> oddity) throws Exception {
        Parts sent = oddity.apply(Feature.addTo(HandMade.study(), EVERYTHING).parts());

        Answer wrong = Answers.to(TripsPropertyTest.withMistake(sent.bytes(), true));
        Answer answer = Answers.to(TripsPropertyTest.withMistake(wrong.workbook(), false));

        assertThat(answer.verdict()).isEqualTo(Verdict.DONE);
        Belongings returned = new Belongings(answer.workbook());
        Belongings original = new Belongings(sent.bytes());
        assertThat(returned.sheetNames()).endsWith(original.sheetNames().toArray(String[]::new));
        assertThat(returned.of(List.of("Sights", "Ask"))).isEqualTo(original.of(List.of("Sights", "Ask")));
        assertThat(returned.parts.byName.get("xl/drawings/vmlDrawing1.vml")).contains("FmlaRange");
        assertThat(returned.parts.byName.get("xl/styles.xml")).doesNotContain("AlternateContent");
        returned.assertNoLooseEnds();
    }

    @Test
    void propertiesThatPoiRefusesAreCarriedUnread() throws Exception {
        String odd =
                "<cp:coreProperties xmlns:cp='http://schemas.openxmlformats.org/package/2006/metadata/core-properties'"
                        + " xmlns:dcterms='http://purl.org/dc/terms/'><dcterms:created>May 2024</dcterms:created>"
                        + "</cp:coreProperties>";
        Answer answer = Answers.to(new Parts(Sample.scoresOnly().bytes())
                .with("docProps/core.xml", odd)
                .bytes());

        assertThat(answer.verdict()).isEqualTo(Verdict.DONE);
        assertThat(new Parts(answer.workbook()).byName).containsEntry("docProps/core.xml", odd);
    }

    @Test
    void aDateStoredAsIsoTextIsADate() throws Exception {
        HandMade file = HandMade.study();
        file.sheet(
                "Visits",
                "<sheetData><row r='1'><c r='A1' s='1' t='d'><v>2024-03-01T12:00:00Z</v></c></row></sheetData>");

        Sample returned = Sample.of(Answers.to(file.bytes()).workbook());

        assertThat(returned.cell("Visits!A1").getLocalDateTimeCellValue()).isEqualTo("2024-03-01T12:00:00");
    }

    @Test
    void shortColoursAndJumbledFontsAreMended() throws Exception {
        HandMade file = HandMade.study();
        file.sheet("Gaudy", """
                <sheetPr><tabColor rgb="1F4E79"/></sheetPr><sheetData><row r="1"><c r="A1" t="inlineStr"><is><r>
                <rPr><color rgb="1F4E79"/><b/></rPr><t>Bold</t></r></is></c></row></sheetData>""");
        byte[] sent = file.parts()
                .change("xl/styles.xml", xml -> xml.replace("</font>", "<color rgb='1F4E79'/><b/></font>"))
                .bytes();
        assertThat(OpenXml.errors(sent)).anyMatch(error -> error.contains("'1F4E79'"));

        byte[] returned = Answers.to(sent).workbook();

        OpenXml.assertValid(returned);
        assertThat(Sample.of(returned).workbook.getFontAt(0).getBold()).isTrue();
        assertThat(new Belongings(returned).xmlOf("Gaudy")).contains("FF1F4E79");
    }

    @Test
    void aThemeColourStaysAThemeColour() throws Exception {
        HandMade file = HandMade.study();
        file.part(
                HandMade.WORKBOOK,
                "theme",
                HandMade.OFFICE + "theme",
                "xl/theme/theme1.xml",
                "application/vnd.openxmlformats-officedocument.theme+xml",
                """
                <a:theme NS><a:themeElements><a:clrScheme name="Own"><a:dk1><a:srgbClr val="123456"/></a:dk1>
                </a:clrScheme></a:themeElements></a:theme>""");
        byte[] sent = file.parts()
                .change(
                        "xl/styles.xml",
                        xml -> xml.replace("<name ", "<color theme='1'/><name ")
                                .replace(
                                        "<border/>",
                                        "<border><bottom style='thin'><color theme='1'/></bottom></border>"))
                .bytes();

        assertThat(new Parts(Answers.to(sent).workbook()).byName.get("xl/styles.xml"))
                .contains("<color theme=\"1\"/>")
                .doesNotContain("123456");
    }

    @Test
    void withAnEmptyStyleSheetTheUsersCellsStayPlain() throws Exception {
        byte[] sent = HandMade.study()
                .parts()
                .change("xl/styles.xml", xml -> xml.replaceFirst("(?s)<numFmts>.*</cellXfs>", ""))
                .bytes();

        byte[] returned = Answers.to(sent).workbook();

        OpenXml.assertValid(returned);
        assertThat(Sample.of(returned).cell("Plants!B2").getCellStyle())
                .returns(false, CellStyle::getWrapText)
                .returns(FillPatternType.NO_FILL, CellStyle::getFillPattern);
        assertThat(new Parts(returned).byName.get("xl/styles.xml")).containsSubsequence("none", "gray125", "solid");
    }

    @Test
    void anOldWorkbookComesBackValidWithItsLinksAndFormats() throws Exception {
        Sample old = new Sample(new HSSFWorkbook()).withPlants().sheet("Papers");
        Font font = old.workbook.createFont();
        font.setColor(IndexedColors.RED.getIndex());
        font.setBold(true);
        font.setUnderline(Font.U_SINGLE);
        HSSFRichTextString text = new HSSFRichTextString("Partly red");
        text.applyFont(7, 10, font);
        old.cell("Papers!C1").setCellValue(text);
        for (int lot = 0; lot < 260; lot++) {
            old.set("Papers!D" + (lot + 1), new Sample.Formatted(1, "0 \"lot " + lot + "\""));
        }
        CellStyle style = old.cell("Papers!D1").getCellStyle();
        style.setFont(font);
        style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        style.setFillForegroundColor(IndexedColors.YELLOW.getIndex());
        style.setBorderTop(BorderStyle.THIN);
        SheetConditionalFormatting formats = old.workbook.getSheet("Papers").getSheetConditionalFormatting();
        ConditionalFormattingRule rule = formats.createConditionalFormattingRule("D1>1");
        rule.createFontFormatting().setFontColorIndex(IndexedColors.RED.getIndex());
        rule.createPatternFormatting().setFillBackgroundColor(IndexedColors.ROSE.getIndex());
        formats.addConditionalFormatting(new CellRangeAddress[] {CellRangeAddress.valueOf("D1:D9")}, rule);
        Map.of(HyperlinkType.URL, Feature.ADDRESSES.get(1), HyperlinkType.DOCUMENT, "Plants!A2")
                .forEach((type, address) -> {
                    Hyperlink link = old.workbook.getCreationHelper().createHyperlink(type);
                    link.setAddress(address);
                    old.cell("Papers!A" + type.ordinal()).setHyperlink(link);
                });

        old.workbook.getSheet("Papers").setDefaultColumnWidth(300);

        byte[] returned = Answers.to(old.bytes()).workbook();

        OpenXml.assertValid(returned);
        Belongings belongings = new Belongings(returned);
        assertThat(belongings.of(List.of("Papers"))).containsValue(Feature.ADDRESSES.get(1));
        assertThat(belongings.xmlOf("Papers")).contains("location=\"Plants!A2\"");
        assertThat(Sample.of(returned).cell("Papers!D260").getCellStyle().getDataFormatString())
                .contains("lot 259");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void whenTheSheetsCannotBeCarriedTheFirstLineSaysSo(boolean mistake) throws Exception {
        HandMade file = Feature.addTo(HandMade.study(), List.of(Feature.MACROS));
        file.sheet("Broken", "<sheetViews><sheetView tabSelected='perhaps'/></sheetViews><sheetData/>");

        Answer answer = Answers.to(TripsPropertyTest.withMistake(file.bytes(), mistake));

        assertThat(answer.verdict()).isEqualTo(mistake ? Verdict.NEEDS_FIXING : Verdict.DONE);
        assertThat(answer.summary().get(0)).contains("sheets could not be returned");
        assertThat(Sample.of(answer.workbook()).workbook.getSheetAt(0).getRow(1).getCell(0))
                .hasToString(answer.summary().get(0));
        assertThat(answer.extension()).isEqualTo("xlsx");
    }

    @ParameterizedTest
    @ValueSource(strings = {"links", "many-number-formats", "short-colour"})
    void theSharedWorkbooksAreSolvedWhole(String name) throws Exception {
        byte[] sent = Files.readAllBytes(Shared.file("inputs/" + name + ".xlsx"));
        Belongings original = new Belongings(sent);

        Answer answer = Answers.to(sent);

        assertThat(answer.verdict()).isEqualTo(Verdict.DONE);
        assertThat(new Belongings(answer.workbook()).of(original.sheetNames()))
                .isEqualTo(original.of(original.sheetNames()));
        OpenXml.assertValid(answer.workbook());
    }

    @Test
    void theSharedSheetCalledPlantsKeepsItsTableAndChecks() throws Exception {
        byte[] sent = Files.readAllBytes(Shared.file("inputs/own-sheet-called-plants.xlsx"));

        byte[] returned = Answers.to(sent).workbook();

        assertThat(Sample.of(returned).cell("Measures!B2")).hasToString("input?");
        assertThat(new Belongings(returned).xmlOf("Checks"))
                .contains("SUM(Fleet[Waste])", "_xlfn.LET(_xlpm.w,'Plants (yours)'!B2,_xlpm.w*2)");
        assertThat(new Parts(returned).byName)
                .containsEntry("xl/tables/table1.xml", new Parts(sent).byName.get("xl/tables/table1.xml"));
        OpenXml.assertValid(returned);
    }
}
