package org.plantscope.workbook.internal.sheets.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.plantscope.study.Location;
import org.plantscope.study.Place;

class RoadsTest {
    @Test
    void searchingByLatitudeFindsTheSameRoutesAsTryingEveryPair() {
        Random random = new Random(12);
        for (int trial = 0; trial < 40; trial++) {
            double latitude = random.nextInt(150) - 75;
            Map<String, Place> sources = places(latitude, random);
            Map<String, Place> plants = places(latitude, random);
            double longest = 40 + random.nextInt(200);
            Roads roads = new Roads(OptionalDouble.of(1), 1 + random.nextDouble(), OptionalDouble.of(longest));
            Set<Roads.Pair> expected = new HashSet<>();
            sources.forEach((source, from) -> plants.forEach((plant, to) -> {
                if (from.island().equals(to.island())
                        && roads.distance(from, to).orElseThrow() <= longest) {
                    expected.add(new Roads.Pair(source, plant));
                }
            }));

            assertThat(roads.made(sources, plants, expected.size()).orElseThrow())
                    .isNotEmpty()
                    .map(Roads.Pair::of)
                    .containsExactlyInAnyOrderElementsOf(expected);
            assertThat(roads.made(sources, plants, expected.size() - 1)).isEmpty();
        }
    }

    /** On both sides of the date line. */
    private static Map<String, Place> places(double latitude, Random random) {
        Map<String, Place> places = new HashMap<>();
        for (int place = 0; place < 25; place++) {
            double longitude = (random.nextBoolean() ? 1 : -1) * (180 - random.nextDouble() / 2);
            Location location = new Location(latitude + 2 * random.nextDouble(), longitude);
            places.put("Place " + place, new Place(Optional.of(location), place % 5 == 0 ? "Isle" : ""));
        }
        return places;
    }
}
