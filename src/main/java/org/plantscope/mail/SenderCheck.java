package org.plantscope.mail;

import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Reads the provider's word on whether a message came from the domain it claims (RFC 8601). Only the topmost
 * Authentication-Results header is the provider's own: a sender can write any below it.
 */
final class SenderCheck {
    private static final String MICROSOFT = "microsoft";
    private static final String MICROSOFTS_NAME = "mx.microsoft.com";

    private SenderCheck() {}

    static boolean passes(MimeMessage message, String author, String provider) throws MessagingException {
        List<String> clauses = List.of(withoutAsides(MimeText.header(message, "Authentication-Results"))
                .toLowerCase(Locale.ROOT)
                .split(";", -1));
        String opening = clauses.get(0).strip().split("\\s+", -1)[0];
        boolean microsoft = provider.equalsIgnoreCase(MICROSOFT) || provider.equalsIgnoreCase(MICROSOFTS_NAME);
        if (microsoft && MimeText.headers(message, "Authentication-Results").isEmpty()) {
            return isInsideTenant(message);
        }
        // Microsoft gives its name, or leaves it out and begins with the first result.
        boolean providersOwn = microsoft
                ? opening.equals(MICROSOFTS_NAME) || opening.contains("=")
                : opening.equalsIgnoreCase(provider);
        List<Map<String, String>> results =
                clauses.stream().map(SenderCheck::properties).toList();
        if (!providersOwn || results.stream().anyMatch(result -> "fail".equals(result.get("dmarc")))) {
            return false;
        }
        String domain = Addresses.domain(author);
        return results.stream().anyMatch(result -> vouchesFor(result, domain))
                || (microsoft && isInsideTenant(message) && results.stream().noneMatch(SenderCheck::doubtsTheSender));
    }

    /** Microsoft gives these verdicts only on mail that came from outside. */
    private static boolean doubtsTheSender(Map<String, String> result) {
        return "fail".equals(result.get("compauth")) || "fail".equals(result.get("spf"));
    }

    private static boolean vouchesFor(Map<String, String> result, String domain) {
        if ("pass".equals(result.get("dmarc"))) {
            // A provider may name the parent domain whose policy it applied.
            return ("." + domain).endsWith("." + result.getOrDefault("header.from", ""));
        }
        if ("pass".equals(result.get("dkim"))) {
            return Addresses.domain(result.getOrDefault("header.d", result.getOrDefault("header.i", "")))
                    .equals(domain);
        }
        return "pass".equals(result.get("spf"))
                && Addresses.domain(result.getOrDefault("smtp.mailfrom", "")).equals(domain);
    }

    /** Such mail has dmarc=none, or no result. Exchange sets this header, and strips it from mail from outside. */
    private static boolean isInsideTenant(MimeMessage message) throws MessagingException {
        List<String> marks = MimeText.headers(message, "X-MS-Exchange-Organization-AuthAs");
        return !marks.isEmpty() && marks.stream().allMatch("Internal"::equalsIgnoreCase);
    }

    private static Map<String, String> properties(String clause) {
        Map<String, String> properties = new HashMap<>();
        for (String word : clause.strip().split("\\s+", -1)) {
            String[] pair = word.split("=", 2);
            boolean isMethod = pair[0].matches("dmarc|dkim|spf");
            if (pair.length == 2 && (properties.isEmpty() || !isMethod)) {
                properties.putIfAbsent(pair[0], pair[1]);
            }
        }
        return properties;
    }

    /** Comments and quoted strings repeat the sender's own words, which must not pass for a result. */
    private static String withoutAsides(String header) {
        StringBuilder kept = new StringBuilder();
        int depth = 0;
        boolean quoted = false;
        for (char letter : header.replaceAll("\\\\.", "_").toCharArray()) {
            if (letter == '"' && depth == 0) {
                quoted = !quoted;
            } else if (quoted) {
                kept.append(letter == ';' || letter == '=' || Character.isWhitespace(letter) ? '_' : letter);
            } else if (letter == '(') {
                depth++;
            } else if (letter == ')' && depth > 0) {
                depth--;
                kept.append(' ');
            } else if (depth == 0) {
                kept.append(letter);
            }
        }
        return kept.toString();
    }
}
