package org.plantscope.efficiency;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plantscope.study.ExtraScore;
import org.plantscope.study.ReturnsToScale;
import org.plantscope.study.Role;
import org.plantscope.study.Study;
import org.plantscope.testing.SharedTable;
import org.plantscope.testing.Studies;
import org.plantscope.testing.StudyBuilder;

/** Agreement with R's deaR and Benchmarking on public data. The figures and their calls are in peer-figures.txt. */
class PeerFiguresTest {
    private static final double EXACT = 1e-8;

    @ParameterizedTest
    @ValueSource(strings = {"crs", "vrs"})
    void fixedMeasures(String returns) throws IOException {
        assertAgree(
                "fixed-input-illinois-" + returns,
                MoreScores.of(Knowledge.fixed(study("illinois", returns), "x_capital"), Studies.scorer()),
                opinion -> opinion.radialInput().orElseThrow(),
                EXACT);
        assertAgree(
                "fixed-output-hospitals-" + returns,
                MoreScores.of(Knowledge.fixed(study("hospitals", returns), "y_outpatients"), Studies.scorer()),
                opinion -> opinion.radialOutput().orElseThrow(),
                EXACT);
        assertStrict(
                "fixed-emission-incinerators-" + returns, Knowledge.fixed(study("incinerators", returns), "so2_kg"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"crs", "vrs"})
    void worthOfInputsAndOutputs(String returns) throws IOException {
        Study inputs = Knowledge.worth(study("hospitals", returns), "x_capital", "x_labor", 0.5, 2);
        assertStrict("worth-hospitals-" + returns, Knowledge.worth(inputs, "y_outpatients", "y_inpatients", 0.2, 0.5));
    }

    @Test
    void worthOfEmissions() throws IOException {
        assertStrict(
                "worth-incinerators-crs", Knowledge.worth(study("incinerators", "crs"), "so2_kg", "nox_kg", 0.8, 2));
    }

    /** Variable returns are set, and must make no difference. */
    @ParameterizedTest
    @ValueSource(strings = {"illinois", "hospitals", "provinces", "incinerators"})
    void crossEfficiency(String table) throws IOException {
        assertAgree(
                "cross-" + table + "-crs",
                SmallFleetsTest.crossed(study(table, "vrs")),
                opinion -> opinion.crossEfficiency().orElseThrow(),
                EXACT);
    }

    /** Each tolerance is about three times the most that Benchmarking's own figure varies between runs of 2,000 draws. */
    @ParameterizedTest
    @CsvSource({"illinois, crs, 0.003", "illinois, vrs, 0.002", "provinces, crs, 0.025"})
    void theBootstrapWithinItsSamplingError(String table, String returns, double atTheTop) throws IOException {
        List<SecondOpinion.Range> ranges =
                SmallFleetsTest.ranged(study(table, returns), Bootstrap.MOST_DRAWS).opinions().stream()
                        .map(opinion -> opinion.bootstrap().orElseThrow())
                        .toList();

        assertAgree("corrected-" + table + "-" + returns, ranges, SecondOpinion.Range::corrected, 0.005);
        assertAgree("low-" + table + "-" + returns, ranges, SecondOpinion.Range::low, 0.01);
        assertAgree("high-" + table + "-" + returns, ranges, SecondOpinion.Range::high, atTheTop);
    }

    private static void assertStrict(String key, Study study) throws IOException {
        assertAgree(
                key,
                Scores.of(study, Studies.scorer()),
                score -> score.strictEfficiency().orElseThrow(),
                EXACT);
    }

    private static <T> void assertAgree(String key, List<T> ours, ToDoubleFunction<T> figure, double tolerance)
            throws IOException {
        try (InputStream figures = PeerFiguresTest.class.getResourceAsStream("peer-figures.txt")) {
            List<Double> theirs = new String(figures.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> line.startsWith(key + " "))
                    .flatMap(line -> Stream.of(line.split(" ")).skip(1))
                    .map(Double::valueOf)
                    .toList();
            assertThat(ours).as(key).hasSameSizeAs(theirs);
            double worst = IntStream.range(0, ours.size())
                    .mapToDouble(plant -> Math.abs(figure.applyAsDouble(ours.get(plant)) - theirs.get(plant)))
                    .max()
                    .orElseThrow();
            assertThat(worst).as(key).isLessThan(tolerance);
        }
    }

    private static Study study(String table, String returns) throws IOException {
        StudyBuilder study = switch (table) {
            case "illinois" -> published(SharedTable.rows("illinois_electric_plants.csv"));
            case "hospitals" ->
                published(SharedTable.rows("japan_hospitals.csv").subList(0, 60));
            case "provinces" ->
                published(SharedTable.rows("china_provinces_co2_ddf.csv").stream()
                        .filter(row -> row.get("year").equals("2013"))
                        .toList());
            default -> incinerators();
        };
        return study.returns(returns.equals("crs") ? ReturnsToScale.CONSTANT : ReturnsToScale.VARIABLE)
                .moreScores(ExtraScore.RADIAL)
                .scoresOnly();
    }

    private static StudyBuilder published(List<Map<String, String>> rows) {
        return SharedTable.addPlants(SharedTable.measuresOf(rows), rows);
    }

    private static StudyBuilder incinerators() throws IOException {
        StudyBuilder study = new StudyBuilder()
                .measures(Role.INPUT, "nameplate_MW", "heat_input_MJ")
                .measures(Role.GOOD_OUTPUT, "net_generation_MWh")
                .measures(Role.EMISSION, "nox_kg", "so2_kg");
        for (Map<String, String> row : SharedTable.rows("us_wte_egrid2016_clean.csv")) {
            study.plant(
                    row.get("oris_id"),
                    Stream.of("nameplate_MW", "heat_input_MJ", "net_generation_MWh", "nox_kg", "so2_kg")
                            .mapToDouble(column -> SharedTable.number(row, column))
                            .toArray());
        }
        return study;
    }
}
