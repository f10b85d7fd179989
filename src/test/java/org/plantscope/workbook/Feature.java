package org.plantscope.workbook;

import static org.plantscope.workbook.HandMade.OFFICE;
import static org.plantscope.workbook.HandMade.PLANTS;
import static org.plantscope.workbook.HandMade.SPREADSHEET;
import static org.plantscope.workbook.HandMade.WORKBOOK;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import javax.imageio.ImageIO;

/** What people's workbooks hold besides a study. Whatever can refer to a sheet refers to Plants. */
enum Feature {
    LINKS(Feature::links),
    FORMULAS(Feature::formulas),
    TABLE(Feature::table),
    RULES(Feature::rules),
    NOTES(Feature::notes),
    DRAWING(Feature::drawing),
    CHART_SHEET(Feature::chartSheet),
    PIVOT(Feature::pivot),
    OTHER_FILE(Feature::otherFile),
    DIALOG(Feature::dialog),
    MACROS(Feature::macros),
    NUMBER_FORMATS(Feature::numberFormats);

    static final List<String> ADDRESSES = List.of(
            "https://example.org/permits?site={Avon}|2025",
            "https://example.org/returns 100%.xlsx",
            "file:///\\\\server\\Waste returns\\März.xlsx",
            "..\\Permits\\Avon.pdf",
            "https://example.org/#Straße");

    private static final String MICROSOFT = "http://schemas.microsoft.com/office/";
    private static final String EMPTY = "<sheetData/>";

    private final Consumer<HandMade> adding;

    Feature(Consumer<HandMade> adding) {
        this.adding = adding;
    }

    static HandMade addTo(HandMade file, List<Feature> features) {
        features.forEach(feature -> feature.adding.accept(file));
        return file;
    }

