package org.plantscope.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.plantscope.analysis.ModelExport;
import org.plantscope.analysis.Results;
import org.plantscope.study.Aim;
import org.plantscope.study.Goal;
import org.plantscope.study.PlanFor;
import org.plantscope.study.Scenario;
import org.plantscope.study.Study;
import org.plantscope.testing.Programs;
import org.plantscope.testing.Studies;
import org.plantscope.testing.StudyBuilder;

class AuditModelsTest {
    @TempDir
    Path folder;

    static LongStream seeds() {
        return Studies.seeds(20);
    }

    static LongStream fewerSeeds() {
        return Studies.seeds(6);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void glpkAndCbcGetTheSameGoalMiss(long seed) throws Exception {
        assertOtherSolversAgree(Studies.run(RandomScenario.of(seed)));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void glpkAndCbcGetTheSameOptimumWithFlows(long seed) throws Exception {
        assertOtherSolversAgree(Studies.run(RandomFlows.of(seed)));
    }

    @ParameterizedTest
    @MethodSource("fewerSeeds")
    void glpkAndCbcGetTheSameOptimumForTheOnePlan(long seed) throws Exception {
        PlanFor planFor = PlanFor.values()[(int) (seed % 3)];
        Results results = Studies.run(RandomFutures.planningFor(RandomFutures.of(seed), planFor));
        OnePlan plan = results.onePlan().orElseThrow();
        List<Double> expected = plan.hasPlan() && plan.stages().isEmpty()
                ? List.of(plan.mean(future -> future.plan().orElseThrow().changes()))
                : plan.stages().stream().map(stage -> optimum(stage, planFor)).toList();

        assertOtherSolversReach(
                expected,
                ModelExport.write(results, folder).stream()
                        .filter(file -> file.getFileName().toString().contains("One-plan"))
                        .toList(),
                true);
    }

    @Test
    void anyNameGivesAReadableFileThatOtherSolversAccept() throws Exception {
        Study study = StudyBuilder.fuelPowerNox()
                .plant("Malmö Öst", 1, 9, 2)
                .plant("Malmo Ost", 1, 8, 3)
                .plant("東京", 1, 7, 4)
                .plant("大阪", 1, 6, 5)
                .plant("1e5 >= \\\n" + "x".repeat(300), 1, 5, 6)
                .minPlants(3)
                .goal("NOx", Aim.AT_MOST, 6, Goal.Scope.TOTAL)
                .build();
        Scenario base = study.scenarios().get(0);
        Results results = Studies.run(study.withScenarios(List.of(new Scenario(
                "../CON: a\nEnd", 3, base.maxPlants(), Set.of(), Set.of(), base.weights(), base.goals(), List.of()))));

        assertOtherSolversAgree(results);
        assertThat(folder.resolve("01-CON-a-End.lp"))
                .content()
                .contains("open_Malmo_Ost", "open_Malmo_Ost_1", "goal_NOx_goal:", "min_plants:");
    }

    private void assertOtherSolversAgree(Results results) throws Exception {
        List<Path> files = ModelExport.write(results, folder);
        ScenarioResult result = results.scenarios().get(0);
        List<Double> expected = result.goalMiss().isEmpty()
                ? result.plan().stream().map(plan -> (double) plan.changes()).toList()
                : result.goalMiss().stream()
                        .map(least -> optimum(result, least))
                        .toList();

        assertOtherSolversReach(expected, files, results.study().flows().isPresent());
    }

    private void assertOtherSolversReach(List<Double> expected, List<Path> files, boolean hasFlows) throws Exception {
        assertThat(files).hasSize(Math.max(1, expected.size()));
        for (int index = 0; index < files.size(); index++) {
            Programs.run(folder, "glpsol", "--lp", files.get(index).toString(), "-o", "glpk.txt");
            Programs.run(folder, "cbc", files.get(index).toString(), "solve", "solution", "cbc.txt");
            String glpk = Files.readString(folder.resolve("glpk.txt"));
            String cbc = Files.readString(folder.resolve("cbc.txt"));
            if (expected.isEmpty()) {
                assertThat(glpk).contains("INTEGER EMPTY");
                assertThat(cbc).containsIgnoringCase("infeasible");
            } else {
                double least = expected.get(index);
                // A later priority gains from the tolerance on the earlier ones, which the plan itself does not spend.
                double tolerance = (index > 0 && hasFlows ? 1e-4 : 1e-5) * Math.max(1, Math.abs(least));
                assertThat(number(glpk, "INTEGER OPTIMAL\\s+Objective: +\\S+ = (\\S+)"))
                        .isCloseTo(least, within(tolerance));
                assertThat(number(cbc, "^Optimal - objective value (\\S+)")).isCloseTo(least, within(tolerance));
            }
        }
    }

    /** The model of a most goal minimises its result with the sign reversed. */
    private static double optimum(ScenarioResult result, LeastMiss least) {
        return result.plan().orElseThrow().goals().stream()
                .filter(goal -> goal.goal().priority() == least.priority()
                        && !goal.goal().aim().hasTarget())
                .mapToDouble(goal -> goal.goal().aim() == Aim.MOST ? -goal.result() : goal.result())
                .findFirst()
                .orElse(least.miss());
    }

    private static double optimum(OnePlan.Stage stage, PlanFor planFor) {
        double sign = stage.goal().map(FuturesChecks::sign).orElse(1.0);
        return switch (planFor) {
            case AVERAGE -> sign * stage.mean();
            case WORST_CASE -> sign * stage.worst();
            case LEAST_REGRET -> stage.regret().orElseThrow();
        };
    }

    private static double number(String text, String pattern) {
        Matcher matcher = Pattern.compile(pattern).matcher(text);
        assertThat(matcher.find()).as(text).isTrue();
        return Double.parseDouble(matcher.group(1));
    }
}
