package org.plantscope.selection.internal.rules;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.plantscope.selection.Remedy;
import org.plantscope.selection.RuleKind;
import org.plantscope.selection.internal.arithmetic.PlanCheck;
import org.plantscope.selection.internal.model.Constraints;
import org.plantscope.selection.internal.question.OperatingCase;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.study.Aim;
import org.plantscope.study.Study;
import org.plantscope.study.Words;

/** Min plants and Max plants. */
enum PlantCount implements RuleType {
    LEAST("Min plants", Aim.AT_LEAST),
    MOST("Max plants", Aim.AT_MOST);

    private final String label;
    private final Aim side;

    PlantCount(String label, Aim side) {
        this.label = label;
        this.side = side;
    }

    @Override
    public Stream<Rule> rulesOf(Question question) {
        // Without flows, one open plant is needed for a plan to mean anything, so that is no rule of the planner's.
        return question.cases.stream()
                .filter(during -> this == MOST
                        ? during.terms().maxPlants().isPresent()
                        : during.terms().minPlants() > (question.hasFlows() ? 0 : 1))
                .map(during -> Rule.of(this == MOST ? RuleKind.MAX_PLANTS : RuleKind.MIN_PLANTS, question, during));
    }

    @Override
    public Traits traits() {
        return new Traits(Traits.SetFor.YEAR, false, Traits.InYourPlan.PLANT_COUNT, Traits.AsRemedy.USUAL);
    }

    @Override
    public void constrain(Rule rule, Constraints constraints) {
        constraints.add(plans -> plans.require(
                label.toLowerCase(Locale.ROOT) + rule.during().when(),
                this == MOST
                        ? plans.in(rule.during()).figures.openCount().atMost(limit(rule))
                        : plans.in(rule.during()).figures.openCount().atLeast(limit(rule))));
    }

    @Override
    public boolean holds(Rule rule, PlanCheck plan) {
        return side.miss(plan.in(rule.during()).open().size(), limit(rule)) == 0;
    }

    @Override
    public List<String> names(Rule rule) {
        return List.of(label);
    }

    @Override
    public String clause(List<Rule> rules) {
        return RuleWords.inTheirYears(
                rules,
                rule -> this == MOST
                        ? "at most %s open".formatted(Words.count(limit(rule), "plant"))
                        : "at least %s open of the %s"
                                .formatted(
                                        Words.count(limit(rule), "plant"),
                                        Words.exact(rule.question().plants.size())),
                " (" + label + ")");
    }

    @Override
    public String breach(List<Rule> broken, PlanCheck plan) {
        return "%s It has %s."
                .formatted(
                        RuleWords.breaks(broken),
                        Words.exact(plan.in(broken.get(0).during()).open().size()));
    }

    @Override
    public Function<List<Rule>, Remedy.Edit> ease(List<Rule> alike, Easing search) {
        return LimitedFigure.ease(
                alike,
                search,
                (plans, rule) -> List.of(new LimitedFigure(
                        plans.in(rule.during()).figures.openCount(),
                        plan -> plan.in(rule.question(), rule.during()).open().size(),
                        limit(rule),
                        this == MOST ? 1 : -1,
                        1)));
    }

    @Override
    public Study edited(Study study, Remedy.Edit edit) {
        int count = (int) edit.value().orElseThrow();
        return Edits.inTerms(
                study,
                edit,
                terms -> this == MOST
                        ? terms.withPlantCount(terms.minPlants(), OptionalInt.of(count))
                        : terms.withPlantCount(count, terms.maxPlants()));
    }

    @Override
    public Stream<String> instructions(Question question, List<Remedy.Edit> edits) {
        return edits.stream()
                .map(edit -> (this == MOST ? "raise Max plants to %s%s" : "lower Min plants to %s%s")
                        .formatted(Words.exact(edit.value().orElseThrow()), RuleWords.when(question, edit.years())));
    }

    @Override
    public void tryIt(Question question, TryItChecks sheet) {
        if (this == LEAST || rulesOf(question).findAny().isPresent()) {
            sheet.plantCount(
                    label, side, during -> limit(question, during), this == MOST ? " too many open" : " too few open");
        }
    }

    private int limit(Rule rule) {
        return limit(rule.question(), rule.during());
    }

    private int limit(Question question, OperatingCase during) {
        return this == MOST
                ? during.terms().maxPlants().orElse(question.plants.size())
                : during.terms().minPlants();
    }
}
