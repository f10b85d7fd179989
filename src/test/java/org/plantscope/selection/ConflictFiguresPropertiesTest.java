package org.plantscope.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plantscope.selection.FlowPlans.outlet;
import static org.plantscope.study.Threshold.Scope.TOTAL;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.plantscope.study.Aim;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Status;
import org.plantscope.testing.FlowBuilder;
import org.plantscope.testing.Studies;

/** Holds each figure that a conflict quotes against the sum that a planner would do by hand. */
class ConflictFiguresPropertiesTest {
    private static final int PLANTS = 6;
    private static final int YEAR = 2030;

    private record Site(String name, int waste, int capacity, Status status, boolean lives) {
        double leastLoad() {
            return Math.min(waste, capacity / 2.0);
        }
    }

    /** @param figures the true one for each phrase, in which # stands for the figure */
    private record Trial(FlowBuilder study, Map<String, Double> figures) {}

    @Test
    void everyFigureQuotedIsTrueAndNoRemedyIsNegative() {
        Set<String> unseen = new HashSet<>(trial(0).figures.keySet());
        Studies.seeds(80).forEach(seed -> {
            Trial trial = trial(seed);
            Studies.answer(trial.study.build()).conflict().ifPresent(conflict -> {
                trial.figures.forEach((phrase, figure) -> {
                    Matcher quoted =
                            Pattern.compile(phrase.replace("#", "([0-9.]+)")).matcher(conflict.explanation());
                    if (quoted.find()) {
                        unseen.remove(phrase);
                        assertThat(Double.valueOf(quoted.group(1)))
                                .as("seed %d: %s", seed, conflict.explanation())
                                .isEqualTo(figure);
                    }
                });
                assertThat(conflict.remedies())
                        .as("seed %d", seed)
                        .isNotEmpty()
                        .flatExtracting(Remedy::edits)
                        .allMatch(edit -> edit.value().orElse(0) >= 0);
            });
        });
        assertThat(unseen).isEmpty();
    }

    private static Trial trial(long seed) {
        Random random = Studies.random(seed);
        boolean dated = seed % 2 == 0;
        boolean glut = random.nextInt(3) > 0;
        FlowBuilder study = new FlowBuilder().minimumLoad(0.5);
        List<Site> sites = sites(random, dated, glut ? Status.CLOSE : Status.KEEP_OPEN);
        int waste = glut ? 30 + random.nextInt(60) : 5 + random.nextInt(20);
        int fewest = 1 + random.nextInt(4);
        int most = fewest + random.nextInt(PLANTS - fewest + 1);
        int reserve = 1 + random.nextInt(20);
        int away = 1 + random.nextInt(10);
        study.source("Town", waste).outlet(outlet("Export", away, 1)).plantCount(fewest, most);
        for (Site site : sites) {
            study.plant(site.name, site.waste, site.capacity, 10, 10, 10).route("Town", site.name, 0);
            if (!site.lives) {
                study.lastYear(site.name, YEAR - 1);
            }
        }
        study.lists(names(sites, Status.KEEP_OPEN), names(sites, Status.CLOSE));
        if (random.nextBoolean()) {
            study.limit(TOTAL, FlowBuilder.measure(BuiltIn.SPARE_CAPACITY), Aim.AT_LEAST, reserve);
        }
        if (dated) {
            study.year(YEAR, 1);
        }
        List<Site> able = sites.stream()
                .filter(site -> site.lives && site.status != Status.CLOSE)
                .toList();
        return new Trial(
                study,
                Map.of(
                        "can run hold at most # t", largest(able, PLANTS),
                        "[0-9] plants? holds? at most # t", largest(able, most),
                        "# t to treat", (double) waste,
                        "all # t treated", (double) waste,
                        "# t more to be kept spare", (double) reserve,
                        "outlets take at most # t", (double) away,
                        "Only # plants? can run", (double) able.size(),
                        "must run need at least # t", leastLoads(able, fewest)));
    }

    private static List<Site> sites(Random random, boolean dated, Status list) {
        List<Site> sites = new ArrayList<>();
        for (int plant = 0; plant < PLANTS; plant++) {
            int waste = 5 + random.nextInt(10);
            sites.add(new Site(
                    "P" + plant,
                    waste,
                    waste + random.nextInt(15),
                    random.nextBoolean() ? list : Status.OPERATING,
                    !dated || random.nextInt(4) > 0));
        }
        return sites;
    }

    private static Set<String> names(List<Site> sites, Status list) {
        return sites.stream()
                .filter(site -> site.status == list)
                .map(Site::name)
                .collect(Collectors.toSet());
    }

    private static double largest(List<Site> able, int count) {
        return able.stream()
                .sorted(Comparator.comparingInt(Site::capacity).reversed())
                .limit(count)
                .mapToInt(Site::capacity)
                .sum();
    }

    private static double leastLoads(List<Site> able, int fewest) {
        return able.stream()
                .sorted(Comparator.comparing((Site site) -> site.status != Status.KEEP_OPEN)
                        .thenComparingDouble(Site::leastLoad))
                .limit(Math.max(fewest, names(able, Status.KEEP_OPEN).size()))
                .mapToDouble(Site::leastLoad)
                .sum();
    }
}
