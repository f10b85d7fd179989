package org.plantscope.mail;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Set;
import java.util.regex.Pattern;
import org.plantscope.jobs.internal.Zip;

/** What an attached file is, going by its bytes. Mail programs and filters rename files to .bin or .dat. */
enum Disguise {
    WORKBOOK,
    /** A zip of other files. */
    ARCHIVE,
    NONE;

    private static final byte[] OLD_OFFICE = HexFormat.of().parseHex("d0cf11e0a1b11ae1");
    private static final String OLD_WORKBOOK = new String("Workbook\0".getBytes(StandardCharsets.UTF_16LE), ISO_8859_1);

    /** These can have a workbook inside them, as a table or a chart. */
    private static final Pattern OLD_DOCUMENT = Pattern.compile("(?is).*\\.(doc|dot|ppt|pps|pub|vsd|mpp|msg)");

    static Disguise of(String name, byte[] content) throws IOException {
        if (Zip.begins(content)) {
            Set<String> paths = Zip.open(content).files().keySet();
            if (paths.contains("xl/workbook.xml") || paths.contains("xl/workbook.bin")) {
                return WORKBOOK;
            }
            return paths.contains("[Content_Types].xml") || paths.contains("mimetype") ? NONE : ARCHIVE;
        }
        boolean oldOffice = content.length > OLD_OFFICE.length
                && Arrays.equals(content, 0, OLD_OFFICE.length, OLD_OFFICE, 0, OLD_OFFICE.length);
        return oldOffice
                        && !OLD_DOCUMENT.matcher(name).matches()
                        && new String(content, ISO_8859_1).contains(OLD_WORKBOOK)
                ? WORKBOOK
                : NONE;
    }
}
