package org.plantscope.report.internal.words;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.plantscope.study.Problem;

/**
 * An answer in sentences.
 *
 * @param lead what a reader in a hurry must take away
 * @param cautions what that reader would otherwise get wrong
 */
public record Account(List<String> lead, List<String> cautions, List<String> details) {
    private static final int LEADING_POINTS = 3;

    public Account {
        lead = List.copyOf(lead);
        cautions = List.copyOf(cautions);
        details = List.copyOf(details);
    }

    public List<String> sentences() {
        return List.copyOf(joined(lead, cautions, details));
    }

    /** Likely slips go before the other cautions, since all the rest may stem from them. */
    public Account withSlipsAmong(List<Problem> problems) {
        List<String> slips = problems.stream()
                .filter(Problem::isLikelySlip)
                .map(Problem::message)
                .toList();
        return new Account(lead, joined(slips, cautions), details);
    }

    /** No caution is left out, since the points before it could then mislead. */
    public List<String> message() {
        List<String> message =
                new ArrayList<>(lead.stream().limit(LEADING_POINTS).toList());
        cautions.stream().map(UnplacedWords::shortened).forEach(message::add);
        if (!message.equals(sentences())) {
            message.add("The Summary sheet has the rest.");
        }
        return List.copyOf(message);
    }

    @SafeVarargs
    static List<String> joined(List<String>... parts) {
        List<String> all = new ArrayList<>();
        for (List<String> part : parts) {
            all.addAll(part);
        }
        return all;
    }

    /** Those that there are. */
    @SafeVarargs
    static List<String> present(Optional<String>... sentences) {
        List<String> found = new ArrayList<>();
        for (Optional<String> sentence : sentences) {
            sentence.ifPresent(found::add);
        }
        return found;
    }
}
