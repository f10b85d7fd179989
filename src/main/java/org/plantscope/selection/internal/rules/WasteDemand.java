package org.plantscope.selection.internal.rules;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.plantscope.selection.Remedy;
import org.plantscope.selection.RuleKind;
import org.plantscope.selection.Shipment;
import org.plantscope.selection.internal.arithmetic.PlanCheck;
import org.plantscope.selection.internal.model.Constraints;
import org.plantscope.selection.internal.model.ScenarioModel;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.study.Measure;
import org.plantscope.study.Plant;
import org.plantscope.study.Route;
import org.plantscope.study.Study;
import org.plantscope.study.Transport;

/** In the article's transport, an open plant gets all the waste that it needs, unless there is a Shortfall penalty. */
public final class WasteDemand implements RuleType {
    static final String LEFT_OUT =
            "Haulage, its budgets and whether each plant can get its waste need the solver, and are left out.";

    /** Any penalty lifts the hard demand; its size only weighs one plan against another. */
    private static final double SOME_PENALTY = 1;

    /** The edit that lifts every plant's demand, where the conflict is about the article's transport. */
    public static Optional<Remedy.Edit> allowingShortfall(List<Rule> conflict) {
        return conflict.stream()
                .filter(rule -> rule.question().study.transport().isPresent()
                        && Set.of(RuleKind.WASTE_DEMAND, RuleKind.SUPPLY, RuleKind.ROUTE_LIMITS)
                                .contains(rule.kind()))
                .findAny()
                .map(any -> new Remedy.Edit(RuleKind.WASTE_DEMAND, "", OptionalDouble.empty()));
    }

    @Override
    public Stream<Rule> rulesOf(Question question) {
        return question
                .study
                .transport()
                .filter(transport -> transport.shortfallPenalty().isEmpty())
                .stream()
                .flatMap(transport -> question.plants.stream().filter(plant -> plant.value(transport.demand()) > 0))
                .map(plant -> Rule.of(RuleKind.WASTE_DEMAND, question, plant.name()));
    }

    @Override
    public Traits traits() {
        return new Traits(Traits.SetFor.STUDY, false, Traits.InYourPlan.RUNNING, Traits.AsRemedy.LAST);
    }

    @Override
    public void constrain(Rule rule, Constraints constraints) {
        Plant plant = rule.question().plant(rule.subject());
        constraints.add(plans -> plans.require(
                "demand " + plant.name(),
                plans.haulage()
                        .orElseThrow()
                        .shareReceived(plant)
                        .atLeast(plans.in(rule.during()).figures.open(plant))));
    }

    @Override
    public boolean holds(Rule rule, PlanCheck plan) {
        return plan.delivery(rule.subject()).stream()
                .allMatch(delivery -> PlanCheck.atMost(delivery.demand(), delivery.received()));
    }

    @Override
    public List<String> names(Rule rule) {
        return List.of("Waste demand: " + rule.subject());
    }

    @Override
    public String clause(List<Rule> rules) {
        return "%s delivered in full to %s, if open"
                .formatted(demand(rules.get(0).question().study).name(), RuleWords.subjects(rules));
    }

    @Override
    public String breach(List<Rule> broken, PlanCheck plan) {
        return "It cannot meet every open plant's Waste demand. Its haulage is worked out without that of %s."
                .formatted(RuleWords.subjects(broken));
    }

    @Override
    public Function<List<Rule>, Remedy.Edit> ease(List<Rule> alike, Easing search) {
        return LimitedFigure.ease(
                alike,
                search,
                (plans, rule) -> hauled(plans, -1, route -> route.plant().equals(rule.subject())));
    }

    @Override
    public Study edited(Study study, Remedy.Edit edit) {
        Transport transport = study.transport().orElseThrow();
        return edit.subject().isEmpty()
                ? Edits.withTransport(study, transport.sources(), transport.routes(), OptionalDouble.of(SOME_PENALTY))
                : study.withPlants(Edits.replaced(
                        study.plants(),
                        plant -> plant.name().equals(edit.subject()),
                        plant -> plant.with(transport.demand(), edit.value().orElseThrow())));
    }

    @Override
    public Stream<String> instructions(Question question, List<Remedy.Edit> edits) {
        Measure demand = demand(question.study);
        return edits.stream()
                .map(edit -> edit.subject().isEmpty()
                        ? "give a Shortfall penalty in Settings, so that a plant may get less than it needs"
                        : "lower %s of %s to %s"
                                .formatted(demand.name(), edit.subject(), RuleWords.amount(edit, demand)));
    }

    @Override
    public void tryIt(Question question, TryItChecks sheet) {
        question.study.transport().ifPresent(any -> sheet.leftOut(LEFT_OUT));
    }

    static Measure demand(Study study) {
        return study.transport().orElseThrow().demand();
    }

    static List<LimitedFigure> hauled(ScenarioModel plans, int sign, Predicate<Route> along) {
        return List.of(new LimitedFigure(
                plans.haulage().orElseThrow().quantity(along),
                plan -> plan.of(plans.question).haulage().orElseThrow().shipments().stream()
                        .filter(shipment -> along.test(shipment.route()))
                        .mapToDouble(Shipment::quantity)
                        .sum(),
                0,
                sign,
                plans.question.meanSize(demand(plans.question.study))));
    }
}
