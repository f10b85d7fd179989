package org.plantscope.report.internal.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.plantscope.report.internal.document.DrawnMap;
import org.plantscope.report.internal.picture.Mark;
import org.plantscope.report.internal.picture.Picture;
import org.plantscope.study.Location;
import org.plantscope.study.Network;
import org.plantscope.testing.SharedTable;

class PlanMapTest {
    private static final List<Symbol> ENDS =
            Stream.of(Symbol.values()).filter(Symbol::isPlant).toList();

    @Test
    void withoutCoordinatesThereIsNoMap() {
        assertThat(new Region()
                        .plant("Ash", Symbol.OPEN, 10, null)
                        .source("Town", 10, new Location(55, 12))
                        .map())
                .isEmpty();
    }

    @Test
    void whatHasNoCoordinatesIsLeftOutAndNamed() {
        DrawnMap map = map(new Region()
                .plant("Ash", Symbol.OPEN, 10, 55.5, 11.5)
                .plant("Birch", Symbol.OPEN, 10, null)
                .source("Town", 10, null)
                .landfilled("Village", 2500, null));

        assertThat(texts(map.picture())).contains("Ash").doesNotContain("Birch");
        assertThat(map.notes().get(0))
                .contains("1 plant (Birch)", "2 sources (Town and Village)", "Not shown: 2,500 t sent to Landfill.");
    }

    @Test
    void areasAreInProportionToLoadsAndWasteSentToOutlets() {
        DrawnMap map = map(new Region()
                .plant("Large", Symbol.OPEN, 400, 55.5, 11.5)
                .plant("Small", Symbol.OPEN, 100, 55.6, 12.2)
                .plant("Square", Symbol.UPGRADED, 100, 55.3, 11.9)
                .landfilled("Village", 100, new Location(55.1, 11.9)));
        double small = symbol(map, "Small").bounds().getWidth();
        double area = Math.PI * small * small / 4;
        Envelope triangle = symbol(map, "Village sends 100 t to Landfill").bounds();

        assertThat(symbol(map, "Large").bounds().getWidth()).isCloseTo(2 * small, within(1e-9));
        assertThat(symbol(map, "Square").bounds().getArea()).isCloseTo(area, within(1e-9));
        assertThat(triangle.getArea() / 2).isCloseTo(area, within(1e-9));
    }

    @Test
    void aHaulRunsFromItsSourceToItsPlantAndAHeavierOneIsWider() {
        DrawnMap map = map(new Region()
                .from(Network.Origin.PLANTS)
                .plant("Ash", Symbol.OPEN, 400, 55.5, 11.5)
                .plant("Birch", Symbol.CLOSED, 200, 55.6, 12.2)
                .plant("Cedar", Symbol.CLOSED, 100, 55.1, 11.9)
                .source("Ash", 400, null)
                .source("Birch", 200, null)
                .source("Cedar", 100, null));
        List<Mark.Shape> hauls = marks(map.picture(), Mark.Shape.class).stream()
                .filter(shape -> shape.paint().equals(Hauls.paint(shape.paint().lineWidth())))
                .toList();

        assertThat(hauls).map(shape -> shape.paint().lineWidth()).containsExactly(1.5, 3.0);
        assertThat(hauls.get(1).lines()).singleElement().satisfies(line -> {
            assertThat(line.get(0).distance(middle(map, "Birch"))).isLessThan(1e-9);
            assertThat(line.get(1).distance(middle(map, "Ash"))).isLessThan(1e-9);
        });
    }

