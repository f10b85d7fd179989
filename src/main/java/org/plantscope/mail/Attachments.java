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
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.plantscope.jobs.Spreadsheets;
import org.plantscope.workbook.outlook.OutlookFiles;

/** The workbooks in a message, however they were wrapped or forwarded, and the names of the files that are not. */
final class Attachments {
    private static final Pattern DECORATION =
            Pattern.compile("(?i)|.*\\.(png|jpe?g|gif|bmp|svg|emz|wmz|p7s|asc|vcf)|ATT\\d+\\.\\w+|(~\\$|\\._).*");
    private static final int DEEPEST = 20;
    private static final int MOST_PARTS = 5000;
    private static final Session PARSER = parser();

    private final List<NamedFile> workbooks = new ArrayList<>();
    private final List<String> passedOver = new ArrayList<>();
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
                String name = MimeText.fileName(part);
                sort(name.contains(".") ? name : withExtension(name, part), content(part), depth);
            }
        } catch (MessagingException | IOException | RuntimeException malformed) {
            damaged = true;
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
            } else if (!DECORATION.matcher(name).matches()) {
                keep(name, content);
            }
        } catch (IOException unopened) {
            damaged = true;
        }
    }

    private void keep(String name, byte[] content) {
        if (!Spreadsheets.include(name)) {
            passedOver.add(name);
        } else if (workbooks.stream()
                .noneMatch(known -> known.name().equals(name) && Arrays.equals(known.content(), content))) {
            workbooks.add(new NamedFile(name, content));
        }
    }

    /** For a part whose name does not say what it is, but whose type may. */
    private static String withExtension(String name, MimePart part) throws MessagingException {
        String type = part.getContentType().toLowerCase(Locale.ROOT);
        String stem = name.isEmpty() ? "workbook" : name;
        if (type.contains("spreadsheet") || type.startsWith("application/vnd.ms-excel")) {
            return stem + ".xlsx";
        }
        return type.startsWith("text/csv") ? stem + ".csv" : name;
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
