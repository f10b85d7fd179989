package org.plantscope.selection.internal.rules;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.plantscope.selection.Remedy;
import org.plantscope.selection.RuleKind;
import org.plantscope.selection.internal.arithmetic.PlanCheck;
import org.plantscope.selection.internal.model.Constraints;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.study.Route;
import org.plantscope.study.Study;

/** Each route to one plant carries nothing, or between its Min and its Max. */
final class RouteLimits implements RuleType {
    @Override
    public Stream<Rule> rulesOf(Question question) {
        return question.plants.stream()
                .filter(plant -> question.routesTo(plant).stream()
                        .anyMatch(route -> route.min() > 0 || route.max().isPresent()))
                .map(plant -> Rule.of(RuleKind.ROUTE_LIMITS, question, plant.name()));
    }

    @Override
    public Traits traits() {
        return new Traits(Traits.SetFor.STUDY, true, Traits.InYourPlan.ALWAYS, Traits.AsRemedy.USUAL);
    }

    @Override
    public void constrain(Rule rule, Constraints constraints) {
        rule.question()
                .routesTo(rule.question().plant(rule.subject()))
                .forEach(route ->
                        constraints.bound(route, route.min(), route.max().orElse(Double.POSITIVE_INFINITY)));
    }

    @Override
    public boolean holds(Rule rule, PlanCheck plan) {
        return plan.shipmentsTo(rule.subject()).stream()
                .allMatch(shipment -> PlanCheck.atMost(shipment.route().min(), shipment.quantity())
                        && PlanCheck.atMost(
                                shipment.quantity(), shipment.route().max().orElse(Double.MAX_VALUE)));
    }

    @Override
    public List<String> names(Rule rule) {
        return List.of("Route limits: " + rule.subject());
    }

    @Override
    public String clause(List<Rule> rules) {
        return "Min and Max on the routes to " + RuleWords.subjects(rules);
    }

    @Override
    public String breach(List<Rule> broken, PlanCheck plan) {
        return RuleWords.breaks(broken);
    }

    @Override
    public Function<List<Rule>, Remedy.Edit> ease(List<Rule> alike, Easing search) {
        return Edits::dropping;
    }

    @Override
    public Study edited(Study study, Remedy.Edit edit) {
        UnaryOperator<List<Route>> cleared = routes -> Edits.replaced(
                routes,
                route -> route.plant().equals(edit.subject()),
                route -> new Route(
                        route.source(),
                        route.plant(),
                        route.costPerUnit(),
                        route.fixedCost(),
                        0,
                        OptionalDouble.empty(),
                        route.distance()));
        return study.transport()
                .map(old ->
                        Edits.withTransport(study, old.sources(), cleared.apply(old.routes()), old.shortfallPenalty()))
                .orElseGet(
                        () -> Edits.inNetwork(study, network -> network.withRoutes(cleared.apply(network.routes()))));
    }

    @Override
    public Stream<String> instructions(Question question, List<Remedy.Edit> edits) {
        return edits.stream().map(edit -> "clear Min and Max on the routes to " + edit.subject());
    }

    @Override
    public void tryIt(Question question, TryItChecks sheet) {
        // With flows, the sheet already says that its loads ignore all routes.
        question.study.transport().ifPresent(any -> sheet.leftOut(WasteDemand.LEFT_OUT));
    }
}
