package org.plantscope.workbook.file;

import java.io.IOException;
import java.io.StringReader;
import java.net.URI;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ooxml.util.DocumentHelper;
import org.apache.poi.openxml4j.opc.PackageRelationshipTypes;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** Finds which part of an .xlsx file holds which sheet, without loading any sheet. */
final class SheetParts {
    private SheetParts() {}

    /** Sheet names by the name of their part. Empty for an unusual layout, which is then loaded whole. */
    static Map<String, String> names(String workbookXml, String relationsXml) throws IOException {
        try {
            Map<String, String> byId = new HashMap<>();
            elements(workbookXml, "sheet")
                    .forEach(sheet -> byId.put(
                            sheet.getAttributeNS(PackageRelationshipTypes.CORE_PROPERTIES_ECMA376_NS, "id"),
                            sheet.getAttribute("name")));
            Map<String, String> byPart = new HashMap<>();
            elements(relationsXml, "Relationship")
                    .filter(relation -> byId.containsKey(relation.getAttribute("Id"))
                            && relation.getAttribute("Type").endsWith("/worksheet"))
                    .forEach(relation -> byPart.put(
                            URI.create("/xl/")
                                    .resolve(relation.getAttribute("Target"))
                                    .getPath()
                                    .substring(1),
                            byId.get(relation.getAttribute("Id"))));
            return byPart;
        } catch (SAXException unusual) {
            return Map.of();
        }
    }

    private static Stream<Element> elements(String xml, String name) throws IOException, SAXException {
        InputSource source = new InputSource(new StringReader(xml.replace("\uFEFF", "")));
        NodeList found = DocumentHelper.readDocument(source).getElementsByTagNameNS("*", name);
        return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i));
    }
}
