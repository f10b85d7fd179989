package org.plantscope.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plantscope.analysis.Analysis;
import org.plantscope.analysis.Results;
import org.plantscope.report.ResultJson;
import org.plantscope.report.ResultWorkbook;
import org.plantscope.report.RunDetails;
import org.plantscope.report.internal.figures.Totals;
import org.plantscope.report.internal.tryit.TryItSheet;
import org.plantscope.report.internal.words.Phrases;
import org.plantscope.report.layout.Book;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Cancellation;
import org.plantscope.study.Choices;
import org.plantscope.study.Measure;
import org.plantscope.study.Plant;
import org.plantscope.study.Progress;
import org.plantscope.study.Scenario;
import org.plantscope.study.Study;
import org.plantscope.testing.LibreOffice;
import org.plantscope.testing.Studies;
import org.plantscope.testing.TriedSheet;

/** Holds the formulas of Try it against the planner's own arithmetic, and against LibreOffice's. */
class TryItPropertiesTest {
    private static final int HERE = 1;
    private static final int RECOMMENDED = 2;

    private record Trial(String name, Results results, Choices choices) {
        Study study() {
            return results.study();
        }

        Plan recommended() {
            return results.recommended().orElseThrow().plan().orElseThrow();
        }
    }

    private static final List<Trial> TRIALS = Studies.seeds(8)
            .boxed()
            .flatMap(seed -> Stream.concat(
                    trial("plain" + seed, RandomScenario.of(seed), seed).stream(),
                    trial("flows" + seed, RandomFlows.of(seed), seed).stream()))
            .toList();

    @Test
    void untouchedItShowsTheRecommendedPlanInEveryYear() throws IOException {
        assertThat(TRIALS).anyMatch(trial -> trial.recommended().years().size() > 1);
        for (Trial trial : TRIALS) {
            for (OptionalInt year : years(trial.recommended())) {
                TriedSheet sheet = new TriedSheet(written(trial, new Choices(Map.of(), Map.of(), year)));
                for (String table : List.of("Measure", "Goal", "Rule")) {
                    for (Row row : sheet.table(table).values()) {
                        if (TriedSheet.value(row.getCell(HERE)) instanceof Double here) {
                            // The solver's loads add up to the waste only to its own precision.
                            assertClose(
                                    here,
                                    row.getCell(RECOMMENDED).getNumericCellValue(),
                                    1e-6,
                                    trial.name + " " + row.getCell(0));
                        }
                    }
                }
                assertThat(TriedSheet.text(sheet.sheet.getRow(1), 0))
                        .as(trial.name)
                        .contains("No rule");
            }
        }
    }

    @Test
    void libreOfficeWorksOutWhatWeDoAfterAnySwitches(@TempDir Path folder) throws Exception {
        List<Path> files = new ArrayList<>();
        for (Trial trial : TRIALS) {
            TriedSheet sheet = new TriedSheet(written(trial, Choices.NONE));
            trial.choices.open().forEach((plant, open) -> sheet.set(plant, open ? "yes" : "no"));
            trial.choices
                    .loads()
                    .forEach((plant, load) ->
                            sheet.table("Plant").get(plant).getCell(3).setCellValue(load));
            trial.choices
                    .year()
                    .ifPresent(year ->
                            sheet.table("Choose").get("Year shown").getCell(1).setCellValue(year));
            files.add(Files.write(folder.resolve(trial.name + ".xlsx"), sheet.saved()));
        }
        LibreOffice.convert("xlsx", folder.resolve("out"), files.toArray(Path[]::new));

        for (Trial trial : TRIALS) {
            Sheet theirs = new TriedSheet(Files.readAllBytes(folder.resolve("out/" + trial.name + ".xlsx"))).sheet;
            List<Cell> formulas = new TriedSheet(written(trial, trial.choices)).formulas();
            assertThat(formulas).hasSizeGreaterThan(20);
            for (Cell ours : formulas) {
                Object found =
                        TriedSheet.value(theirs.getRow(ours.getRowIndex()).getCell(ours.getColumnIndex()));
                String where = trial.name + " " + ours.getAddress() + " " + ours.getCellFormula();
                if (TriedSheet.value(ours) instanceof Double number && found instanceof Double other) {
                    assertClose(other, number, 1e-9, where);
                } else {
                    assertThat(found).as(where).isEqualTo(TriedSheet.value(ours));
                }
            }
        }
    }

