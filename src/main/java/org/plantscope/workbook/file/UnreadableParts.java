package org.plantscope.workbook.file;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.poi.ooxml.POIXMLDocumentPart.RelationPart;
import org.apache.poi.ooxml.util.DocumentHelper;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.ContentTypes;
import org.apache.poi.openxml4j.opc.PackageNamespaces;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackageRelationship;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.plantscope.workbook.internal.ooxml.PackageParts;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/**
 * Gets parts that POI cannot read past it, and puts them back once it has loaded the workbook. Dialog sheets and macro
 * sheets pass as empty worksheets. After a failure, all that holds no cells passes as parts of an unknown kind.
 */
final class UnreadableParts {
    static final String WORKBOOK_LINKS = "xl/_rels/workbook.xml.rels";
    private static final String PROPERTIES = "docProps/core.xml";
    private static final String UNKNOWN = "urn:unread:";
    private static final Pattern ODD_SHEET =
            Pattern.compile("http://[\\w./]+/relationships/(dialogsheet|xlMacrosheet|xlIntlMacrosheet)");
    private static final Pattern WITHOUT_CELLS = Pattern.compile("http://[\\w./]+/relationships/(drawing|vmlDrawing"
            + "|comments|table|tableSingleCells|pivotTable|pivotCacheDefinition|theme|externalLink|xmlMaps)(?=[\"'])");
    private static final String EMPTY_SHEET =
            "<worksheet xmlns=\"" + XSSFRelation.NS_SPREADSHEETML + "\"><sheetData/></worksheet>";
    private static final String NO_PROPERTIES = "<coreProperties xmlns=\"" + PackageNamespaces.CORE_PROPERTIES + "\"/>";

    private final boolean cellsOnly;
    /** The kind of link to each odd sheet, by the name of its part. */
    private final Map<String, String> oddSheets = new HashMap<>();

    private final Map<String, String> originals = new HashMap<>();

    UnreadableParts(String workbookLinks, boolean cellsOnly) throws IOException {
        this.cellsOnly = cellsOnly;
        if (!ODD_SHEET.matcher(workbookLinks).find()) {
            return;
        }
        try {
            NodeList links = DocumentHelper.readDocument(
                            new ByteArrayInputStream(workbookLinks.getBytes(StandardCharsets.UTF_8)))
                    .getElementsByTagNameNS("*", "Relationship");
            for (int index = 0; index < links.getLength(); index++) {
                Element link = (Element) links.item(index);
                if (ODD_SHEET.matcher(link.getAttribute("Type")).matches()) {
                    URI part = URI.create("/xl/").resolve(link.getAttribute("Target"));
                    oddSheets.put(part.getPath().substring(1), link.getAttribute("Type"));
                }
            }
        } catch (SAXException e) {
            throw new IOException(e);
        }
    }

    boolean changes(String part) {
        return oddSheets.containsKey(part)
                || (part.equals(WORKBOOK_LINKS) && !oddSheets.isEmpty())
                || (cellsOnly && (part.endsWith(".rels") || part.equals(PROPERTIES)));
    }

    /** The content has one character to a byte. */
    String disguise(String part, String content) {
        if (!part.endsWith(".rels")) {
            originals.put(part, content);
            return part.equals(PROPERTIES) ? NO_PROPERTIES : EMPTY_SHEET;
        }
        String links =
                ODD_SHEET.matcher(content).replaceAll(Matcher.quoteReplacement(XSSFRelation.WORKSHEET.getRelation()));
        return cellsOnly ? WITHOUT_CELLS.matcher(links).replaceAll(UNKNOWN + "$0") : links;
    }

    void takeOff(XSSFWorkbook workbook) throws IOException {
        for (PackagePart part : PackageParts.all(workbook.getPackage())) {
            if (cellsOnly && !part.isRelationshipPart()) {
                PackageParts.links(part).stream()
                        .filter(link -> link.getRelationshipType().startsWith(UNKNOWN))
                        .forEach(link -> retype(link, link.getRelationshipType().substring(UNKNOWN.length())));
            }
        }
        for (RelationPart sheet : workbook.getRelationParts()) {
            String name =
                    PartSaver.entryName(sheet.getDocumentPart().getPackagePart().getPartName());
            String kind = oddSheets.get(name);
            if (kind != null) {
                retype(sheet.getRelationship(), kind);
                try (OutputStream out = PackageParts.overwrite(sheet.getDocumentPart())) {
                    // Every answer opens on one of our sheets, and typing there would change any other selected one.
                    out.write(bytes(originals.getOrDefault(name, "").replaceAll(" tabSelected=\"\\w+\"", "")));
                }
            }
        }
        String properties = originals.get(PROPERTIES);
        if (properties != null) {
            workbook.getPackage()
                    .addMarshaller(ContentTypes.CORE_PROPERTIES_PART, (part, out) -> save(properties, out));
        }
    }

    private static boolean save(String properties, OutputStream out) throws OpenXML4JException {
        ZipArchiveOutputStream zip = (ZipArchiveOutputStream) out;
        try {
            zip.putArchiveEntry(new ZipArchiveEntry(PROPERTIES));
            zip.write(bytes(properties));
            zip.closeArchiveEntry();
            return true;
        } catch (IOException e) {
            throw new OpenXML4JException("Could not save the properties", e);
        }
    }

    private static void retype(PackageRelationship link, String kind) {
        link.getSource().removeRelationship(link.getId());
        link.getSource().addRelationship(link.getTargetURI(), link.getTargetMode(), kind, link.getId());
    }

    private static byte[] bytes(String content) {
        return content.getBytes(StandardCharsets.ISO_8859_1);
    }
}
