package org.plantscope.selection;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.plantscope.analysis.Results;
import org.plantscope.efficiency.PlantScore;
import org.plantscope.study.Measure;
import org.plantscope.study.Plant;
import org.plantscope.study.Role;
import org.plantscope.study.Study;
import org.plantscope.study.Upgrade;
import org.plantscope.testing.FlowBuilder;
import org.plantscope.testing.Renamed;
import org.plantscope.testing.Studies;

/** Other names change no rank and no plan, down to its dates and hauls, except between plants equal in every figure. */
class RenamingPropertiesTest {
    static LongStream seeds() {
        return Studies.seeds(40);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void withoutFlows(long seed) {
        assertNamesDecideNothing(RandomScenario.of(seed), seed);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void withFlowsAndYears(long seed) {
        assertNamesDecideNothing(RandomFlows.of(seed), seed);
    }

    /** Hauls that cost alike and rules that count plants leave the most to the tie-breaks. */
    @ParameterizedTest
    @MethodSource("seeds")
    void whereThePlantsAreTheSourcesAndClosuresAreSpreadOverYears(long seed) {
        Random random = Studies.random(seed);
        FlowBuilder study = new FlowBuilder().waste(0.5);
        for (int plant = 0; plant < 4; plant++) {
            study.plant("P" + plant, 4, 8 + random.nextInt(2), 1 + random.nextInt(2), 3, plant)
                    .source("P" + plant, 4);
            for (int from = 0; from < 4; from++) {
                study.route("P" + from, "P" + plant, from == plant ? 0 : 1);
            }
        }
        study.year(2030, terms -> terms.withPlantCount(1, OptionalInt.of(3)))
                .year(2031, terms -> terms.withPlantCount(1, OptionalInt.of(2)));
        assertNamesDecideNothing(study.build(), seed);
    }

    private static void assertNamesDecideNothing(Study drawn, long seed) {
        Random random = Studies.random(seed);
        Study study = withCloseCalls(drawn, random);
        List<String> names = study.plantsByName().stream().map(Plant::name).toList();
        List<String> others = new ArrayList<>(names);
        if (random.nextBoolean()) {
            Collections.reverse(others);
        } else {
            Collections.shuffle(others, random);
        }
        UnaryOperator<String> rename = name -> others.get(names.indexOf(name));

        Results before = Studies.run(study);
        Results after = Studies.run(Renamed.plants(study, rename));

        Map<String, String> now = new HashMap<>();
        for (PlantScore score : before.scores()) {
            String holder = after.scores().stream()
                    .filter(other -> other.rank() == score.rank())
                    .findFirst()
                    .orElseThrow()
                    .plant()
                    .name();
            String wasCalled = names.get(others.indexOf(holder));
            if (!wasCalled.equals(score.plant().name())) {
                assertThat(score.tiedWith()).contains(wasCalled);
                assertThat(facts(study, wasCalled))
                        .isEqualTo(facts(study, score.plant().name()));
            }
            now.put(score.plant().name(), holder);
        }
        assertThat(plan(after, name -> name)).isEqualTo(plan(before, name -> now.getOrDefault(name, name)));
    }

    /** Some plants make no good output, and some copy or double another's scored figures. */
    private static Study withCloseCalls(Study study, Random random) {
        List<Plant> plants = new ArrayList<>();
        for (Plant drawn : study.plants()) {
            Plant plant = drawn;
            int kind = random.nextInt(6);
            for (Measure measure : study.measures()) {
                boolean copies = kind == 0 || (kind <= 2 && measure.role() != Role.OTHER);
                if (copies && !plants.isEmpty()) {
                    plant = plant.with(measure, plants.get(plants.size() - 1).value(measure) * Math.max(1, kind));
                } else if (kind == 3 && measure.role() == Role.GOOD_OUTPUT) {
                    plant = plant.with(measure, 0);
                }
            }
            plants.add(plant);
        }
        return study.withPlants(plants);
    }

    private static List<?> facts(Study study, String name) {
        Plant plant = study.plants().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
        return List.of(
                plant.status(),
                plant.values(),
                study.flows().map(flows -> flows.lifeOf(plant)),
                study.flows().stream()
                        .flatMap(flows -> flows.upgrades().stream())
                        .filter(upgrade -> upgrade.plant().equals(name))
                        .map(Upgrade::cost)
                        .sorted()
                        .toList());
    }

    private static List<String> plan(Results results, UnaryOperator<String> name) {
        ScenarioResult result = results.scenarios().get(0);
        List<String> lines = new ArrayList<>(List.of(result.status().name()));
        result.decisions()
                .forEach(each -> lines.add(name.apply(each.plant().name()) + " " + each.action() + " " + each.basis()));
        List<Plan> rows = result.plan().map(Plan::rows).orElse(List.of());
        for (int row = 0; row < rows.size(); row++) {
            Plan plan = rows.get(row);
            String when = "Row " + row + ": ";
            plan.steps()
                    .forEach(step -> lines.add(when
                            + name.apply(step.plant())
                            + step.kind()
                            + step.year()
                            + step.upgrade().map(Upgrade::cost)));
            plan.blend()
                    .forEach(peer ->
                            lines.add(when + name.apply(peer.name()) + " weighs " + FlowPlans.rounded(peer.weight())));
            plan
                    .treatment()
                    .map(Treatment::shipments)
                    .or(() -> plan.haulage().map(Haulage::shipments))
                    .orElse(List.of())
                    .stream()
                    .filter(each -> FlowPlans.rounded(each.quantity()) > 0)
                    .forEach(each -> lines.add(when + name.apply(each.route().source()) + " to "
                            + name.apply(each.route().plant()) + " " + FlowPlans.rounded(each.quantity())));
        }
        Collections.sort(lines);
        return lines;
    }
}
