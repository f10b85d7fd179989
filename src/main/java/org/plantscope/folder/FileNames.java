package org.plantscope.folder;

import java.net.URI;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;

/** Names in any script under any locale. Where Java cannot spell a name, the file's URI still carries its bytes. */
final class FileNames {
    private static final char UNKNOWN = '\uFFFD';

    private FileNames() {}

    /** The file's name as a person would read it. */
    static String of(Path file) {
        String name = String.valueOf(file.getFileName());
        if (name.indexOf(UNKNOWN) < 0) {
            return name;
        }
        String address = address(file);
        String escaped = address.substring(address.lastIndexOf('/') + 1).replace("+", "%2B");
        String unicode = URLDecoder.decode(escaped, StandardCharsets.UTF_8);
        return unicode.indexOf(UNKNOWN) < 0 ? unicode : URLDecoder.decode(escaped, Charset.forName("windows-1252"));
    }

    static Path resolve(Path folder, String name) {
        try {
            return folder.resolve(name);
        } catch (InvalidPathException beyondTheLocale) {
            return Path.of(URI.create(address(folder) + "/"
                    + URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20")));
        }
    }

    /** Tells files apart exactly, and is the same under every locale. */
    static String address(Path file) {
        return file.toUri().toString().replaceFirst("/$", "");
    }

    static String stem(String name) {
        return name.substring(0, name.lastIndexOf('.'));
    }

    /** In lower case, and empty if there is none. */
    static String extension(String name) {
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) : "";
    }
}
