package org.plantscope.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plantscope.report.NeedsFixingWorkbook;
import org.plantscope.study.Flows;
import org.plantscope.study.Plant;
import org.plantscope.study.Problem;
import org.plantscope.study.Role;
import org.plantscope.study.Study;
import org.plantscope.study.Upgrade;
import org.plantscope.workbook.internal.StudyReader;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Entry.Kind;
import org.plantscope.workbook.table.Figure;
import org.plantscope.workbook.table.Findings;
import org.plantscope.workbook.table.Grid;
import org.plantscope.workbook.table.GridReader;
import org.plantscope.workbook.table.Line;
import org.plantscope.workbook.table.Notation;
import org.plantscope.workbook.table.NumberColumn;

/** Whatever is sent ends in a sound study or a named problem. Set -Dfuzz to multiply the number of trials. */
class FuzzTest {
    private static final int SCALE = Integer.getInteger("fuzz", 1);
    private static final List<String> PIECES = List.of(
            "0",
            "1",
            "7",
            "234",
            "000",
            ",",
            ".",
            " ",
            "'",
            "-",
            "+",
            "e",
            "E9",
            "%",
            "£",
            "€",
            "(",
            ")",
            "<",
            "t",
            ";",
            "\n",
            "\u00A0",
            "²",
            "٣",
            "\uD83D",
            "Total",
            "Avon",
            "2024",
            "Q",
            "/",
            "Period",
            "Plant",
            "leave out",
            "candidate",
            "Format version",
            "Social weight",
            "none",
            "never",
            "now",
            "close",
            "?",
            "*",
            "\"");
    private static final double[] NUMBERS = {0, -0.0, 1, -1, 0.5, 3, 2024, 1e-320, 1e-90, 1e90, 1e308, 3e9};

    private final Random random = new Random(5);

