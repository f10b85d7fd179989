package org.plantscope.workbook.internal.ooxml;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.poi.ooxml.POIXMLDocumentPart;
import org.apache.poi.ooxml.POIXMLTypeLoader;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackagePartName;
import org.apache.poi.openxml4j.opc.PackageRelationship;
import org.apache.poi.openxml4j.opc.PackageRelationshipTypes;
import org.apache.poi.openxml4j.opc.PackagingURIHelper;
import org.apache.poi.openxml4j.opc.RelationshipSource;
import org.apache.poi.openxml4j.opc.TargetMode;
import org.apache.xmlbeans.XmlException;
import org.apache.xmlbeans.XmlObject;

/** The parts of a file and the links between them. */
public final class PackageParts {
    private PackageParts() {}

    public static List<PackagePart> all(OPCPackage file) {
        try {
            return file.getParts();
        } catch (InvalidFormatException e) {
            throw new IllegalStateException("The parts were read once, and now fail", e);
        }
    }

    public static List<PackageRelationship> links(RelationshipSource source) {
        List<PackageRelationship> links = new ArrayList<>();
        try {
            source.getRelationships().forEach(links::add);
        } catch (OpenXML4JException e) {
            throw new IllegalStateException("The links of " + source + " were read once, and now fail", e);
        }
        return links;
    }

    /** False for a link to a web page, another file or a cell. */
    public static boolean leadsToAPart(PackageRelationship link) {
        return link.getTargetMode() == TargetMode.INTERNAL
                && !link.getRelationshipType().equals(PackageRelationshipTypes.HYPERLINK_PART);
    }

    /** Every part that hangs on this one, however indirectly. */
    public static Set<PackagePartName> below(RelationshipSource source) {
        Set<PackagePartName> found = new LinkedHashSet<>();
        Deque<PackageRelationship> links = new ArrayDeque<>(links(source));
        while (!links.isEmpty()) {
            target(links.pop())
                    .filter(part -> found.add(part.getPartName()))
                    .ifPresent(part -> links.addAll(links(part)));
        }
        return found;
    }

    /** Every part that POI has read and that hangs on this one. */
    public static Set<POIXMLDocumentPart> loadedBelow(POIXMLDocumentPart owner) {
        Set<POIXMLDocumentPart> found = new LinkedHashSet<>();
        Deque<POIXMLDocumentPart> parts = new ArrayDeque<>(owner.getRelations());
        while (!parts.isEmpty()) {
            POIXMLDocumentPart part = parts.pop();
            if (found.add(part)) {
                parts.addAll(part.getRelations());
            }
        }
        return found;
    }

    /** Removes those of these parts to which no link leads any more. A picture that is also used elsewhere stays. */
    public static void removeUnused(OPCPackage file, Collection<PackagePartName> parts) {
        Set<PackagePartName> used = below(file);
        parts.stream()
                .filter(part -> !used.contains(part) && file.containPart(part))
                .forEach(file::removePart);
        removeOwnerlessLinks(file);
    }

    /** Removes links to parts that are missing, where nothing uses them, before a new part can take such a name. */
    public static void removeLooseEnds(OPCPackage file) {
        removeOwnerlessLinks(file);
        for (PackagePart part : all(file)) {
            if (part.isRelationshipPart()) {
                continue;
            }
            for (PackageRelationship link : links(part)) {
                if (leadsToAPart(link) && target(link).isEmpty() && !mentions(part, link.getId())) {
                    part.removeRelationship(link.getId());
                }
            }
        }
    }

    /** Changes a part's XML as it was stored, which is then saved in place of POI's model of it. */
    public static void edit(POIXMLDocumentPart part, Predicate<XmlObject> changes) {
        try {
            XmlObject xml;
            try (InputStream stored = current(part).getInputStream()) {
                xml = XmlObject.Factory.parse(stored, POIXMLTypeLoader.DEFAULT_XML_OPTIONS);
            } catch (XmlException notOursToMend) {
                return;
            }
            if (changes.test(xml)) {
                try (OutputStream out = overwrite(part)) {
                    xml.save(out);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What is written to the stream is saved in place of POI's model of the part. */
    public static OutputStream overwrite(POIXMLDocumentPart part) throws IOException {
        part.setCommitted(true);
        PackagePart stored = current(part);
        stored.clear();
        return stored.getOutputStream();
    }

    /** Writing to a part puts a new one in its place, which POI's model does not follow. */
    private static PackagePart current(POIXMLDocumentPart part) {
        return part.getPackagePart().getPackage().getPart(part.getPackagePart().getPartName());
    }

    /** POI keeps the links of a removed part, and hands them to the next part of that name. */
    private static void removeOwnerlessLinks(OPCPackage file) {
        for (PackagePart part : all(file)) {
            if (part.isRelationshipPart()) {
                String owner = PackagingURIHelper.getSourcePartUriFromRelationshipPartUri(
                                part.getPartName().getURI())
                        .getRawPath();
                if (!owner.equals("/") && named(file, owner).isEmpty()) {
                    file.removePart(part);
                }
            }
        }
    }

    private static Optional<PackagePart> target(PackageRelationship link) {
        return leadsToAPart(link) ? named(link.getPackage(), link.getTargetURI().getRawPath()) : Optional.empty();
    }

    private static Optional<PackagePart> named(OPCPackage file, String name) {
        try {
            return Optional.ofNullable(file.getPart(PackagingURIHelper.createPartName(name)));
        } catch (InvalidFormatException noPartCanHaveThatName) {
            return Optional.empty();
        }
    }

    private static boolean mentions(PackagePart part, String id) {
        try (InputStream content = part.getInputStream()) {
            String xml = new String(content.readAllBytes(), StandardCharsets.UTF_8);
            return xml.contains('"' + id + '"') || xml.contains("'" + id + "'");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