    @Test
    void givenTheLoadsOfYourPlanItShowsThatPlansFigures() throws IOException {
        int compared = 0;
        for (Trial trial : TRIALS) {
            Optional<YourPlan> yours = trial.results.yourPlan().filter(TryItPropertiesTest::onlyPlantsDiffer);
            for (int index = 0;
                    yours.isPresent() && index < yours.get().plan().rows().size();
                    index++) {
                Plan row = yours.get().plan().rows().get(index);
                Map<String, Double> loads = row.treatment().stream()
                        .flatMap(treatment -> treatment.loads().stream())
                        .collect(Collectors.toMap(Treatment.Load::plant, Treatment.Load::load));
                Choices choices = new Choices(
                        trial.choices.open(), loads, years(trial.recommended()).get(index));
                TriedSheet sheet = new TriedSheet(written(trial, choices));
                if (row.treatment().isEmpty()
                        || trial.study()
                                                .flows()
                                                .orElseThrow()
                                                .network()
                                                .outlets()
                                                .size()
                                        < 2
                                && !yours.get().leavesWaste()) {
                    assertSameFigures(trial, row, sheet);
                    compared += row.treatment().isPresent() ? 1 : 0;
                }
            }
        }
        assertThat(compared).as("rows with flows").isPositive();
    }

    @Test
    void yourPlanIsTheScenarioWithEveryPlantListedAndBreaksRulesJustWhenThatIsImpossible() {
        Set<Boolean> broken = new HashSet<>();
        for (Trial trial : TRIALS) {
            Scenario scenario = trial.results.recommended().orElseThrow().scenario();
            Set<String> open = names(trial, true);
            if (!scenario.years().isEmpty() || open.isEmpty()) {
                continue;
            }
            YourPlan yours = trial.results.yourPlan().orElseThrow();
            ScenarioResult listed = Studies.run(
                            trial.study().withScenarios(List.of(scenario.withLists(open, names(trial, false)))))
                    .scenarios()
                    .get(0);
            boolean breaks = yours.brokenRules().stream().anyMatch(rule -> !rule.matches("(Keep open|Close): .*"));
            broken.add(breaks);

            assertThat(yours.plan().open()).as(trial.name).isEqualTo(open);
            assertThat(breaks).as(trial.name).isEqualTo(listed.status() == PlanStatus.IMPOSSIBLE);
            for (int goal = 0; goal < listed.goalMiss().size(); goal++) {
                assertClose(
                        yours.result().goalMiss().get(goal).miss(),
                        listed.goalMiss().get(goal).miss(),
                        1e-5,
                        trial.name);
            }
        }
        assertThat(broken).containsExactlyInAnyOrder(true, false);
    }

    @Test
    void aSwitchAgainstACommitmentShowsOnTheSheetAndInYourPlan() throws IOException {
        Set<Boolean> seen = new HashSet<>();
        for (long seed : Studies.seeds(16).toArray()) {
            Optional<Trial> trial = trial("committed" + seed, RandomFutures.committed(seed), seed)
                    .filter(some -> some.results.yourPlan().isPresent());
            if (trial.isEmpty()) {
                continue;
            }
            YourPlan yours = trial.get().results.yourPlan().orElseThrow();
            boolean breaks =
                    yours.brokenRules().stream().anyMatch(rule -> rule.matches("(By|Not before|Other changes).*"));
            Optional<Row> line = Optional.ofNullable(new TriedSheet(written(trial.get(), trial.get().choices))
                    .table("Rule")
                    .get("Commitments"));

            assertThat(TriedSheet.text(new TriedSheet(written(trial.get(), Choices.NONE)).sheet.getRow(1), 0))
                    .contains("No rule");
            if (onlyPlantsDiffer(yours)) {
                assertThat(line.filter(row -> row.getCell(HERE).getNumericCellValue() > 0)
                                .isPresent())
                        .as("%d %s", seed, yours.breaches())
                        .isEqualTo(breaks);
                seen.add(breaks);
            }
        }
        assertThat(seen).containsExactlyInAnyOrder(true, false);
    }

    @Test
    void yourPlanIsAlwaysWrittenAndCountsInNoFigureAcrossScenarios() {
        for (Trial trial : TRIALS) {
            RunDetails run = new RunDetails("1", "Made up.xlsx", "", Instant.EPOCH);
            assertThat(ResultWorkbook.writeAlone(List.of(), trial.results, run)).isNotEmpty();
            assertThat(new String(ResultJson.of(trial.results, List.of(), run), StandardCharsets.UTF_8))
                    .contains("Your plan");
            assertThat(trial.results.shareOpen())
                    .allSatisfy((plant, share) -> assertThat(share)
                            .isEqualTo(trial.recommended().open().contains(plant) ? 1 : 0));
        }
    }

