package org.plantscope.workbook.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.util.IdentityHashMap;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.poi.ooxml.util.DocumentHelper;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.PackageNamespaces;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackagePartName;
import org.apache.poi.openxml4j.opc.PackageRelationship;
import org.apache.poi.openxml4j.opc.PackagingURIHelper;
import org.apache.poi.openxml4j.opc.StreamHelper;
import org.apache.poi.openxml4j.opc.TargetMode;
import org.apache.poi.openxml4j.opc.internal.PartMarshaller;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.plantscope.workbook.internal.ooxml.PackageParts;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/**
 * Saves the parts that POI would not save whole: those with {@link ParkedRows}, {@link LineBreaks} or
 * links to web pages or other files. POI turns their backslashes round, and replaces any address that Java's {@link URI} refuses.
 */
final class PartSaver implements PartMarshaller {
    /** Writes what a part holds. */
    interface Content {
        void write(PackagePart part, OutputStream out) throws IOException;
    }

    /** Much quicker than the usual 6, for a file little larger. */
    private static final int COMPRESSION_LEVEL = 3;

    private static final List<String> REWRITTEN =
            List.of(XSSFRelation.WORKSHEET.getContentType(), XSSFRelation.STYLES.getContentType());

    private final XSSFWorkbook workbook;
    private final Content content;
    private final IdentityHashMap<PackageRelationship, String> addresses = new IdentityHashMap<>();

    PartSaver(XSSFWorkbook workbook, Content content) {
        this.workbook = workbook;
        this.content = content;
        REWRITTEN.forEach(type -> workbook.getPackage().addMarshaller(type, this));
    }

    static void asStored(PackagePart part, OutputStream out) throws IOException {
        try (InputStream stored = part.getInputStream()) {
            if (REWRITTEN.contains(part.getContentType())) {
                LineBreaks.spellOut(stored, out);
            } else {
                stored.transferTo(out);
            }
        }
    }

    static String entryName(PackagePartName part) {
        return part.getURI().getPath().substring(1);
    }

    /** The link is saved with exactly this address. */
    void keep(PackageRelationship link, String address) {
        addresses.put(link, address);
        workbook.getPackage().addMarshaller(link.getSource().getContentType(), this);
    }

    /** Every link is saved with the address that it has in the file. */
    void keepStoredAddresses() throws IOException {
        for (PackagePart part : PackageParts.all(workbook.getPackage())) {
            if (part.isRelationshipPart() || PackageParts.links(part).stream().allMatch(PackageParts::leadsToAPart)) {
                continue;
            }
            PackagePart links =
                    workbook.getPackage().getPart(PackagingURIHelper.getRelationshipPartName(part.getPartName()));
            try (InputStream xml = links.getInputStream()) {
                NodeList stored = DocumentHelper.readDocument(xml).getElementsByTagNameNS("*", "Relationship");
                for (int index = 0, count = stored.getLength(); index < count; index++) {
                    Element element = (Element) stored.item(index);
                    PackageRelationship link = part.getRelationship(element.getAttribute("Id"));
                    if (link != null && !PackageParts.leadsToAPart(link)) {
                        keep(link, element.getAttribute("Target"));
                    }
                }
            } catch (SAXException e) {
                throw new IOException(e);
            }
        }
    }

    @Override
    public boolean marshall(PackagePart part, OutputStream out) throws OpenXML4JException {
        ZipArchiveOutputStream zip = (ZipArchiveOutputStream) out;
        try {
            zip.setLevel(COMPRESSION_LEVEL);
            zip.putArchiveEntry(new ZipArchiveEntry(entryName(part.getPartName())));
            content.write(part, zip);
            zip.closeArchiveEntry();
            List<PackageRelationship> links = PackageParts.links(part);
            if (links.isEmpty()) {
                return true;
            }
            zip.putArchiveEntry(
                    new ZipArchiveEntry(entryName(PackagingURIHelper.getRelationshipPartName(part.getPartName()))));
            boolean saved = StreamHelper.saveXmlInStream(xml(part, links), zip);
            zip.closeArchiveEntry();
            return saved;
        } catch (IOException e) {
            throw new OpenXML4JException("Could not save " + part.getPartName(), e);
        }
    }

    private Document xml(PackagePart part, List<PackageRelationship> links) {
        Document xml = DocumentHelper.createDocument();
        xml.appendChild(xml.createElementNS(PackageNamespaces.RELATIONSHIPS, "Relationships"));
        for (PackageRelationship link : links) {
            URI target = PackageParts.leadsToAPart(link)
                    ? PackagingURIHelper.relativizeURI(part.getPartName().getURI(), link.getTargetURI(), true)
                    : link.getTargetURI();
            Element element = xml.createElementNS(PackageNamespaces.RELATIONSHIPS, "Relationship");
            element.setAttribute("Id", link.getId());
            element.setAttribute("Type", link.getRelationshipType());
            element.setAttribute("Target", addresses.getOrDefault(link, target.toString()));
            if (link.getTargetMode() == TargetMode.EXTERNAL) {
                element.setAttribute("TargetMode", "External");
            }
            xml.getDocumentElement().appendChild(element);
        }
        return xml;
    }
}
