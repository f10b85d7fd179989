package org.plantscope.selection;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plantscope.selection.internal.arithmetic.PlanArithmetic;
import org.plantscope.selection.internal.arithmetic.PlanCheck;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.selection.internal.rules.Rule;
import org.plantscope.selection.internal.rules.RuleWords;
import org.plantscope.study.Aim;
import org.plantscope.study.Goal;
import org.plantscope.study.Route;
import org.plantscope.study.Study;
import org.plantscope.study.Threshold;
import org.plantscope.testing.StudyBuilder;

class PlanCheckTest {
    private final Study study = StudyBuilder.fuelPowerNox("Demand")
            .plant("A", 1, 5, 1, 10)
            .plant("B", 9, 5, 1, 10)
            .plant("C", 2, 1, 1, 10)
            .minPlants(2)
            .maxPlants(2)
            .keepOpen("A")
            .close("C")
            .goal("NOx", Aim.AT_MOST, 1, Goal.Scope.BENCHMARK)
            .threshold("Enough", Threshold.Scope.TOTAL, "Power", Aim.AT_LEAST, 10)
            .source("Town", 25)
            .route(new Route("Town", "A", 1, 0, 5, OptionalDouble.of(12)))
            .route("Town", "B", 1)
            .route("Town", "C", 1)
            .build();
    private final Question question = new Question(study, study.scenarios().get(0), plant -> 1);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            AB  | A | 10 | 10 | 0  | true  |
            A   | A | 10 | 0  | 0  | false | Min plants, Enough
            ABC | A | 10 | 10 | 10 | false | Max plants, Close: C, Supply: Town
            BC  | C | 0  | 10 | 10 | false | Enough, Keep open: A, Close: C
            AB  | B | 10 | 10 | 0  | false | Reference plant
            AB  | A | 10 | 9  | 0  | false | Waste demand: B
            AB  | A | 13 | 10 | 0  | false | Route limits: A
            AB  | C | 10 | 10 | 0  | false |
            AB  | A | 10 | 10 | 1  | false |
            """)
    void eachBrokenRuleIsCaught(
            String open, String blend, double toA, double toB, double toC, boolean passes, String broken) {
        List<Route> routes = study.transport().orElseThrow().routes();
        Plan plan = PlanArithmetic.plan(
                question,
                question.plants.stream()
                        .filter(plant -> open.contains(plant.name()))
                        .toList(),
                Map.of(question.plant(blend), 1.0),
                Stream.of(
                                new Shipment(routes.get(0), toA),
                                new Shipment(routes.get(1), toB),
                                new Shipment(routes.get(2), toC))
                        .filter(shipment -> shipment.quantity() > 0)
                        .toList());
        PlanCheck check = new PlanCheck(question, plan);
        List<Rule> rules = Rule.allOf(question);

        assertThat(check.isSound() && rules.stream().allMatch(rule -> rule.holds(check)))
                .isEqualTo(passes);
        assertThat(String.join(
                        ", ",
                        RuleWords.names(rules.stream()
                                .filter(rule -> !rule.holds(check))
                                .toList())))
                .isEqualTo(Objects.toString(broken, ""));
    }
}
