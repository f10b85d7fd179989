package org.plantscope.web;

import io.javalin.http.Context;
import io.javalin.http.Header;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Locale;

/** Sends a workbook to be saved under its own name. */
final class Download {
    private static final String WORKBOOK = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
    private static final String WITH_MACROS = "application/vnd.ms-excel.sheet.macroEnabled.12";

    private Download() {}

    static void send(Context call, String fileName, byte[] workbook) {
        call.contentType(fileName.toLowerCase(Locale.ROOT).endsWith(".xlsm") ? WITH_MACROS : WORKBOOK)
                // With the length given, a download that is cut short cannot pass for a whole one.
                .header(Header.CONTENT_LENGTH, Integer.toString(workbook.length))
                .header(Header.CONTENT_DISPOSITION, disposition(fileName))
                .result(workbook);
    }

    /** RFC 6266: the true name in UTF-8, after an ASCII likeness for clients that know no better. */
    static String disposition(String fileName) {
        String likeness = Normalizer.normalize(fileName, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^ -~]|[\"\\\\%;]", "_");
        String encoded = URLEncoder.encode(fileName, StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("*", "%2A");
        return "attachment; filename=\"" + likeness + "\"; filename*=UTF-8''" + encoded;
    }
}