    @Test
    void plantsOnOneSpotAreAllShownAndNamedAndDifferWithoutColour() {
        Region region = new Region().changingIn(2030);
        ENDS.forEach(end -> region.plant("Plant " + end.ordinal(), end, 100, 55.5, 11.5));
        DrawnMap map = map(region);

        assertThat(map.title()).isEqualTo("Map of the plan in 2035");
        assertThat(texts(map.picture()))
                .contains("Plant 0", "Plant 1 (2030)", "Plant 2 (2030)", "Plant 5 (2030)", "Plant 6");
        assertThat(map.legend().stream().flatMap(key -> texts(key).stream()))
                .containsAll(ENDS.stream().map(end -> end.meaning).toList());
        assertThat(ENDS)
                .map(end -> middle(map, "Plant " + end.ordinal() + ": " + end.meaning))
                .doesNotHaveDuplicates();
        assertThat(Stream.of(Symbol.values())
                        .filter(symbol -> symbol != Symbol.SOURCE)
                        .map(symbol -> {
                            Mark mark = symbol.at(new Coordinate(), 1, "");
                            return List.of(
                                    mark instanceof Mark.Shape shape ? shape.lines() : "round",
                                    symbol.isSized() || symbol == Symbol.CLOSED);
                        }))
                .doesNotHaveDuplicates();
        assertThat(map.description()).contains("Closed: Plant 4.", "Built: Plant 2.");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "Bornholm, 55.13, 14.9, true",
        "the Kattegat, 56.9, 11.2, false",
        "Hokkaido, 43.5, 142.8, true",
        "Chukotka east of the date line, 66.5, -177, true",
        "Chukotka west of it, 66.5, 179, true",
        "the Bering Sea, 60, 180, false",
        "the Caspian Sea, 42, 50.5, false",
        "Kansas, 38.5, -98, true",
        "Antarctica, -80, 30, true"
    })
    void landIsWhereItIsOnEarth(String name, double latitude, double longitude, boolean isLand) {
        DrawnMap map = map(new Region().plant(name, Symbol.OPEN, 1, latitude, longitude));
        long rings = marks(map.picture(), Mark.Shape.class).stream()
                .filter(shape -> shape.paint().equals(Backdrop.LAND))
                .flatMap(shape -> shape.lines().stream())
                .filter(ring -> PointLocation.isInRing(middle(map, name), ring.toArray(Coordinate[]::new)))
                .count();

        assertThat(rings % 2 == 1).isEqualTo(isLand);
    }

    @ParameterizedTest
    @CsvSource({"55.5, 11.5, 55.9, 12.4", "-18.1, 178.4, -16.8, -179.9", "60.17, 24.9, 60.2, 24.99"})
    void eastIsRightNorthIsUpAndTheScaleBarMeasuresTrue(double south, double west, double north, double east) {
        DrawnMap map =
                map(new Region().plant("A", Symbol.OPEN, 1, south, west).plant("B", Symbol.OPEN, 1, north, east));
        List<Mark> marks = map.picture().marks();
        double barKilometres = Double.parseDouble(
                ((Mark.Text) marks.get(marks.size() - 1)).text().replace(" km", ""));
        double bars = middle(map, "A").distance(middle(map, "B"))
                / marks.get(marks.size() - 2).bounds().getWidth();

        assertThat(middle(map, "B").x).isGreaterThan(middle(map, "A").x);
        assertThat(middle(map, "B").y).isLessThan(middle(map, "A").y);
        assertThat(bars * barKilometres)
                .isCloseTo(new Location(south, west).kilometresTo(new Location(north, east)), withinPercentage(0.5));
    }

    @Test
    void aFewSourcesAreNamedButNotOneThatAPlantCovers() {
        DrawnMap map = map(new Region()
                .plant("Ash", Symbol.OPEN, 10, 55.5, 11.5)
                .source("Next door", 5, new Location(55.5, 11.5))
                .source("Town", 5, new Location(55.6, 12))
                .landfilled("Village", 5, new Location(55.3, 11.9)));

        assertThat(texts(map.picture()))
                .containsOnlyOnce("Ash", "Town", "Village")
                .doesNotContain("Next door");
    }

    @Test
    void farFromAnyCoastOrBorderLatitudesAndLongitudesAreDrawn() {
        assertThat(texts(map(new Region().plant("Inland", Symbol.OPEN, 1, 38.5, -98))
                        .picture()))
                .contains("38.5°N", "98°W");
    }

    @Test
    void aLongNameIsShortenedBetweenLettersAndKeepsItsEnd() {
        assertThat(LabelText.fitted("𠮷".repeat(40) + "\n2")).matches("(𠮷)+…(𠮷)+ 2");
    }

    @Test
    void aLongNameMayTakeTwoEvenLines() {
        assertThat(LabelText.settings("Palm Beach Renewable Energy Facility 1"))
                .last()
                .isEqualTo(List.of("Palm Beach Renewable", "Energy Facility 1"));
        assertThat(LabelText.settings("北見市廃棄物処理場焼却施設群")).last().isEqualTo(List.of("北見市廃棄物処", "理場焼却施設群"));
        assertThat(LabelText.settings("Ash Park")).containsExactly(List.of("Ash Park"));
    }

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("seeds", 30));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anywhereOnEarthAllIsInTheFrameAndNoNameCoversAnother(int seed) {
        Random random = new Random(seed * 7919L);
        double spread = Math.pow(10, random.nextDouble(-3, 2.5));
        double latitude = random.nextDouble(-90, 90);
        double longitude = random.nextDouble(-180, 180);
        Region region = new Region();
        int plants = 1 + random.nextInt(40);
        for (int index = 0; index < 2 * plants; index++) {
            Location at = new Location(
                    Math.max(-90, Math.min(90, latitude + spread * random.nextGaussian() / 3)),
                    Math.IEEEremainder(longitude + spread * random.nextGaussian(), 360));
            double waste = Math.pow(10, random.nextDouble(1, 5));
            if (index < plants) {
                region.plant("Plant " + index, index == 0 ? Symbol.OPEN : ENDS.get(random.nextInt(7)), waste, at);
            } else if (index % 3 == 0) {
                region.landfilled("Town " + index, waste, at);
            } else {
                region.source("Town " + index, waste, at);
            }
        }
        assertTidy(map(region), plants);
    }

    @Test
    void allOfJapanStaysSmall() throws Exception {
        Region region = new Region();
        int plants = 0;
        for (Map<String, String> row : SharedTable.rows("japan_incinerators_2024.csv")) {
            if (!row.get("latitude").isEmpty() && !row.get("throughput_t").isEmpty()) {
                double waste = SharedTable.number(row, "throughput_t");
                region.plant(
                        "Plant " + plants++,
                        waste < 10_000 ? Symbol.CLOSED : Symbol.OPEN,
                        waste,
                        SharedTable.number(row, "latitude"),
                        SharedTable.number(row, "longitude"));
            }
        }
        DrawnMap map = map(region);

        assertTidy(map, plants);
        assertThat(map.picture().marks()).hasSizeBetween(850, plants + 50);
        assertThat(String.join(" ", map.notes())).containsPattern("room to name \\d+ of the 1,008 plants");
    }

    private static void assertTidy(DrawnMap map, int plants) {
        Envelope frame =
                new Envelope(-0.01, View.WIDTH + 0.01, -0.01, map.picture().height() + 0.01);
        assertThat(map.picture().marks()).allMatch(mark -> frame.covers(mark.bounds()));
        assertThat(Legend.beneath(map.picture(), map.legend()).height()).isLessThan(35 * 15);
        List<Mark> symbols = map.picture().marks().stream()
                .filter(mark -> hint(mark).startsWith("Plant"))
                .toList();
        assertThat(symbols).hasSize(plants);
        List<Envelope> taken = new ArrayList<>();
        for (Mark.Text text : marks(map.picture(), Mark.Text.class)) {
            if (text.text().startsWith("Plant")) {
                assertThat(taken).noneMatch(text.bounds()::intersects);
                assertThat(symbols)
                        .noneMatch(
                                symbol -> text.bounds().contains(symbol.bounds().centre()));
                taken.add(text.bounds());
            }
        }
        assertThat(taken).isNotEmpty();
    }

    private static DrawnMap map(Region region) {
        return region.map().orElseThrow();
    }

    private static Mark symbol(DrawnMap map, String start) {
        return map.picture().marks().stream()
                .filter(mark -> hint(mark).startsWith(start))
                .findFirst()
                .orElseThrow();
    }

    private static Coordinate middle(DrawnMap map, String start) {
        return symbol(map, start).bounds().centre();
    }

    private static String hint(Mark mark) {
        return mark instanceof Mark.Disc disc ? disc.hint() : mark instanceof Mark.Shape shape ? shape.hint() : "";
    }

    private static List<String> texts(Picture picture) {
        return marks(picture, Mark.Text.class).stream().map(Mark.Text::text).toList();
    }

    private static <T> List<T> marks(Picture picture, Class<T> kind) {
        return picture.marks().stream().filter(kind::isInstance).map(kind::cast).toList();
    }
}
