package org.plantscope.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ooxml.util.DocumentHelper;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** What is the user's in a file, read from its XML without POI's model of a workbook. */
final class Belongings {
    /** These list or count what the whole file holds, or say which sheet is in front. */
    private static final Set<String> SHARED = Set.of("dimension", "author", "tabSelected");

    /** POI spells out what goes without saying. */
    private static final String PLAIN_STYLE = " s=0";

    final Parts parts;

    Belongings(byte[] workbook) throws IOException {
        parts = new Parts(workbook);
    }

    List<String> sheetNames() {
        return elements(HandMade.WORKBOOK, "sheet").stream()
                .map(sheet -> sheet.getAttribute("name"))
                .toList();
    }

    String partOf(String sheet) {
        String id = elements(HandMade.WORKBOOK, "sheet")
                .get(sheetNames().indexOf(sheet))
                .getAttribute("r:id");
        return links(HandMade.WORKBOOK).stream()
                .filter(link -> link.getAttribute("Id").equals(id))
                .map(link -> target(HandMade.WORKBOOK, link))
                .findFirst()
                .orElseThrow();
    }

    String xmlOf(String sheet) {
        return parts.byName.get(partOf(sheet));
    }

    /** These sheets with all that hangs on them, and what the workbook holds beside sheets, each by the way to it. */
    Map<String, String> of(List<String> sheets) {
        Map<String, String> found = new TreeMap<>();
        sheets.forEach(sheet -> collect(sheet, partOf(sheet), found));
        for (Element link : links(HandMade.WORKBOOK)) {
            String kind = link.getAttribute("Type");
            if (!kind.matches(".*/(worksheet|chartsheet|styles|sharedStrings|calcChain)")) {
                collect(kind + " " + link.getAttribute("Id"), target(HandMade.WORKBOOK, link), found);
            }
        }
        for (Element name : elements(HandMade.WORKBOOK, "definedName")) {
            String scope = name.hasAttribute("localSheetId")
                    ? sheetNames().get(Integer.parseInt(name.getAttribute("localSheetId")))
                    : "";
            if (scope.isEmpty() ? !name.getAttribute("name").startsWith("Plantscope") : sheets.contains(scope)) {
                found.put("name " + scope + "!" + name.getAttribute("name"), name.getTextContent());
            }
        }
        elements("xl/styles.xml", "numFmt").stream()
                .filter(format -> format.getAttribute("formatCode").contains("lot"))
                .forEach(format -> found.put("format " + format.getAttribute("numFmtId"), spelledOut(format)));
        elements(HandMade.WORKBOOK, "calcPr").forEach(mode -> found.put("calculation", spelledOut(mode)));
        return found;
    }

    void assertHas(List<String> sheets, Map<String, String> expected, String story) {
        Map<String, String> found = of(sheets);
        expected.forEach((way, content) ->
                assertThat(found.get(way)).as("%s: %s", way, story).isEqualTo(content));
    }

    /** Every link leads to a part, and every part can be reached. */
    void assertNoLooseEnds() {
        Set<String> reached = new TreeSet<>(Set.of("[Content_Types].xml"));
        reach("", reached);
        assertThat(parts.byName.keySet()).containsExactlyInAnyOrderElementsOf(reached);
    }

    int unpackedSize() {
        return parts.byName.values().stream().mapToInt(String::length).sum();
    }

    private void reach(String part, Set<String> reached) {
        for (Element link : links(part)) {
            reached.add(linksOf(part));
            if (leadsToAPart(link) && reached.add(target(part, link))) {
                reach(target(part, link), reached);
            }
        }
    }

    private void collect(String way, String part, Map<String, String> found) {
        found.put(way, part.matches(".*\\.(xml|vml)") ? spelledOut(root(part)) : parts.byName.get(part));
        for (Element link : links(part)) {
            String further =
                    way + " > " + link.getAttribute("Type").replaceFirst(".*/", "") + " " + link.getAttribute("Id");
            if (leadsToAPart(link)) {
                collect(further, target(part, link), found);
            } else {
                found.put(further, link.getAttribute("Target"));
            }
        }
    }

    private static boolean leadsToAPart(Element link) {
        return !link.getAttribute("TargetMode").equals("External")
                && !link.getAttribute("Target").startsWith("#");
    }

    private static String target(String owner, Element link) {
        return URI.create("/" + owner)
                .resolve(link.getAttribute("Target"))
                .getPath()
                .substring(1);
    }

    private static String linksOf(String part) {
        return part.replaceFirst("[^/]*$", "_rels/$0.rels");
    }

    private List<Element> links(String part) {
        return parts.byName.containsKey(linksOf(part)) ? elements(linksOf(part), "Relationship") : List.of();
    }

    private List<Element> elements(String part, String name) {
        NodeList found = root(part).getElementsByTagNameNS("*", name);
        return IntStream.range(0, found.getLength())
                .mapToObj(index -> (Element) found.item(index))
                .toList();
    }

    private Element root(String part) {
        try {
            byte[] xml = parts.byName.get(part).getBytes(StandardCharsets.ISO_8859_1);
            return DocumentHelper.readDocument(new ByteArrayInputStream(xml)).getDocumentElement();
        } catch (IOException | SAXException e) {
            throw new AssertionError(part + " is not XML", e);
        }
    }

    /** The same for any two spellings of the same XML. */
    private static String spelledOut(Node node) {
        if (!(node instanceof Element element)) {
            return String.valueOf(node.getNodeValue()).strip();
        }
        if (SHARED.contains(element.getLocalName())) {
            return "";
        }
        List<String> inside = new ArrayList<>();
        for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
            inside.add(spelledOut(child));
        }
        String attributes = IntStream.range(0, element.getAttributes().getLength())
                .mapToObj(element.getAttributes()::item)
                .filter(each -> !each.getNodeName().startsWith("xmlns") && !SHARED.contains(each.getLocalName()))
                .map(each -> " " + each.getLocalName() + "=" + each.getNodeValue())
                .filter(attribute -> !attribute.equals(PLAIN_STYLE))
                .sorted()
                .collect(Collectors.joining());
        return "<" + element.getLocalName() + attributes + ">" + String.join("", inside) + "</>";
    }
}
