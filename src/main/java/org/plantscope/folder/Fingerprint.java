package org.plantscope.folder;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.plantscope.jobs.Sha256;
import org.plantscope.jobs.internal.Zip;

/**
 * Knows a file again by its content. SharePoint and OneDrive write their own properties into every workbook that they
 * hold, so a workbook is known by its other parts.
 */
final class Fingerprint {
    private static final Pattern PROPERTIES = Pattern.compile(
            "(?i)(docProps|docMetadata|customXml|\\[trash])/.*|\\[Content_Types]\\.xml|_rels/\\.rels|xl/_rels/workbook\\.xml\\.rels");
    private static final long MOST_UNPACKED_BYTES = 2_000_000_000;

    private final String ofParts;
    private final String ofBytes;

    private Fingerprint(String ofParts, String ofBytes) {
        this.ofParts = ofParts;
        this.ofBytes = ofBytes;
    }

    static Fingerprint of(byte[] content) {
        String ofBytes = Sha256.of(content);
        try {
            return new Fingerprint(Zip.begins(content) ? ofParts(Zip.open(content)) : ofBytes, ofBytes);
        } catch (IOException | RuntimeException damaged) {
            return new Fingerprint(ofBytes, ofBytes);
        }
    }

    static boolean areAlike(byte[] one, byte[] other) {
        return Arrays.equals(one, other) || of(one).is(of(other).digest());
    }

    /** What the ledger keeps. */
    String digest() {
        return ofParts;
    }

    /** The ledger of the first release holds digests of whole files. */
    boolean is(String digest) {
        return digest.equals(ofParts) || digest.equals(ofBytes);
    }

    private static String ofParts(Zip zip) throws IOException {
        MessageDigest digest = sha256();
        byte[] buffer = new byte[65_536];
        long total = 0;
        for (Map.Entry<String, ZipArchiveEntry> part : zip.files().entrySet()) {
            if (PROPERTIES.matcher(part.getKey()).matches()) {
                continue;
            }
            digest.update(("\0" + part.getKey() + "\0").getBytes(StandardCharsets.UTF_8));
            try (InputStream content = zip.read(part.getValue())) {
                for (int count = content.read(buffer); count >= 0; count = content.read(buffer)) {
                    digest.update(buffer, 0, count);
                    total += count;
                    if (total > MOST_UNPACKED_BYTES) {
                        throw new IOException("The workbook unpacks to too much");
                    }
                }
            }
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }
}
