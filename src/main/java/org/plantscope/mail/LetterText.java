package org.plantscope.mail;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.mail.MessagingException;
import jakarta.mail.Part;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.text.StringEscapeUtils;

/** What the words of a message show of what its sender wants. No link in them is ever followed. */
final class LetterText {
    private static final int MOST_BYTES = 500_000;
    private static final int OPENING_CHARACTERS = 300;
    private static final Pattern CHARSET = Pattern.compile("(?i)charset\\s*=\\s*\"?([\\w.:-]+)");

    /** Links to a file. One to a SharePoint site, as in a signature, is not among them. */
    private static final Pattern SHARED_FILE = Pattern.compile(
            "(?i)\\.sharepoint(-mil)?\\.(com|us|de|cn)/(:[xuf]:/|[^\\s\"<>]{0,400}?(Doc|guestaccess|download)\\.aspx)"
                    + "|\\b(1drv\\.ms|onedrive\\.live\\.com|excel\\.cloud\\.microsoft|we\\.tl|drive\\.google\\.com)/"
                    + "|docs\\.google\\.com/spreadsheets/|dropbox\\.com/(s|scl|t)/"
                    + "|(https?|file)://[^\\s\"<>]{1,400}?\\.(xls[xmb]?|csv)\\b");

    /** Where the sender's own words end: at a quotation, a signature, or the line that says who wrote before. */
    private static final Pattern NOT_OWN = Pattern.compile("^\\s*(>|_{4}|-{2})|@");

    private static final Pattern ASKS = Pattern.compile("(?i)\\?|attach|enclos");

    private final StringBuilder source = new StringBuilder();
    private final StringBuilder words = new StringBuilder();

    void add(Part part, byte[] content) throws MessagingException {
        if (source.length() > MOST_BYTES) {
            return;
        }
        Matcher charset = CHARSET.matcher(part.getContentType());
        String text = new String(
                content,
                0,
                Math.min(content.length, MOST_BYTES),
                charset.find() ? MimeText.charset(charset.group(1)) : UTF_8);
        source.append(text).append('\n');
        words.append(part.isMimeType("text/html") ? withoutMarkup(text) : text).append("\n--\n");
    }

    boolean linksToAFile() {
        // Microsoft's Safe Links wraps a link inside another.
        return SHARED_FILE
                .matcher(source.toString().replaceAll("(?i)%3A", ":").replaceAll("(?i)%2F", "/"))
                .find();
    }

    boolean quotes(String sentence) {
        return words.toString().replaceAll("[\\s\\h>]+", " ").contains(sentence);
    }

    /** Whether it opens with a question or speaks of an attachment, as a word of thanks does not. */
    boolean expectsAnAnswer() {
        String own = words.toString()
                .lines()
                .takeWhile(NOT_OWN.asPredicate().negate())
                .collect(Collectors.joining(" "))
                .replaceAll("https?://\\S+", "")
                .strip();
        return ASKS.matcher(own.substring(0, Math.min(own.length(), OPENING_CHARACTERS)))
                .find();
    }

    private static String withoutMarkup(String html) {
        int head = html.toLowerCase(Locale.ROOT).indexOf("</head>");
        return StringEscapeUtils.unescapeHtml4(html.substring(Math.max(0, Math.min(head, html.length())))
                .replaceAll("(?i)<(br|/p|/div)\\b[^<>]*+>", "\n")
                .replaceAll("(?i)<(hr|blockquote)\\b[^<>]*+>", "\n--\n")
                .replaceAll("<[^<>]*+>", ""));
    }
}
