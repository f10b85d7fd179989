package org.plantscope.mail;

import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeMultipart;
import jakarta.mail.internet.MimePart;
import jakarta.mail.util.SharedByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.plantscope.jobs.Spreadsheets;
import org.plantscope.jobs.internal.Zip;
import org.plantscope.workbook.Submission;
import org.plantscope.workbook.outlook.OutlookFiles;

/** The workbooks in a message, however they were wrapped or forwarded, and the names of the files that are not. */
final class Attachments {
    private static final Pattern DECORATION = Pattern.compile(
            "(?i)|.*\\.(png|jpe?g|jfif|gif|bmp|webp|avif|hei[cf]|tiff?|ico|svg|[ew]m[fz]|p7s|asc|vcf)|ATT\\d+\\.\\w+");

    /** What Excel and macOS keep beside a file. */
    private static final Pattern COMPANION = Pattern.compile("(~\\$|\\._).*|\\.DS_Store");

    private static final String MEANINGLESS_ENDING = "(?i)\\.(bin|dat|tmp)$";

    /** For all of a message's zips together. */
    private static final int MOST_UNZIPPED_BYTES = 2 * Submission.MAX_BYTES;

    private static final int DEEPEST = 20;
    private static final int MOST_PARTS = 5000;
    private static final Session PARSER = parser();

    private final List<NamedFile> workbooks = new ArrayList<>();
    private final List<String> passedOver = new ArrayList<>();
    private final LetterText body = new LetterText();
    private int unzippedBytes;
    private int unzippedFiles;
    private boolean damaged;

    private Attachments() {}

    /** Never throws for a malformed message: what cannot be opened makes it {@link #damaged}. */
    static Attachments in(byte[] message) {
        Attachments found = new Attachments();
        found.searchMessage(message, 0);
        return found;
    }

    /** Reads the headers, and leaves the body until it is asked for. */
    static MimeMessage parse(byte[] message) throws MessagingException {
        return new MimeMessage(PARSER, new SharedByteArrayInputStream(message));
    }

    List<NamedFile> workbooks() {
        return workbooks;
    }

    /** Attached files that are not workbooks, leaving out pictures and signatures. */
    List<String> passedOver() {
        return passedOver;
    }

    LetterText body() {
        return body;
    }

    boolean damaged() {
        return damaged;
    }

    /** Counted before parsing, since a million empty parts fit in a message but not in memory. */
    private static long boundaries(byte[] message) {
        return IntStream.range(2, message.length)
                .filter(end -> message[end - 2] == '\n' && message[end - 1] == '-' && message[end] == '-')
                .count();
    }

    private void searchMessage(byte[] message, int depth) {
        if (boundaries(message) > MOST_PARTS) {
            damaged = true;
            return;
        }
        try {
            search(parse(message), depth);
        } catch (MessagingException malformed) {
            damaged = true;
        }
    }

    private void search(MimePart part, int depth) {
        try {
            if (depth > DEEPEST) {
                damaged = true;
            } else if (part.isMimeType("multipart/*")) {
                searchParts(new MimeMultipart(part.getDataHandler().getDataSource()), depth + 1);
            } else if (part.isMimeType("message/rfc822") || part.isMimeType("message/global")) {
                searchMessage(content(part), depth + 1);
            } else if (!part.isMimeType("application/applefile")) {
                searchLeaf(part, depth);
            }
        } catch (MessagingException | IOException | RuntimeException malformed) {
            damaged = true;
        }
    }

    private void searchLeaf(MimePart part, int depth) throws MessagingException, IOException {
        String name = MimeText.fileName(part);
        if (name.isEmpty() && (part.isMimeType("text/plain") || part.isMimeType("text/html"))) {
            body.add(part, content(part));
        } else if (!part.isMimeType("image/*") || Spreadsheets.include(name)) {
            String stem = name.replaceFirst(MEANINGLESS_ENDING, "");
            sort(
                    Spreadsheets.include(stem)
                            ? stem
                            : stem.contains(".")
                                    ? name
                                    : withExtension(stem, part).orElse(name),
                    content(part),
                    depth);
        }
    }