    static byte[] picture() {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try {
            ImageIO.write(new BufferedImage(4, 4, BufferedImage.TYPE_INT_RGB), "png", png);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return png.toByteArray();
    }

    private static void links(HandMade file) {
        StringBuilder xml = new StringBuilder("<hyperlink ref='B1' location='Plants!A2'/>");
        for (int index = 0; index < ADDRESSES.size(); index++) {
            xml.append("<hyperlink ref='A%d' r:id='link%d'/>".formatted(index + 1, index));
            file.link(
                    "xl/worksheets/Papers.xml", "link" + index, OFFICE + "hyperlink", ADDRESSES.get(index), "External");
        }
        file.sheet("Papers", HandMade.rows("a|b", "c", "d", "e", "f") + "<hyperlinks>" + xml + "</hyperlinks>");
    }

    private static void formulas(HandMade file) {
        file.sheet("Checks", """
                <sheetData><row r="1"><c r="A1"><f>_xlfn.LET(_xlpm.w,Plants!B2,_xlpm.w*2)</f><v>240</v></c>
                <c r="B1"><f t="array" ref="B1">SUM(Plants!B2:B3*Plants!C2:C3)</f><v>71920</v></c>
                <c r="C1" cm="1"><f t="array" ref="C1:C2">_xlfn._xlws.SORT(Plants!B2:B3)</f><v>120</v></c>
                <c r="D1"><f t="shared" ref="D1:D2" si="0">Plants!B2 + 1</f><v>121</v></c></row>
                <row r="2"><c r="A2"><f>Doubled(Waste)</f><v>240</v></c><c r="C2"><v>340</v></c>
                <c r="D2"><f t="shared" si="0"/><v>341</v></c></row></sheetData>""");
        file.names.append("""
                <definedName name="Doubled">_xlfn.LAMBDA(_xlpm.x,_xlpm.x*2+0*Plants!$B$2)</definedName>
                <definedName name="Waste" localSheetId="0">Plants!$B$3</definedName>
                <definedName name="Waste">Plants!$B$2</definedName>""");
        file.part(
                WORKBOOK,
                "spills",
                OFFICE + "sheetMetadata",
                "xl/metadata.xml",
                SPREADSHEET + "sheetMetadata+xml",
                """
                <metadata NS><metadataTypes count="1"><metadataType name="XLDAPR" minSupportedVersion="120000"
                cellMeta="1"/></metadataTypes><futureMetadata name="XLDAPR" count="1"><bk/></futureMetadata>
                <cellMetadata count="1"><bk><rc t="1" v="0"/></bk></cellMetadata></metadata>""");
    }

    private static void table(HandMade file) {
        String sheet = file.sheet("Prices", """
                <sheetData><row r="1"><c r="A1"><v>7</v></c><c r="B1"><f>Price[[#This Row],[Gate]]*Plants!$B$2</f>
                <v>840</v></c><c r="D1"><f>SUM(Price[Gate])</f><v>7</v></c></row></sheetData>
                <tableParts count="1"><tablePart r:id="table"/></tableParts>""");
        file.part(sheet, "table", OFFICE + "table", "xl/tables/table1.xml", SPREADSHEET + "table+xml", """
                <table NS id="1" name="Price" displayName="Price" ref="A1:B1" headerRowCount="0">
                <tableColumns count="2"><tableColumn id="1" name="Gate"/><tableColumn id="2" name="Paid">
                <calculatedColumnFormula>Price[[#This Row],[Gate]]*Plants!$B$2</calculatedColumnFormula>
                </tableColumn></tableColumns></table>""");
    }

    private static void rules(HandMade file) {
        file.append(PLANTS, """
                <extLst><ext uri="{78C0D931-6437-407d-A8EE-F0AAD7539E65}"><x14:conditionalFormattings>
                <x14:conditionalFormatting><x14:cfRule type="expression" priority="1"
                id="{00000000-0000-4000-8000-000000000001}"><xm:f>Plants!B2=1</xm:f><x14:dxf><font><b/></font></x14:dxf>
                </x14:cfRule><xm:sqref>B2:B6</xm:sqref></x14:conditionalFormatting></x14:conditionalFormattings></ext>
                </extLst>""");
        file.sheet("Picks", EMPTY + """
                <dataValidations count="1"><dataValidation type="whole" sqref="B1" prompt="Tonnes,&#10;rounded">
                <formula1>Plants!B2</formula1>
                <formula2>Plants!B3</formula2></dataValidation></dataValidations>
                <extLst><ext uri="{CCE6A557-97BC-4b89-ADB6-D9C93CAAB3DF}"><x14:dataValidations count="1">
                <x14:dataValidation type="list"><x14:formula1><xm:f>Plants!$A$2:$A$6</xm:f></x14:formula1>
                <xm:sqref>A1</xm:sqref></x14:dataValidation></x14:dataValidations></ext>
                <ext uri="{05C60535-1F16-4fd2-B633-F4F36F0B64E0}"><x14:sparklineGroups><x14:sparklineGroup>
                <x14:colorSeries rgb="FF376092"/><x14:sparklines><x14:sparkline><xm:f>Plants!B2:B6</xm:f>
                <xm:sqref>C1</xm:sqref></x14:sparkline></x14:sparklines></x14:sparklineGroup></x14:sparklineGroups>
                </ext></extLst>""");
    }

    private static void notes(HandMade file) {
        String id = "{00000000-0000-4000-8000-000000000002}";
        String threads = "xmlns='" + MICROSOFT + "spreadsheetml/2018/threadedcomments'";
        file.append(PLANTS, "<legacyDrawing r:id='boxes'/>");
        file.part(PLANTS, "notes", OFFICE + "comments", "xl/comments1.xml", SPREADSHEET + "comments+xml", """
                <comments NS><authors><author>tc=%s</author></authors><commentList><comment ref="B2" authorId="0">
                <text><t>Weighed twice</t></text></comment></commentList></comments>""".formatted(
                        id));
        file.part(
                PLANTS,
                "boxes",
                OFFICE + "vmlDrawing",
                "xl/drawings/vmlDrawing1.vml",
                "application/vnd.openxmlformats-officedocument.vmlDrawing",
                """
                <xml xmlns:v="urn:schemas-microsoft-com:vml" xmlns:x="urn:schemas-microsoft-com:office:excel">
                <v:shapetype id="_x0000_t202" coordsize="21600,21600"/><v:shape id="_x0000_s1025" type="#_x0000_t202">
                <x:ClientData ObjectType="Note"><x:Row>1</x:Row><x:Column>1</x:Column></x:ClientData></v:shape>
                <v:shape id="_x0000_s1026"><x:ClientData ObjectType="Drop"><x:Anchor>6,0,1,0,8,0,2,0</x:Anchor>
                <x:FmlaRange>Plants!$A$2:$A$6</x:FmlaRange></x:ClientData></v:shape></xml>""");
        file.part(
                PLANTS,
                "threads",
                MICROSOFT + "2017/10/relationships/threadedComment",
                "xl/threadedComments/threadedComment1.xml",
                "application/vnd.ms-excel.threadedcomments+xml",
                """
                <ThreadedComments %s><threadedComment ref="B2" personId="%s" id="%s"><text>Weighed twice</text>
                </threadedComment></ThreadedComments>""".formatted(threads, id, id));
        file.part(
                WORKBOOK,
                "people",
                MICROSOFT + "2017/10/relationships/person",
                "xl/persons/person.xml",
                "application/vnd.ms-excel.person+xml",
                "<personList %s><person displayName='Planner' id='%s'/></personList>".formatted(threads, id));
    }

    private static void drawing(HandMade file) {
        String place = "<xdr:absoluteAnchor><xdr:pos x='0' y='0'/><xdr:ext cx='99999' cy='99999'/>";
        String shape = "<xdr:spPr><a:prstGeom prst='rect'/></xdr:spPr>";
        String drawing = chart(file, file.sheet("Sights", EMPTY + "<drawing r:id='drawing'/>"), 1, """
                %s<xdr:pic><xdr:nvPicPr><xdr:cNvPr id="3" name="Site"/><xdr:cNvPicPr/></xdr:nvPicPr><xdr:blipFill>
                <a:blip r:embed="picture"/></xdr:blipFill>%s</xdr:pic><xdr:clientData/></xdr:absoluteAnchor>
                %s<xdr:sp textlink="Plants!$A$2"><xdr:nvSpPr><xdr:cNvPr id="4" name="Go"><a:hlinkClick r:id="go"/>
                </xdr:cNvPr><xdr:cNvSpPr/></xdr:nvSpPr>%s</xdr:sp><xdr:clientData/></xdr:absoluteAnchor>
                """.formatted(
                        place, shape, place, shape));
        String png = new String(picture(), StandardCharsets.ISO_8859_1);
        file.part(drawing, "picture", OFFICE + "image", "xl/media/image1.png", "image/png", png);
        file.link(drawing, "go", OFFICE + "hyperlink", "#Plants!A1", "Internal");
    }

    private static void chartSheet(HandMade file) {
        chart(file, file.sheet("Bars", "chartsheet", """
                <chartsheet NS><sheetViews><sheetView workbookViewId="0"/></sheetViews><drawing r:id="drawing"/>
                </chartsheet>"""), 2, "");
    }

    /** Gives the name of the drawing. */
    private static String chart(HandMade file, String sheet, int number, String otherShapes) {
        String drawing = "xl/drawings/drawing" + number + ".xml";
        String type = "application/vnd.openxmlformats-officedocument.drawing";
        file.part(sheet, "drawing", OFFICE + "drawing", drawing, type + "+xml", """
                <xdr:wsDr NS><xdr:absoluteAnchor><xdr:pos x="0" y="0"/><xdr:ext cx="4000000" cy="3000000"/>
                <xdr:graphicFrame><xdr:nvGraphicFramePr><xdr:cNvPr id="2" name="Waste"/><xdr:cNvGraphicFramePr/>
                </xdr:nvGraphicFramePr><xdr:xfrm/><a:graphic>
                <a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/chart"><c:chart r:id="chart"/>
                </a:graphicData></a:graphic></xdr:graphicFrame><xdr:clientData/></xdr:absoluteAnchor>%s</xdr:wsDr>
                """.formatted(otherShapes));
        file.part(drawing, "chart", OFFICE + "chart", "xl/charts/chart" + number + ".xml", type + "ml.chart+xml", """
                <c:chartSpace NS><c:chart><c:plotArea><c:pieChart><c:ser><c:idx val="0"/><c:order val="0"/><c:val>
                <c:numRef><c:f>Plants!$B$2:$B$6</c:f></c:numRef></c:val></c:ser></c:pieChart></c:plotArea></c:chart>
                </c:chartSpace>""");
        return drawing;
    }

    private static void pivot(HandMade file) {
        String cache = "xl/pivotCache/pivotCacheDefinition1.xml";
        String table = "xl/pivotTables/pivotTable1.xml";
        file.afterNames = "<pivotCaches><pivotCache cacheId='1' r:id='cache'/></pivotCaches>";
        file.part(
                WORKBOOK,
                "cache",
                OFFICE + "pivotCacheDefinition",
                cache,
                SPREADSHEET + "pivotCacheDefinition+xml",
                """
                <pivotCacheDefinition NS refreshOnLoad="1"><cacheSource type="worksheet">
                <worksheetSource ref="B1:B6" sheet="Plants"/></cacheSource><cacheFields count="1">
                <cacheField name="Waste"><sharedItems/></cacheField></cacheFields></pivotCacheDefinition>""");
        file.part(
                file.sheet("Pivot", EMPTY), "pivot", OFFICE + "pivotTable", table, SPREADSHEET + "pivotTable+xml", """
                <pivotTableDefinition NS name="Sums" cacheId="1" dataCaption="Values">
                <location ref="A1:A2" firstHeaderRow="1" firstDataRow="1" firstDataCol="0"/>
                <pivotFields count="1"><pivotField dataField="1"/></pivotFields>
                <dataFields count="1"><dataField name="All waste" fld="0"/></dataFields></pivotTableDefinition>""");
        file.link(table, "cache", OFFICE + "pivotCacheDefinition", "/" + cache, "Internal");
    }

    private static void otherFile(HandMade file) {
        String link = "xl/externalLinks/externalLink1.xml";
        file.sheet("Borrowed", "<sheetData><row r='1'><c r='A1'><f>[1]Plants!A1</f><v>5</v></c></row></sheetData>");
        file.beforeNames = "<externalReferences><externalReference r:id='other'/></externalReferences>";
        file.part(WORKBOOK, "other", OFFICE + "externalLink", link, SPREADSHEET + "externalLink+xml", """
                <externalLink NS><externalBook r:id="file"><sheetNames><sheetName val="Plants"/></sheetNames>
                </externalBook></externalLink>""");
        file.link(link, "file", OFFICE + "externalLinkPath", "Old returns\\2023 [final].xlsx", "External");
    }

    private static void dialog(HandMade file) {
        file.sheet("Ask", "dialogsheet", "<dialogsheet NS><sheetProtection sheet='1'/></dialogsheet>");
    }

    private static void macros(HandMade file) {
        file.kind = "application/vnd.ms-excel.sheet.macroEnabled.main+xml";
        file.part(
                WORKBOOK,
                "macros",
                MICROSOFT + "2006/relationships/vbaProject",
                "xl/vbaProject.bin",
                "application/vnd.ms-office.vbaProject",
                "made up");
    }

    private static void numberFormats(HandMade file) {
        for (int lot = 0; lot < 248; lot++) {
            file.formats.append("<numFmt numFmtId='%d' formatCode='0.0 \"lot %d\"'/>".formatted(164 + lot, lot));
        }
    }
}