    private static void assertSameFigures(Trial trial, Plan row, TriedSheet sheet) {
        Totals totals = new Totals(trial.results);
        Map<String, Row> measures = sheet.table("Measure");
        double precision = row.treatment().isPresent() ? 1e-6 : 1e-9;
        ToDoubleFunction<Measure> here =
                measure -> measures.get((totals.isRate(measure) ? "Average " : "") + Phrases.labelled(measure))
                        .getCell(HERE)
                        .getNumericCellValue();
        for (Measure measure : Stream.concat(trial.study().measures().stream(), totals.builtIn().stream())
                .toList()) {
            double found = here.applyAsDouble(measure);
            if (measure.name().equals(BuiltIn.NET_COST.label())) {
                found += row.treatment().orElseThrow().total(BuiltIn.HAULAGE_COST)
                        - here.applyAsDouble(trial.study().flows().orElseThrow().measure(BuiltIn.HAULAGE_COST));
            }
            if (!measure.name().startsWith("Haulage")) {
                assertClose(found, totals.under(row, measure).orElse(0), precision, trial.name + " " + measure.name());
            }
        }
        sheet.table("Goal")
                .values()
                .forEach(line -> row.goals().stream()
                        .filter(goal ->
                                TriedSheet.text(line, 0).startsWith(goal.goal().name() + " (")
                                        && TriedSheet.text(line, 6).equals("Exact")
                                        && goal.goal().aim().hasTarget())
                        .forEach(goal -> assertClose(
                                line.getCell(4).getNumericCellValue(),
                                goal.miss(),
                                precision,
                                trial.name + " " + goal)));
        sheet.table("Rule")
                .values()
                .forEach(line -> row.thresholds().stream()
                        .filter(result -> TriedSheet.text(line, 0)
                                        .startsWith(result.threshold().name() + " (")
                                && trial.study()
                                        .builtIn(result.threshold().measure())
                                        .isEmpty())
                        .forEach(result -> {
                            assertClose(
                                    line.getCell(HERE).getNumericCellValue(),
                                    result.result(),
                                    precision,
                                    trial.name + " " + result);
                            assertThat(TriedSheet.text(line, 6).startsWith("Met"))
                                    .as("%s %s", trial.name, result)
                                    .isEqualTo(result.holds());
                        }));
    }

    /** The sheet keeps the recommended upgrades, and Your plan may choose others. */
    private static boolean onlyPlantsDiffer(YourPlan yours) {
        Set<String> off = yours.switched().stream()
                .filter(yours.recommendedPlan()::isOpen)
                .map(Plant::name)
                .collect(Collectors.toSet());
        Function<Plan, List<Step>> upgrades = plan -> plan.steps().stream()
                .filter(step -> step.kind() == Step.Kind.UPGRADE && !off.contains(step.plant()))
                .toList();
        return upgrades.apply(yours.plan()).equals(upgrades.apply(yours.recommendedPlan()));
    }

    private static Optional<Trial> trial(String name, Study study, long seed) {
        Random random = Studies.random(seed);
        return Studies.run(study).recommended().flatMap(ScenarioResult::plan).map(plan -> {
            Map<String, Boolean> open = new HashMap<>();
            Plant certain = study.plants().get(random.nextInt(study.plants().size()));
            study.plants()
                    .forEach(plant -> open.put(
                            plant.name(), plan.isOpen(plant) != (plant.equals(certain) || random.nextInt(5) == 0)));
            List<OptionalInt> years = years(plan);
            Map<String, Double> loads = study.flows()
                    .filter(any -> random.nextBoolean())
                    .map(flows -> Map.of(
                            study.plants().get(0).name(),
                            1.2
                                    * random.nextDouble()
                                    * flows.capacityOf(study.plants().get(0))))
                    .orElse(Map.of());
            Choices choices = new Choices(open, loads, years.get(random.nextInt(years.size())));
            return new Trial(
                    name, Analysis.run(study, choices, Studies.SOLVERS, Progress.NONE, new Cancellation()), choices);
        });
    }

    private static Set<String> names(Trial trial, boolean open) {
        return trial.choices.open().keySet().stream()
                .filter(name -> trial.choices.open().get(name) == open)
                .collect(Collectors.toSet());
    }

    private static List<OptionalInt> years(Plan plan) {
        return plan.years().isEmpty()
                ? List.of(OptionalInt.empty())
                : plan.years().stream()
                        .map(row -> OptionalInt.of(row.year().first()))
                        .toList();
    }

    private static byte[] written(Trial trial, Choices choices) {
        Book book = new Book(new XSSFWorkbook());
        TryItSheet.fill(
                book.add("Try it", ""),
                trial.results,
                new Totals(trial.results),
                trial.results.recommended().orElseThrow(),
                choices);
        return book.save();
    }

    private static void assertClose(double found, double expected, double share, String where) {
        assertThat(found).as(where).isCloseTo(expected, within(share * Math.max(1, Math.abs(expected))));
    }
}