    private void searchParts(MimeMultipart parts, int depth) throws MessagingException {
        // A table that was cut short can still look whole, and would give wrong scores.
        int whole = parts.isComplete() ? parts.getCount() : parts.getCount() - 1;
        damaged |= !parts.isComplete();
        for (int index = 0; index < whole; index++) {
            search((MimePart) parts.getBodyPart(index), depth);
        }
    }

    private void sort(String name, byte[] content, int depth) {
        OutlookFiles.Receiver inner =
                (innerName, innerContent) -> sort(MimeText.safeFileName(innerName), innerContent, depth + 1);
        String lowerName = name.toLowerCase(Locale.ROOT);
        try {
            if (depth > DEEPEST) {
                damaged = true;
            } else if (OutlookFiles.isWinmail(content)) {
                OutlookFiles.unpackWinmail(content, inner);
            } else if (lowerName.endsWith(".msg")) {
                OutlookFiles.unpackMessage(content, inner);
            } else if (lowerName.endsWith(".eml")) {
                searchMessage(content, depth + 1);
            } else if (!COMPANION.matcher(name).matches()) {
                sortFile(name, content, depth);
            }
        } catch (IOException unopened) {
            damaged = true;
        }
    }

    private void sortFile(String name, byte[] content, int depth) throws IOException {
        if (Spreadsheets.include(name)) {
            keep(name, content);
            return;
        }
        switch (Disguise.of(name, content)) {
            case WORKBOOK -> {
                String stem = name.replaceFirst("\\.\\w*$", "");
                keep(Spreadsheets.include(stem) ? stem : named(stem, Zip.begins(content) ? "xlsx" : "xls"), content);
            }
            case ARCHIVE -> unzip(Zip.open(content), depth + 1);
            case NONE -> {
                if (!DECORATION.matcher(name).matches()) {
                    passedOver.add(name);
                }
            }
        }
    }

    private void unzip(Zip zip, int depth) {
        for (Map.Entry<String, ZipArchiveEntry> file : zip.files().entrySet()) {
            try {
                sort(MimeText.safeFileName(file.getKey()), unzipped(zip, file.getValue()), depth);
            } catch (IOException | RuntimeException unopened) {
                damaged = true;
            }
        }
    }

    private byte[] unzipped(Zip zip, ZipArchiveEntry entry) throws IOException {
        long size = entry.getSize();
        if (++unzippedFiles > MOST_PARTS || size < 0 || size > MOST_UNZIPPED_BYTES - unzippedBytes) {
            throw new IOException("The zips hold too much");
        }
        unzippedBytes += (int) size;
        try (InputStream stream = zip.read(entry)) {
            byte[] content = stream.readNBytes((int) size);
            CRC32 checksum = new CRC32();
            checksum.update(content);
            // A table with a changed digit would still look whole.
            if (checksum.getValue() != entry.getCrc()) {
                throw new IOException("A file in the zip is damaged");
            }
            return content;
        }
    }

    private void keep(String name, byte[] content) {
        if (workbooks.stream()
                .noneMatch(known -> known.name().equals(name) && Arrays.equals(known.content(), content))) {
            workbooks.add(new NamedFile(name, content));
        }
    }

    /** For a part whose name does not say what it is, but whose type may. */
    private static Optional<String> withExtension(String stem, MimePart part) throws MessagingException {
        String type = part.getContentType().toLowerCase(Locale.ROOT);
        if (type.contains("spreadsheet") || type.startsWith("application/vnd.ms-excel")) {
            return Optional.of(named(stem, "xlsx"));
        }
        return type.startsWith("text/csv") ? Optional.of(named(stem, "csv")) : Optional.empty();
    }

    private static String named(String stem, String extension) {
        return (stem.isEmpty() ? "workbook" : stem) + "." + extension;
    }

    private static byte[] content(MimePart part) throws IOException, MessagingException {
        try (InputStream content = part.getInputStream()) {
            return content.readAllBytes();
        }
    }

    private static Session parser() {
        Properties properties = new Properties();
        properties.setProperty("mail.mime.allowutf8", "true");
        return Session.getInstance(properties);
    }
}
