package org.plantscope.workbook.internal.owntable.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Heading;
import org.plantscope.workbook.table.Text;

/** Turns a table with a column for each plant into the {@link LongForm}. */
final class PlantsAcross {
    private static final List<String> DIRECTIONS = List.of("down", "across");
    private static final double CLEARLY_MORE = 0.3;
    private static final int TIMES_MORE = 3;
    private static final int ENOUGH_VOTES = 2;

    private final OwnTable table;
    private final List<OwnColumn> plants;
    private final List<OwnColumn> stub;

    private PlantsAcross(OwnTable table) {
        this.table = table;
        Predicate<OwnColumn> holdsFigures = field -> !field.isText() && field.content() != OwnColumn.Content.YEARS;
        // Numbers before the names of the measures are their codes, unless those names come last.
        List<OwnColumn> afterText = table.fields().stream()
                .dropWhile(field -> !field.isText())
                .filter(holdsFigures)
                .toList();
        plants = afterText.isEmpty() ? table.those(holdsFigures) : afterText;
        Set<OwnColumn> across = Set.copyOf(plants);
        stub = table.those(field -> !across.contains(field));
    }

    static Optional<LongForm> find(OwnTable table, LayoutChoices choices) throws BadChoice {
        PlantsAcross turned = new PlantsAcross(table);
        Optional<OwnColumn> items = turned.plants.size() < 2
                ? Optional.empty()
                : LongForm.likeliestItems(table, turned.stub, turned.plants.get(0));
        boolean asked = choices.given(LayoutQuestion.DIRECTION).isPresent();
        boolean across = asked
                ? choices.picked(LayoutQuestion.DIRECTION, DIRECTIONS).contains(DIRECTIONS.get(1))
                : items.isPresent() && turned.votes(items.get()) >= ENOUGH_VOTES;
        choices.settle(LayoutQuestion.DIRECTION, DIRECTIONS.get(across ? 1 : 0), DIRECTIONS);
        if (!across) {
            return Optional.empty();
        }
        OwnColumn named = choices.field(LayoutQuestion.ITEMS, turned.stub, () -> items)
                .filter(field -> !turned.plants.isEmpty())
                .orElseThrow(() -> new BadChoice(
                        asked ? LayoutQuestion.DIRECTION : LayoutQuestion.ITEMS,
                        "Plants that run across need a column before them that names the measures."));
        choices.say("Each plant has a column, and each measure a row.");
        return Optional.of(turned.melted(named));
    }

    /** No one sign is sure: plants are called Riverside Energy, and a small table may be wider than it is long. */
    private int votes(OwnColumn items) {
        double rowsMeasure = items.share(HeaderClue::namesAMeasure);
        double headersMeasure = share(field -> HeaderClue.namesAMeasure(field.name()));
        int rows = items.values().size();
        int votes = Math.abs(rowsMeasure - headersMeasure) > CLEARLY_MORE
                ? 2 * Double.compare(rowsMeasure, headersMeasure)
                : 0;
        votes += HeaderClue.ITEM.isIn(items.name()) ? 2 : 0;
        votes -= HeaderClue.areAllOf(items.name(), HeaderClue.PLANT, HeaderClue.NAME) ? 1 : 0;
        votes += LongForm.unitsAmong(stub).isPresent()
                        || items.share(item -> CellText.isUnit(Heading.of(item).unit())) > CLEARLY_MORE
                ? 2
                : 0;
        votes -= share(field -> CellText.isUnit(field.unit())) > CLEARLY_MORE ? 4 : 0;
        votes += plants.size() > rows ? 1 : rows > TIMES_MORE * plants.size() ? -2 : -1;
        // A column of plant names beside the items, or one of amounts, makes it a long form.
        votes -= stub.stream().anyMatch(field -> !field.equals(items) && PlantNames.isHeadedAsNames(field)) ? 4 : 0;
        votes -= plants.stream().anyMatch(field -> field.name().isEmpty() || HeaderClue.AMOUNT.isAllOf(field.name()))
                ? 4
                : 0;
        return votes + sizeVote(items);
    }

    /** Measures differ from each other in size far more than plants do. */
    private int sizeVote(OwnColumn items) {
        List<OwnColumn> measures = plants.stream().filter(OwnColumn::isMeasure).toList();
        double betweenRows = Magnitudes.spread(table.groups(List.of(items)).stream()
                .map(rows -> rows.stream()
                        .flatMap(row ->
                                measures.stream().map(field -> field.cells().get(row)))));
        double betweenColumns = Magnitudes.spread(measures.stream().map(field -> field.cells().stream()));
        return betweenRows > TIMES_MORE * betweenColumns ? 2 : betweenColumns > TIMES_MORE * betweenRows ? -2 : 0;
    }

    private double share(Predicate<OwnColumn> test) {
        return plants.stream().filter(test).count() / (double) plants.size();
    }

    private LongForm melted(OwnColumn items) {
        List<Integer> rows = new ArrayList<>();
        List<OwnColumn> owners = new ArrayList<>();
        List<Entry> amounts = new ArrayList<>();
        for (OwnColumn plant : plants) {
            for (int row = 0; row < table.size(); row++) {
                if (!plant.cells().get(row).isBlank()) {
                    rows.add(row);
                    owners.add(plant);
                    amounts.add(plant.cells().get(row));
                }
            }
        }
        List<Integer> tiers = IntStream.range(0, plants.get(0).tiers().size())
                .filter(tier ->
                        plants.stream().anyMatch(plant -> !tier(plant, tier).isEmpty()))
                .boxed()
                .toList();
        List<OwnColumn> fields = new ArrayList<>();
        for (int tier : tiers) {
            String corner = Text.tidy(tier(items, tier));
            boolean namesTheRow = tiers.size() > 1 && !corner.isEmpty() && !HeaderClue.ITEM.isIn(corner);
            fields.add(OwnColumn.added(
                    namesTheRow ? corner : tiers.size() == 1 ? PlantNames.HEADERS : "Header row " + (tier + 1),
                    owners.stream()
                            .map(plant -> plant.header().withText(Entry.Kind.TEXT, tier(plant, tier)))
                            .toList()));
        }
        stub.forEach(field -> fields.add(field.rows(rows)));
        fields.add(OwnColumn.added("Amount", amounts));
        return new LongForm(
                OwnTable.of(fields), fields.get(tiers.size() + stub.indexOf(items)), fields.get(fields.size() - 1));
    }

    private static String tier(OwnColumn field, int tier) {
        return tier < field.tiers().size() ? field.tiers().get(tier) : "";
    }
}
