package org.plantscope.jobs.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** A zip file in memory. It is read by its directory, as Excel and Explorer read it. */
public final class Zip {
    private static final Charset WINDOWS_NAMES = Charset.forName("IBM437");

    private final ZipFile file;

    private Zip(ZipFile file) {
        this.file = file;
    }

    public static boolean begins(byte[] content) {
        return content.length > 4 && content[0] == 'P' && content[1] == 'K' && content[2] == 3 && content[3] == 4;
    }

    /** It holds nothing but memory, and so needs no closing. */
    public static Zip open(byte[] content) throws IOException {
        try {
            return new Zip(ZipFile.builder()
                    .setSeekableByteChannel(new SeekableInMemoryByteChannel(content))
                    .get());
        } catch (RuntimeException damage) {
            throw new IOException("The zip is damaged", damage);
        }
    }

    /** Its files, without its folders, by their paths. */
    public SortedMap<String, ZipArchiveEntry> files() {
        SortedMap<String, ZipArchiveEntry> files = new TreeMap<>();
        for (ZipArchiveEntry entry : Collections.list(file.getEntries())) {
            if (!entry.isDirectory()) {
                files.put(path(entry), entry);
            }
        }
        return files;
    }

    /** Fails for a file with a password. The caller bounds what it reads, and checks it. */
    public InputStream read(ZipArchiveEntry entry) throws IOException {
        return file.getInputStream(entry);
    }

    /** A name that is not marked as UTF-8 is that all the same from macOS, and in an old encoding from Windows. */
    private static String path(ZipArchiveEntry entry) {
        byte[] raw = entry.getRawName();
        boolean unicode = entry.getNameSource() != ZipArchiveEntry.NameSource.NAME
                || Arrays.equals(new String(raw, UTF_8).getBytes(UTF_8), raw);
        return unicode ? entry.getName() : new String(raw, WINDOWS_NAMES);
    }
}
