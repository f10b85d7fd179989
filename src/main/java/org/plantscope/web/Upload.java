package org.plantscope.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import org.eclipse.jetty.http.MultiPart;
import org.eclipse.jetty.http.MultiPartConfig;
import org.eclipse.jetty.http.MultiPartFormData;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.util.Attributes;
import org.plantscope.jobs.Sha256;
import org.plantscope.workbook.Submission;

/** The one file of a multipart request. It is held in memory, so that no copy is left in a temporary folder. */
final class Upload {
    private static final String FIELD = "file";
    private static final int MEGABYTE = 1024 * 1024;

    /** The largest file, and the form around it. */
    private static final int MOST_BYTES = Submission.MAX_BYTES + 64 * 1024;

    private static final MultiPartConfig IN_MEMORY = new MultiPartConfig.Builder()
            .maxSize(MOST_BYTES)
            .maxPartSize(MOST_BYTES)
            .maxMemoryPartSize(MOST_BYTES)
            .build();

    private final String fileName;
    private final byte[] content;

    private Upload(String fileName, byte[] content) {
        this.fileName = fileName;
        this.content = content;
    }

    static Upload read(Context call) {
        String type = Objects.requireNonNullElse(call.contentType(), "");
        if (!type.toLowerCase(Locale.ROOT).startsWith("multipart/form-data")) {
            throw notOneFile();
        }
        checkSize(call.req().getContentLengthLong(), MOST_BYTES);
        try {
            // A sender need not give the length, so reading stops at the cap whatever was said.
            byte[] body = call.req().getInputStream().readNBytes(MOST_BYTES + 1);
            checkSize(body.length, MOST_BYTES);
            return parse(body, type);
        } catch (IOException | CompletionException broken) {
            throw new RefusedCall(HttpStatus.BAD_REQUEST, "The upload was cut short or garbled. Send it again.");
        }
    }

    private static Upload parse(byte[] body, String type) throws IOException {
        try (MultiPartFormData.Parts parts = MultiPartFormData.getParts(
                Content.Source.from(ByteBuffer.wrap(body)), new Attributes.Mapped(), type, IN_MEMORY)) {
            List<MultiPart.Part> files = parts.getAll(FIELD);
            if (files.size() != 1 || files.get(0).getFileName() == null) {
                throw notOneFile();
            }
            MultiPart.Part file = files.get(0);
            checkSize(file.getLength(), Submission.MAX_BYTES);
            return new Upload(
                    plainName(file.getFileName()),
                    Content.Source.asInputStream(file.createContentSource()).readAllBytes());
        }
    }

    /** Without its folder or what cannot be seen, and with the quotes that browsers escape put back. */
    private static String plainName(String sent) {
        String name = sent.substring(Math.max(sent.lastIndexOf('/'), sent.lastIndexOf('\\')) + 1)
                .replace("%22", "\"")
                .replaceAll("[\\p{Cc}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}]", "")
                // No file system takes a much longer name, and it must fit in a header.
                .replaceFirst("(?s)^(.{200}).+(.{20})$", "$1…$2")
                .strip();
        return name.isEmpty() ? "workbook.xlsx" : name;
    }

    private static void checkSize(long bytes, int most) {
        if (bytes > most) {
            throw new RefusedCall(
                    HttpStatus.CONTENT_TOO_LARGE,
                    "The file is larger than " + Submission.MAX_BYTES / MEGABYTE
                            + " MB. Remove pictures and sheets that the study does not need, and send it again.");
        }
    }

    private static RefusedCall notOneFile() {
        return new RefusedCall(
                HttpStatus.BAD_REQUEST, "Send one workbook, as a file in the multipart form field \"" + FIELD + "\".");
    }

    String fileName() {
        return fileName;
    }

    byte[] content() {
        return content;
    }

    /** Ties the caller's key to this very file, so that a key used twice never leads to someone else's job. */
    String fingerprint(String idempotencyKey) {
        return Sha256.of(
                String.join("\n", idempotencyKey, fileName, Sha256.of(content)).getBytes(UTF_8));
    }
}
