package org.plantscope.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plantscope.study.Aim;
import org.plantscope.study.Aspect;
import org.plantscope.study.AspectWeights;
import org.plantscope.study.ExtraScore;
import org.plantscope.study.Goal;
import org.plantscope.study.Measure;
import org.plantscope.study.Plant;
import org.plantscope.study.Problem;
import org.plantscope.study.Reference;
import org.plantscope.study.ReturnsToScale;
import org.plantscope.study.Role;
import org.plantscope.study.Route;
import org.plantscope.study.Scenario;
import org.plantscope.study.Settings;
import org.plantscope.study.Source;
import org.plantscope.study.Status;
import org.plantscope.study.Study;
import org.plantscope.study.Threshold;
import org.plantscope.study.Transport;
import org.plantscope.testing.Shared;
import org.plantscope.workbook.Sample.Formatted;
import org.plantscope.workbook.template.Template;

class SubmissionTest {
    private static final Measure WASTE = new Measure("Waste", Role.INPUT, "t");
    private static final Measure POWER = new Measure("Power", Role.GOOD_OUTPUT, "MWh");
    private static final Measure NOX = new Measure("NOx", Role.EMISSION, "t");
    private static final Measure AVAILABILITY = new Measure("Availability", Role.OTHER, "%");
    private static final Measure BUDGET = new Measure("Budget", Role.OTHER, "£");

    private final Study study = Sample.full().study();

    @Test
    void plantsAndMeasuresComeInThePlannersOrder() {
        assertThat(study.measures()).containsExactly(WASTE, POWER, NOX, AVAILABILITY, BUDGET);
        assertThat(study.plants())
                .extracting(Plant::name, Plant::status)
                .containsExactly(
                        tuple("Avon", Status.OPERATING),
                        tuple("Brent", Status.KEEP_OPEN),
                        tuple("Café Nord", Status.OPERATING),
                        tuple("Derwent", Status.OPERATING),
                        tuple("Eden", Status.CANDIDATE));
        assertThat(study.plants().get(0).values())
                .isEqualTo(Map.of("Waste", 120e3, "Power", 61000.5, "NOx", 95.25, "Availability", 85.0, "Budget", 9e5));
        assertThat(study.history()).isEmpty();
    }

    @Test
    void eachScenarioCarriesItsOwnOverrides() {
        Goal cleanAir = new Goal("Clean air", NOX, Aim.AT_MOST, 600, Goal.Scope.TOTAL, 2, Aspect.ENVIRONMENTAL, 1);
        Goal blend = new Goal("Best blend", POWER, Aim.AT_LEAST, 150e3, Goal.Scope.BENCHMARK, 1, Aspect.FINANCIAL, 2);
        Optional<String> supply = Optional.of("supply");
        Threshold power = new Threshold("Enough power", POWER, Threshold.Scope.TOTAL, Aim.AT_LEAST, 400e3, supply);
        Threshold run = new Threshold("Well run", AVAILABILITY, Threshold.Scope.AVERAGE, Aim.AT_LEAST, 86, supply);

        assertThat(study.scenarios())
                .containsExactly(
                        new Scenario(
                                "Today",
                                1,
                                OptionalInt.empty(),
                                Set.of(),
                                Set.of(),
                                AspectWeights.ALL_ONE,
                                List.of(cleanAir, blend),
                                List.of(power, run)),
                        new Scenario(
                                "Fewer",
                                2,
                                OptionalInt.of(3),
                                Set.of("Avon", "Café Nord"),
                                Set.of("Derwent"),
                                new AspectWeights(0.5, 0.25, 0.25),
                                List.of(cleanAir.withTarget(450.5), blend),
                                List.of(power.withValue(250e3), run)));
    }

    @Test
    void transportAndSettingsAreRead() {
        Transport transport = study.transport().orElseThrow();
        assertThat(transport.sources()).containsExactly(new Source("North", 800e3), new Source("South", 650e3));
        assertThat(transport.routes())
                .hasSize(5)
                .startsWith(
                        new Route("North", "Avon", 7.5, 20e3, 5000, OptionalDouble.of(150e3)),
                        new Route("North", "Brent", 6.25, 0, 0, OptionalDouble.empty()));
        assertThat(transport.demand()).isEqualTo(WASTE);
        assertThat(transport.budget()).contains(BUDGET);
        assertThat(transport.shortfallPenalty()).hasValue(0.5);
        assertThat(study.settings())
                .isEqualTo(new Settings(
                        ReturnsToScale.VARIABLE,
                        new Reference.Named("Brent"),
                        Duration.ofSeconds(30),
                        Set.of(ExtraScore.RADIAL, ExtraScore.SLACKS_BASED),
                        OptionalDouble.of(0.05)));
    }