    @Test
    void anyTextIsANumberMadeOfItsOwnDigitsOrAnError() {
        int read = 0;
        for (int trial = 0; trial < 50_000 * SCALE; trial++) {
            String typed = text(17);
            Entry entry = Entry.blank("Sheet", 0, 0).withText(Kind.TEXT, typed);
            Findings findings = new Findings();
            Optional<Figure> figure = new NumberColumn(List.of(entry), true, Notation.UNKNOWN, findings)
                    .read(entry, List.of("t"), () -> "Enter a number.");
            assertThat(findings.hasErrors()).as(typed).isEqualTo(figure.isEmpty());
            if (figure.isPresent() && !typed.matches("(?is).*e.*")) {
                read++;
                String shown =
                        entry.withNumber(Kind.NUMBER, figure.get().shown()).shown();
                assertThat(significantDigits(shown)).as(typed).isEqualTo(significantDigits(typed));
            }
        }
        assertThat(read).isGreaterThan(1000);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anyTableIsASoundStudyOrNamedProblems(boolean withFlows) {
        Sample sample = withFlows ? FlowSamples.withFutures() : Sample.full().set("Measures!B6", "input");
        sample.set("Measures!E1", "Fixed", "yes")
                .sheet(
                        "Worth",
                        "Measure | In units of | At least | At most",
                        (withFlows ? "Capacity" : "Budget") + " | Waste | 0.5 | 2");
        XSSFWorkbook workbook = (XSSFWorkbook) sample.workbook;
        List<InputSheet> sheets = Stream.of(InputSheet.values())
                .filter(sheet -> withFlows || !sheet.isForFlows())
                .toList();
        Map<InputSheet, Grid> clean = new EnumMap<>(InputSheet.class);
        for (InputSheet sheet : sheets) {
            clean.put(
                    sheet,
                    new GridReader(workbook, Map.of()).read(workbook.getSheet(sheet.title()), 99, new Findings()));
        }
        int studies = 0;
        for (int trial = 0; trial < 2000 * SCALE; trial++) {
            Map<InputSheet, Grid> grids = new EnumMap<>(clean);
            for (int change = random.nextInt(5); change >= 0; change--) {
                grids.compute(pick(sheets), (sheet, grid) -> mangled(grid));
            }
            Findings findings = new Findings();
            Optional<Study> study = new StudyReader(grids, findings).read();
            assertSound(study, findings.problems());
            studies += study.isPresent() ? 1 : 0;
        }
        assertThat(studies).isBetween(100 * SCALE, 1900 * SCALE);
    }

    @Test
    void anyFileIsASoundStudyOrAWorkbookOfProblems() throws IOException {
        byte[] xlsx = Sample.full().bytes();
        List<byte[]> files = List.of(
                xlsx,
                new Sample(new HSSFWorkbook()).filled().bytes(),
                "Plant;Waste;Power\nAvon;1,5;2\n\"Brent\";3;4\nEden;5;6\n".getBytes(StandardCharsets.UTF_8));
        for (int trial = 0; trial < 120 * SCALE; trial++) {
            byte[] content = pick(files).clone();
            if (trial % 2 == 0) {
                Parts parts = new Parts(xlsx);
                content = parts.change(pick(List.copyOf(parts.byName.keySet())), this::withAnotherValue)
                        .bytes();
            } else {
                for (int change = random.nextInt(3); change >= 0; change--) {
                    content[random.nextInt(content.length)] = (byte) random.nextInt();
                }
            }
            Submission submission = Sample.read(content);
            assertSound(submission.study(), submission.problems());
            byte[] answer = submission.study().isPresent()
                    ? new Sample(submission.workbook()).bytes()
                    : NeedsFixingWorkbook.write(submission);
            assertThat(answer).startsWith('P', 'K');
        }
    }

    private static void assertSound(Optional<Study> result, List<Problem> problems) {
        assertThat(problems.stream().anyMatch(Problem::isError)).isEqualTo(result.isEmpty());
        assertThat(problems)
                .allMatch(problem -> problem.message().matches("(?s).+[.?]")
                        && !problem.message().matches("(?s).*(Exception|null|NaN).*"));
        result.ifPresent(study -> {
            List<String> names = study.plants().stream().map(Plant::name).toList();
            assertThat(names).doesNotHaveDuplicates().doesNotContain("");
            assertThat(study.existingPlants()).isNotEmpty();
            assertThat(study.measures(Role.INPUT)).isNotEmpty();
            assertThat(study.measures(Role.GOOD_OUTPUT)).isNotEmpty();
            assertThat(study.toString()).doesNotContain("NaN", "Infinity", "name=, role", "name=, measure");
            study.plants()
                    .forEach(plant -> assertThat(study.measures())
                            .allMatch(measure -> plant.value(measure) >= 0 || measure.role() == Role.OTHER));
            study.scenarios()
                    .forEach(scenario ->
                            assertThat(names).containsAll(scenario.keepOpen()).containsAll(scenario.close()));
            assertThat(study.settings().worth())
                    .allMatch(limit -> limit.measure().role()
                                    == limit.inUnitsOf().role()
                            && limit.atLeast().orElse(0) <= limit.atMost().orElse(Double.POSITIVE_INFINITY));
            study.flows().ifPresent(flows -> assertSound(study, flows));
            study.transport()
                    .ifPresent(transport -> assertThat(transport.routes())
                            .allMatch(route -> names.contains(route.plant())
                                    && route.min() <= route.max().orElse(route.min())));
        });
    }

    private static void assertSound(Study study, Flows flows) {
        Map<String, Plant> plants = study.plants().stream().collect(Collectors.toMap(Plant::name, plant -> plant));
        assertThat(plants.values()).allMatch(plant -> plant.value(flows.treated()) > 0);
        assertThat(flows.network().usualSupply()).isPositive();
        assertThat(flows.minimumLoad()).isBetween(0.0, 1.0);
        assertThat(flows.network().routes())
                .allMatch(route -> plants.containsKey(route.plant()) && route.costPerUnit() >= 0)
                .extracting(route -> List.of(route.source(), route.plant()))
                .doesNotHaveDuplicates();
        for (Upgrade upgrade : flows.upgrades()) {
            Plant after = upgrade.appliedTo(plants.get(upgrade.plant()));
            assertThat(study.scoredMeasures()).allMatch(measure -> after.value(measure) >= 0);
            assertThat(upgrade.changes()).doesNotContainKey(flows.treated().name());
        }
        assertThat(study.scenarios().stream().flatMap(scenario -> scenario.commitments().stream()))
                .allMatch(commitment -> plants.containsKey(commitment.plant())
                        && (commitment.notBefore().isPresent()
                                || commitment.by().isPresent()));
        assertThat(study.scenarios().stream()
                        .flatMapToDouble(scenario -> scenario.likelihood().stream())
                        .sum())
                .isCloseTo(study.futures().isEmpty() ? 0 : 1, within(1e-9));
        assertThat(study.scenarios().stream().flatMap(scenario -> scenario.years().stream()))
                .allMatch(year -> year.length() > 0
                        && year.terms().wasteShare() > 0
                        && year.terms().minPlants() <= year.terms().maxPlants().orElse(Integer.MAX_VALUE));
    }

    /** Drops a row, or drops, copies or overwrites a cell. */
    private Grid mangled(Grid grid) {
        List<Line> lines = new ArrayList<>(grid.lines());
        if (lines.isEmpty()) {
            return grid;
        }
        int index = random.nextInt(lines.size());
        Line line = lines.remove(index);
        Entry place = Entry.blank(
                grid.sheet(), line.row(), random.nextInt(line.entries().size() + 2));
        Entry other = pick(pick(grid.lines()).entries());
        Entry changed = switch (random.nextInt(5)) {
            case 0 -> place;
            case 1 ->
                place.withNumber(pick(List.of(Kind.NUMBER, Kind.PERCENT)), NUMBERS[random.nextInt(NUMBERS.length)]);
            case 2 -> place.withNumber(other.kind(), other.number()).withText(other.kind(), other.text());
            default ->
                place.withText(
                        pick(List.of(Kind.TEXT, Kind.TEXT, Kind.DATE, Kind.UNREADABLE)),
                        "x".repeat(random.nextInt(2)) + text(PIECES.size()) + "1".repeat(random.nextInt(2)));
        };
        List<Entry> entries = IntStream.range(0, 20)
                .mapToObj(column -> column == place.column() ? changed : line.at(column))
                .filter(entry ->
                        !entry.isBlank() && (!entry.isText() || !entry.shown().isEmpty()))
                .toList();
        if (!entries.isEmpty() && random.nextInt(8) > 0) {
            Set<Line.Trait> traits = random.nextInt(4) == 0 ? Set.of(pick(List.of(Line.Trait.values()))) : Set.of();
            lines.add(index, new Line(grid.sheet(), line.row(), entries, traits));
        }
        return new Grid(grid.sheet(), lines);
    }

    /** Keeps the XML well-formed, so that the damage gets past the parser. */
    private String withAnotherValue(String xml) {
        String[] pieces = xml.split("(?<==\")|(?<=<v>)", -1);
        int index = random.nextInt(pieces.length);
        pieces[index] = pieces[index].replaceFirst(
                "^[^\"<]*", pick(List.of("", "-1", "99999999999", "x", "A0", "e", "s", "d", "ZZZZ1", "7")));
        return String.join("", pieces);
    }

    private String text(int kinds) {
        return random.ints(1 + random.nextInt(kinds == PIECES.size() ? 3 : 5), 0, kinds)
                .mapToObj(PIECES::get)
                .collect(Collectors.joining());
    }

    private static String significantDigits(String number) {
        return number.replaceAll("\\D", "").replaceAll("^0+|0+$", "");
    }

    private <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }
}
