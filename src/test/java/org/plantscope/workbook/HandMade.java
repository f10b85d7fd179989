package org.plantscope.workbook;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;

/** A made-up workbook put together from XML, so that it can hold what POI cannot write. */
final class HandMade {
    static final String OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/";
    static final String SPREADSHEET = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    static final String WORKBOOK = "xl/workbook.xml";
    static final String PLANTS = "xl/worksheets/Plants.xml";

    /** Stands in the root element of a part for the namespaces that any part may need. */
    private static final String NAMESPACES = """
            xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"
            xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships"
            xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main"
            xmlns:c="http://schemas.openxmlformats.org/drawingml/2006/chart"
            xmlns:xdr="http://schemas.openxmlformats.org/drawingml/2006/spreadsheetDrawing"
            xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006"
            xmlns:x14="http://schemas.microsoft.com/office/spreadsheetml/2009/9/main"
            xmlns:xm="http://schemas.microsoft.com/office/excel/2006/main"
            """;

    final StringBuilder names = new StringBuilder();
    final StringBuilder formats = new StringBuilder();
    String beforeNames = "";
    String afterNames = "";
    String kind = SPREADSHEET + "sheet.main+xml";

    private final Map<String, String> contents = new LinkedHashMap<>();
    private final Map<String, StringBuilder> links = new TreeMap<>();
    private final StringBuilder types = new StringBuilder();
    private final StringBuilder sheets = new StringBuilder();
    private int sheetCount;

    /** Five plants on a sheet called Plants, and nothing to say what its columns are. */
    static HandMade ownTable() {
        HandMade file = new HandMade();
        file.sheet(
                "Plants",
                rows(
                        "Plant|Waste|Power|NOx",
                        "Avon|120|61|95.25",
                        "Brent|340|190|240.5",
                        "Colne|90|41|88.75",
                        "Derwent|510|305|410",
                        "Eden|200|125|110.5"));
        return file;
    }

    static HandMade study() {
        HandMade file = ownTable();
        file.sheet("Measures", rows("Measure|Role|Unit", "Waste|input|t", "Power|good output|MWh", "NOx|emission|t"));
        file.sheet("Scenarios", rows("Scenario|Max plants", "Fewer|3", "Fewest|2"));
        return file;
    }

    static String rows(String... rows) {
        StringBuilder xml = new StringBuilder("<sheetData>");
        for (int row = 1; row <= rows.length; row++) {
            xml.append("<row r='").append(row).append("'>");
            char column = 'A';
            for (String cell : rows[row - 1].split("\\|", -1)) {
                String form = cell.matches("[\\d.]+")
                        ? "<c r='%s%d'><v>%s</v></c>"
                        : "<c r='%s%d' t='inlineStr'><is><t>%s</t></is></c>";
                xml.append(form.formatted(column++, row, cell));
            }
            xml.append("</row>");
        }
        return xml + "</sheetData>";
    }

    /** Adds a worksheet, and gives the name of its part. */
    String sheet(String name, String xml) {
        return sheet(name, "worksheet", "<worksheet NS>" + xml + "</worksheet>");
    }

    String sheet(String name, String sort, String xml) {
        String part = "xl/" + sort + "s/" + name + ".xml";
        part(WORKBOOK, name, OFFICE + sort, part, SPREADSHEET + sort + "+xml", xml);
        sheets.append("<sheet name='%s' sheetId='%d' r:id='%s'/>".formatted(name, ++sheetCount, name));
        return part;
    }

    /** Adds to the end of a worksheet, before any extensions. */
    void append(String sheet, String xml) {
        contents.compute(sheet, (name, old) -> old.replaceFirst("(?=<extLst>|</worksheet>)", xml));
    }

    void part(String owner, String id, String relation, String name, String type, String content) {
        contents.put(name, content.replaceFirst(" NS", " " + NAMESPACES));
        types.append("<Override PartName='/%s' ContentType='%s'/>".formatted(name, type));
        link(owner, id, relation, "/" + name, "Internal");
    }

    void link(String owner, String id, String relation, String target, String mode) {
        links.computeIfAbsent(owner.replaceFirst("[^/]*$", "_rels/$0.rels"), name -> new StringBuilder())
                .append("<Relationship Id='%s' Type='%s' Target=\"%s\" TargetMode='%s'/>"
                        .formatted(id, relation, target, mode));
    }

    /** Call it once. */
    Parts parts() {
        part(WORKBOOK, "styles", OFFICE + "styles", "xl/styles.xml", SPREADSHEET + "styles+xml", """
                <styleSheet NS><numFmts>%s</numFmts><fonts><font><sz val="11"/><name val="Calibri"/></font></fonts>
                <fills><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>
                </fills><borders><border/></borders><cellStyleXfs><xf/></cellStyleXfs>
                <cellXfs><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>
                <xf numFmtId="14" fontId="0" fillId="0" borderId="0" xfId="0"/></cellXfs></styleSheet>
                """.formatted(
                        formats));
        part("", "workbook", OFFICE + "officeDocument", WORKBOOK, kind, """
                <workbook NS><sheets>%s</sheets>%s<definedNames>%s</definedNames><calcPr calcId="191029"/>%s</workbook>
                """.formatted(
                        sheets, beforeNames, names, afterNames));
        Parts parts = new Parts().with("[Content_Types].xml", """
                <Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
                <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
                %s</Types>""".formatted(types));
        links.forEach((name, xml) -> parts.with(
                name,
                new String(
                        ("<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>" + xml
                                        + "</Relationships>")
                                .getBytes(StandardCharsets.UTF_8),
                        StandardCharsets.ISO_8859_1)));
        contents.forEach(parts::with);
        return parts;
    }

    byte[] bytes() throws IOException {
        return parts().bytes();
    }
}
