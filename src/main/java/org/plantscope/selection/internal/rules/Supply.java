package org.plantscope.selection.internal.rules;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.plantscope.selection.Haulage;
import org.plantscope.selection.Remedy;
import org.plantscope.selection.RuleKind;
import org.plantscope.selection.internal.arithmetic.PlanCheck;
import org.plantscope.selection.internal.model.Constraints;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.study.Source;
import org.plantscope.study.Study;
import org.plantscope.study.Transport;

/** In the article's transport, a source sends no more than it has. */
final class Supply implements RuleType {
    @Override
    public Stream<Rule> rulesOf(Question question) {
        return question.study.transport().stream()
                .flatMap(any -> question.sources().stream())
                .map(source -> Rule.of(RuleKind.SUPPLY, question, source.name()));
    }

    @Override
    public Traits traits() {
        return new Traits(Traits.SetFor.STUDY, false, Traits.InYourPlan.ALWAYS, Traits.AsRemedy.USUAL);
    }

    @Override
    public void constrain(Rule rule, Constraints constraints) {
        Question question = rule.question();
        double supply = question.source(rule.subject()).supply();
        double size = question.yardstick(supply, WasteDemand.demand(question.study));
        constraints.add(plans -> plans.require(
                "supply " + rule.subject(),
                plans.haulage()
                        .orElseThrow()
                        .sentBy(rule.subject())
                        .times(1 / size)
                        .atMost(supply / size)));
    }

    @Override
    public boolean holds(Rule rule, PlanCheck plan) {
        Haulage.SourceUse use = plan.use(rule.subject());
        return PlanCheck.atMost(use.sent(), use.source().supply());
    }

    @Override
    public List<String> names(Rule rule) {
        return List.of("Supply: " + rule.subject());
    }

    @Override
    public String clause(List<Rule> rules) {
        return "the Supply of " + RuleWords.subjects(rules);
    }

    @Override
    public String breach(List<Rule> broken, PlanCheck plan) {
        return RuleWords.breaks(broken);
    }

    @Override
    public Function<List<Rule>, Remedy.Edit> ease(List<Rule> alike, Easing search) {
        return LimitedFigure.ease(
                alike,
                search,
                (plans, rule) ->
                        WasteDemand.hauled(plans, 1, route -> route.source().equals(rule.subject())));
    }

    @Override
    public Study edited(Study study, Remedy.Edit edit) {
        Transport transport = study.transport().orElseThrow();
        List<Source> sources = Edits.replaced(
                transport.sources(),
                source -> source.name().equals(edit.subject()),
                source -> new Source(source.name(), edit.value().orElseThrow()));
        return Edits.withTransport(study, sources, transport.routes(), transport.shortfallPenalty());
    }

    @Override
    public Stream<String> instructions(Question question, List<Remedy.Edit> edits) {
        return edits.stream()
                .map(edit -> "raise the Supply of %s to %s"
                        .formatted(edit.subject(), RuleWords.amount(edit, WasteDemand.demand(question.study))));
    }

    @Override
    public void tryIt(Question question, TryItChecks sheet) {
        question.study.transport().ifPresent(any -> sheet.leftOut(WasteDemand.LEFT_OUT));
    }
}
