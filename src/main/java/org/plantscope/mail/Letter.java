package org.plantscope.mail;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * What a reply needs to know of the message that it answers. It is stored with each job.
 *
 * @param thread the ids of the messages so far, oldest first, ending with this one's; empty if it has none
 * @param remarks sentences about the message as a whole, which each of its replies ends with
 */
record Letter(int format, String author, String subject, List<String> thread, List<String> remarks) {
    private static final int FORMAT = 1;
    private static final int LONGEST_THREAD = 20;
    private static final Pattern MESSAGE_ID = Pattern.compile("<[!-;=?-~]{1,250}>");
    private static final ObjectMapper JSON = new ObjectMapper();

    /** For a message that passed {@link Screening}. Reply-To is never used: nobody has vouched for it. */
    static Letter of(MimeMessage message) throws MessagingException {
        List<String> thread = new ArrayList<>();
        List<String> own = ids(message, "Message-ID");
        if (!own.isEmpty()) {
            List<String> references = ids(message, "References");
            thread.addAll(references.isEmpty() ? ids(message, "In-Reply-To") : references);
            thread.add(own.get(0));
        }
        if (thread.size() > LONGEST_THREAD) {
            thread.subList(1, thread.size() - LONGEST_THREAD + 1).clear();
        }
        return new Letter(
                FORMAT, Addresses.author(message).orElseThrow(), MimeText.subject(message), thread, List.of());
    }

    /** For writing to someone who has not written to us. */
    static Letter from(String author, String subject) {
        return new Letter(FORMAT, author, subject, List.of(), List.of());
    }

    static Letter fromStored(String stored) {
        try {
            JsonNode tree = JSON.readTree(stored);
            if (tree.path("format").asInt() > FORMAT) {
                throw new IllegalStateException(
                        "It was taken in by a newer Plantscope. Install that version to send it.");
            }
            return JSON.treeToValue(tree, Letter.class);
        } catch (JsonProcessingException damaged) {
            throw new UncheckedIOException(damaged);
        }
    }

    String stored() {
        return JSON.valueToTree(this).toString();
    }

    Letter remarking(List<String> newRemarks) {
        return new Letter(format, author, subject, thread, newRemarks);
    }

    private static List<String> ids(MimeMessage message, String header) throws MessagingException {
        return MESSAGE_ID
                .matcher(MimeText.header(message, header))
                .results()
                .map(MatchResult::group)
                .toList();
    }
}
