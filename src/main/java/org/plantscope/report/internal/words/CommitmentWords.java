package org.plantscope.report.internal.words;

import static org.plantscope.report.internal.document.Value.count;
import static org.plantscope.report.internal.document.Value.name;
import static org.plantscope.report.internal.document.Value.names;
import static org.plantscope.report.internal.document.Value.share;
import static org.plantscope.report.internal.document.Value.year;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.report.internal.document.Value;
import org.plantscope.study.Commitment;
import org.plantscope.study.Scenario;

/** A scenario's commitments in brief, and whether its plan is only one future's. */
public final class CommitmentWords {
    private static final int MOST_CLAUSES = 8;

    private CommitmentWords() {}

    /** Empty where there are none. */
    public static Optional<Sentence> of(Scenario scenario) {
        Map<Commitment, List<String>> plants = scenario.commitments().stream()
                .collect(Collectors.groupingBy(
                        each -> new Commitment("", each.action(), each.upgrade(), each.notBefore(), each.by()),
                        LinkedHashMap::new,
                        Collectors.mapping(Commitment::plant, Collectors.toList())));
        List<Value> clauses = new ArrayList<>();
        plants.entrySet().stream()
                .limit(MOST_CLAUSES)
                .forEach(alike -> clauses.add(clause(alike.getKey(), alike.getValue())));
        if (plants.size() > MOST_CLAUSES) {
            clauses.add(Sentence.of("{count} more on the Commitments sheet", count(plants.size() - MOST_CLAUSES)));
        }
        if (!scenario.otherChanges()) {
            clauses.add(Sentence.of("make no other changes"));
        }
        return clauses.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        new Sentence("Commitments: " + "{clause}; ".repeat(clauses.size() - 1) + "{clause}.", clauses));
    }

    /** So that a future's own plan is not taken for the one plan. */
    public static Optional<Sentence> ownPlan(Scenario scenario) {
        return scenario.likelihood().stream()
                .mapToObj(likelihood -> Sentence.of(
                        "This is the plan for {future} alone, as if that future were certain. Its likelihood is {share}. The plan for all the futures is under One plan.",
                        FutureNames.of(scenario.name()),
                        share(likelihood)))
                .findAny();
    }

    private static Sentence clause(Commitment terms, List<String> plants) {
        Value some = names(plants, Phrases.MOST_NAMES);
        Sentence action = switch (terms.action()) {
            case CLOSE -> Sentence.of("close {plants}", some);
            case BUILD -> Sentence.of("build {plants}", some);
            case UPGRADE ->
                Sentence.of(
                        "upgrade {plants} ({upgrade})",
                        some,
                        name(terms.upgrade().orElseThrow()));
        };
        int from = terms.notBefore().orElse(Commitment.NOW);
        if (from == Commitment.NEVER) {
            return Sentence.of("never {action}", action);
        }
        if (terms.by().isEmpty()) {
            return Sentence.of("do not {action} before {year}", action, year(from));
        }
        int by = terms.by().getAsInt();
        if (by == Commitment.NOW) {
            return Sentence.of("{action} now", action);
        }
        if (from == Commitment.NOW) {
            return Sentence.of("{action} by {year}", action, year(by));
        }
        return from == by
                ? Sentence.of("{action} in {year}", action, year(by))
                : Sentence.of("{action} between {year} and {year}", action, year(from), year(by));
    }
}
