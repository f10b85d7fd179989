package org.plantscope.report.internal.words;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.study.Problem;

/**
 * An answer in sentences.
 *
 * @param lead what a reader in a hurry must take away
 * @param cautions what that reader would otherwise get wrong
 */
public record Account(List<Sentence> lead, List<Sentence> cautions, List<Sentence> details) {
    private static final int LEADING_POINTS = 3;

    public Account {
        lead = List.copyOf(lead);
        cautions = List.copyOf(cautions);
        details = List.copyOf(details);
    }

    public List<Sentence> sentences() {
        return joined(lead, cautions, details);
    }

    /** Likely slips go before the other cautions, since all the rest may stem from them. */
    public Account withSlipsAmong(List<Problem> problems) {
        List<Sentence> slips = problems.stream()
                .filter(Problem::isLikelySlip)
                .map(problem -> Sentence.plain(problem.message()))
                .toList();
        return new Account(lead, joined(slips, cautions), details);
    }

    /** No caution is left out, since the points before it could then mislead. */
    public List<String> message() {
        List<String> message = Sentence.texts(joined(
                lead.stream().limit(LEADING_POINTS).toList(),
                cautions.stream().map(Sentence::inBrief).toList()));
        return message.equals(Sentence.texts(sentences()))
                ? message
                : joined(message, List.of("The Summary sheet has the rest."));
    }

    @SafeVarargs
    static <T> List<T> joined(List<T>... parts) {
        List<T> all = new ArrayList<>();
        for (List<T> part : parts) {
            all.addAll(part);
        }
        return List.copyOf(all);
    }

    /** Those that there are. */
    @SafeVarargs
    static <T> List<T> present(Optional<T>... sentences) {
        List<T> found = new ArrayList<>();
        for (Optional<T> sentence : sentences) {
            sentence.ifPresent(found::add);
        }
        return found;
    }
}