    @Test
    void rulesOrRoutesWithoutAScenarioGiveBase() {
        assertThat(Sample.scoresOnly().study().scenarios()).isEmpty();
        assertThat(Sample.scoresOnly().study().settings()).isEqualTo(Settings.DEFAULTS);
        for (Sample sample : List.of(
                Sample.full().without("Scenarios", "Goals", "Thresholds"),
                Sample.full().without("Scenarios", "Goals", "Routes", "Sources", "Settings"),
                Sample.full().without("Scenarios", "Thresholds", "Routes", "Sources", "Settings"))) {
            assertThat(sample.study().scenarios()).extracting(Scenario::name).containsExactly("Base");
        }
    }

    @Test
    void weightsInSettingsServeTheScenariosThatGiveNone() {
        Study weighted = Sample.full()
                .set("Settings!A10", "Environmental weight", "Financial weight", "Social weight")
                .set("Settings!B10", "60%", new Formatted(0.4, "0%"), 0)
                .study();
        assertThat(weighted.scenarios())
                .extracting(Scenario::weights)
                .containsExactly(new AspectWeights(0.6, 0.4, 0), new AspectWeights(0.5, 0.25, 0.25));
    }

    @Test
    void rulesThatMerelyCannotBeMetAreLeftToTheSolver() {
        Study impossible = Sample.full()
                .set("Scenarios!C2", 99)
                .set("Scenarios!B3", 1)
                .set("Scenarios!C3", 0)
                .study();
        assertThat(impossible.scenarios()).extracting(Scenario::minPlants).containsExactly(99, 0);
    }

    @Test
    void aPlantThatIsLeftOutNeedsNoFiguresAndTakesItsRoutesAlong() {
        Study rest = Sample.full()
                .set("Plants!G6", "Leave Out")
                .set("Plants!D6", "n/a")
                .clear("Routes!C6")
                .studyWarning("Plants!G6", "Left out of every score, total and plan: Eden.");
        assertThat(rest.plants()).isEqualTo(study.plants().subList(0, 4));
        assertThat(rest.transport().orElseThrow().routes()).hasSize(4);
    }

    @Test
    void dataUncertaintyAndTimeLimitAreReadAsPeopleWriteThem() {
        for (Object five : List.of(5, "5", "5%", "± 5 %", "+/-5%", new Formatted(0.05, "0.0%"))) {
            assertThat(Sample.full().set("Settings!B9", five).study().settings().dataUncertainty())
                    .hasValue(0.05);
        }
        for (Sample twoMinutes : List.of(
                Sample.full().set("Settings!B7", "120 s"),
                Sample.full().set("Settings!B7", "2 min"),
                Sample.full().row("Settings!A7", "Time limit (minutes) | 2"))) {
            assertThat(twoMinutes.study().settings().timeLimit()).hasMinutes(2);
        }
    }

    @Test
    void aNewerFormatIsRefusedWithNothingElseSaid() {
        assertThat(Sample.full().row("Settings!A10", "Format version | 1").study())
                .isEqualTo(study);
        Sample.full()
                .row("Settings!A10", "Format version | 2")
                .set("Measures!B2", "a role of the future")
                .fails("Settings!B10", "newer than this Plantscope reads");
    }

    @Test
    void theUnfilledTemplateSaysWhereToStart() {
        List<Problem> problems = Sample.read(Template.blank()).problems();
        assertThat(problems).extracting(Sample::place).containsExactly("Plants!A2", "Measures!A2");
        assertThat(problems.get(0).message()).contains("Enter a row for each plant");
    }

    @ParameterizedTest
    @CsvSource({"benchmark-goals, 26, 10", "regional-totals, 53, 6", "transport, 26, 3", "power-stations, 2454, 0"})
    void realStudiesRaiseNoFalseAlarm(String name, int plants, int scenarios) throws IOException {
        Study real = Sample.studyOf(Sample.read(Files.readAllBytes(Shared.file("cases/" + name + ".xlsx"))));
        assertThat(real.plants()).hasSize(plants);
        assertThat(real.scenarios()).hasSize(scenarios);
    }
}
