package org.plantscope.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.plantscope.study.Role;
import org.plantscope.study.Study;

/** Times the whole command on large fleets, beside another copy of Plantscope where one is named. */
final class FleetBenchmark {
    private static final int PLANTS_WITH_GOALS = 500;
    private static final String HEAP = "-Xmx2g";

    private final Path folder;
    private final Command command;
    private final Optional<Command> other;

    FleetBenchmark(Path folder) {
        this.folder = folder;
        command = new Command(folder);
        other = Command.beside(folder);
    }

    void tenfold(Path workbook, Study tenfold) throws Exception {
        double base = Stopwatch.median(3, () -> command.solve(workbook, HEAP));
        Path large = new PlainWorkbook(tenfold).write(folder.resolve("tenfold.xlsx"));
        double ours = Stopwatch.median(3, () -> command.solve(large, HEAP));
        Stopwatch.printAtMost("Whole command at ten times the plants, 2 GB heap", ours, base, 15);
        if (other.isPresent()) {
            Stopwatch.printAtMost(
                    "The same beside the other copy",
                    ours,
                    Stopwatch.once(() -> other.get().solve(large, HEAP)),
                    0.5);
        }
    }

    void totalGoals(Study fleet) throws Exception {
        if (fleet.plants().size() < PLANTS_WITH_GOALS
                || fleet.measures(Role.EMISSION).isEmpty()) {
            return;
        }
        Path workbook = MadeUpStudies.withTotalGoals(fleet, PLANTS_WITH_GOALS).write(folder.resolve("totals.xlsx"));
        double seconds = Stopwatch.once(() -> command.solve(workbook, HEAP));
        List<JsonNode> decisions = decisions(command);
        System.out.printf(
                Locale.ROOT,
                "  Whole command, %d of its plants with total goals, 10 scenarios: %.1f s (target 20 s: %s); %s%n"
                        + "    Of %d decisions, %d are marked firm or on merit; %d of the %d firm ones are priced%n",
                PLANTS_WITH_GOALS,
                seconds,
                seconds <= 20 ? "met" : "MISSED",
                command.statuses(),
                decisions.size(),
                decisions.stream()
                        .filter(each -> is(each, "firm") || is(each, "on merit"))
                        .count(),
                decisions.stream()
                        .filter(each -> is(each, "firm") && each.has("ifReversed"))
                        .count(),
                decisions.stream().filter(each -> is(each, "firm")).count());
        if (other.isPresent()) {
            boolean proven = isProven(command);
            double theirs = Stopwatch.once(() -> other.get().solve(workbook, HEAP));
            System.out.printf(
                    Locale.ROOT,
                    "    The other copy: %.1f s; %s%n",
                    theirs,
                    other.get().statuses());
            if (proven && isProven(other.get())) {
                assertThat(actions(decisions))
                        .as("the plans of the two copies")
                        .isEqualTo(actions(decisions(other.get())));
            }
        }
    }

    private static List<JsonNode> decisions(Command solved) throws IOException {
        return solved.scenarios()
                .valueStream()
                .flatMap(scenario -> scenario.path("decisions").valueStream())
                .toList();
    }

    private static List<String> actions(List<JsonNode> decisions) {
        return decisions.stream().map(each -> each.get("action").asText()).toList();
    }

    private static boolean is(JsonNode decision, String basis) {
        return decision.get("basis").asText().equals(basis);
    }

    private static boolean isProven(Command solved) throws IOException {
        return solved.statuses().keySet().stream().allMatch("optimal"::equals);
    }
}
