package org.plantscope.selection.internal.rules;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.plantscope.selection.Remedy;
import org.plantscope.study.Flows;
import org.plantscope.study.Network;
import org.plantscope.study.Route;
import org.plantscope.study.Scenario;
import org.plantscope.study.Source;
import org.plantscope.study.Study;
import org.plantscope.study.Transport;
import org.plantscope.study.Year;

/** Makes a remedy's edits as the planner would, so that a remedy can be tried before it is offered. */
public final class Edits {
    private Edits() {}

    /** The study with this one scenario, edited. */
    public static Study apply(Study study, Scenario scenario, List<Remedy.Edit> edits) {
        return apply(study.withScenarios(List.of(scenario)), edits);
    }

    public static Study apply(Study study, List<Remedy.Edit> edits) {
        Study edited = study;
        for (Remedy.Edit edit : edits) {
            edited = RuleType.of(edit.kind()).edited(edited, edit);
        }
        return edited;
    }

    /** A new number, in the years of these rules. */
    static Remedy.Edit to(List<Rule> broken, String subject, double value) {
        return new Remedy.Edit(
                broken.get(0).kind(),
                subject,
                OptionalDouble.of(value),
                broken.stream()
                        .filter(Rule::changesWithTheYears)
                        .flatMap(rule ->
                                rule.during().epoch().firstYear().stream().boxed())
                        .distinct()
                        .toList());
    }

    /** The remedy for a rule that has no number to ease. */
    static Remedy.Edit dropping(List<Rule> broken) {
        return new Remedy.Edit(broken.get(0).kind(), broken.get(0).subject(), OptionalDouble.empty());
    }

    /** Changes the terms of the scenarios and years that the edit is for. */
    static Study inTerms(Study study, Remedy.Edit edit, UnaryOperator<Scenario> change) {
        return study.withScenarios(study.scenarios().stream()
                .map(scenario -> !edit.scenario().orElse(scenario.name()).equals(scenario.name())
                        ? scenario
                        : change.apply(scenario)
                                .withYears(scenario.years().stream()
                                        .map(year -> edit.years().isEmpty()
                                                        || edit.years().contains(year.first())
                                                ? new Year(year.first(), year.length(), change.apply(year.terms()))
                                                : year)
                                        .toList()))
                .toList());
    }

    static Study inNetwork(Study study, UnaryOperator<Network> change) {
        Flows flows = study.flows().orElseThrow();
        return study.withFlows(flows.withNetwork(change.apply(flows.network())));
    }

    static Study withTransport(Study study, List<Source> sources, List<Route> routes, OptionalDouble shortfallPenalty) {
        return new Study(
                study.measures(),
                study.plants(),
                study.scenarios(),
                study.transport()
                        .map(old -> new Transport(sources, routes, old.demand(), old.budget(), shortfallPenalty)),
                study.history(),
                study.settings(),
                study.flows());
    }

    static <T> List<T> replaced(List<T> items, Predicate<T> which, UnaryOperator<T> change) {
        return items.stream()
                .map(item -> which.test(item) ? change.apply(item) : item)
                .toList();
    }
}
