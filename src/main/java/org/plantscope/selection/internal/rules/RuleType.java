package org.plantscope.selection.internal.rules;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.plantscope.selection.Remedy;
import org.plantscope.selection.RuleKind;
import org.plantscope.selection.internal.arithmetic.PlanCheck;
import org.plantscope.selection.internal.model.Constraints;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.study.Study;

/** All that Plantscope knows of one kind of rule. A new kind does not compile until it answers each of these. */
public sealed interface RuleType
        permits PlantCount,
                ThresholdRule,
                PlantList,
                ReferencePlant,
                WasteDemand,
                Supply,
                RouteLimits,
                WasteToTreat,
                MinimumLoad,
                OutletLimit,
                CommittedDate,
                NoOtherChanges {
    static RuleType of(RuleKind kind) {
        return switch (kind) {
            case MIN_PLANTS -> PlantCount.LEAST;
            case MAX_PLANTS -> PlantCount.MOST;
            case THRESHOLD -> new ThresholdRule();
            case KEEP_OPEN -> PlantList.KEEP_OPEN;
            case CLOSE -> PlantList.CLOSE;
            case REFERENCE_PLANT -> new ReferencePlant();
            case WASTE_DEMAND -> new WasteDemand();
            case SUPPLY -> new Supply();
            case ROUTE_LIMITS -> new RouteLimits();
            case WASTE_TO_TREAT -> new WasteToTreat();
            case MINIMUM_LOAD -> new MinimumLoad();
            case OUTLET_LIMIT -> new OutletLimit();
            case NOT_BEFORE -> CommittedDate.NOT_BEFORE;
            case BY -> CommittedDate.BY;
            case OTHER_CHANGES -> new NoOtherChanges();
        };
    }

    /** The rules of this kind that the scenario has. */
    Stream<Rule> rulesOf(Question question);

    Traits traits();

    /** The rule as the solver sees it. */
    void constrain(Rule rule, Constraints constraints);

    /** The rule in plain arithmetic. It must share no sum with {@link #constrain}, which it is there to check. */
    boolean holds(Rule rule, PlanCheck plan);

    /** As the workbook names it. */
    List<String> names(Rule rule);

    /** What these rules of one scenario ask, to follow "No plan can meet this rule:". */
    String clause(List<Rule> rules);

    /** How a plan that the planner chose breaks these rules of one scenario. */
    String breach(List<Rule> broken, PlanCheck plan);

    /**
     * Draws the search as near as it can to one rule, which is given in each of its years.
     *
     * @return what makes the edit, from those of the rules that the search's last plan still breaks
     */
    Function<List<Rule>, Remedy.Edit> ease(List<Rule> alike, Easing search);

    /** The future for which the planner would edit the rule; empty for all of them. */
    default Optional<String> editedFor(Rule rule) {
        return rule.future();
    }

    /** The study as the planner would change it. */
    Study edited(Study study, Remedy.Edit edit);

    /** How to make these edits, without a capital or a full stop. */
    Stream<String> instructions(Question question, List<Remedy.Edit> edits);

    /** Tells Try it how to check the scenario's rules of this kind, or that it cannot. */
    void tryIt(Question question, TryItChecks sheet);
}
