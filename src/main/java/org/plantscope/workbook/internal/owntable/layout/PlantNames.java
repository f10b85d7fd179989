package org.plantscope.workbook.internal.owntable.layout;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plantscope.study.Words;
import org.plantscope.workbook.internal.finding.Synonyms;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Text;

/** Picks the column that names the plants, and tells plants of one name apart. */
final class PlantNames {
    static final String HEADERS = "Names in the header";
    private static final int LONGEST_NAME = 80;
    private static final int MOST_ADDED = 3;
    /** A few namesakes do not count against a column of names. */
    private static final double NEARLY_ALL = 0.85;

    private static final double MOST_STEADY = 0.75;

    private PlantNames() {}

    /** Words are preferred to codes, and plants to their owners and towns. With no text, it is the first column. */
    static OwnColumn likeliest(List<OwnColumn> fields) {
        List<OwnColumn> candidates = fields.stream()
                .filter(field -> field.isText() || field.content() == OwnColumn.Content.CODES || isHeadedAsNames(field))
                .toList();
        int most = candidates.stream()
                .mapToInt(field -> field.values().size())
                .max()
                .orElse(0);
        int rows = fields.get(0).cells().size();
        Map<OwnColumn, Double> scores = new LinkedHashMap<>();
        candidates.stream()
                .filter(field -> isHeadedAsNames(field) || field.values().size() > 1 || rows == 1)
                .forEach(field -> scores.put(field, score(field, most)));
        return scores.entrySet().stream()
                .filter(scored -> scored.getValue() > 0)
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(fields.get(0));
    }

    static boolean isHeadedAsNames(OwnColumn field) {
        return field.name().equals(HEADERS) || HeaderClue.areAllOf(field.name(), HeaderClue.PLANT, HeaderClue.NAME);
    }

    private static double score(OwnColumn field, int mostValues) {
        String header = field.name();
        double variety = Math.min(1, field.values().size() / (NEARLY_ALL * Math.max(1, mostValues)));
        double score = 5 * variety + 3 * field.share(PlantNames::readsAsName);
        // All else being equal, a town is more often one word than a plant is.
        score += field.share(name -> name.contains(" ")) > 0 ? 0.1 : 0;
        score -= 5.0
                * field.keys().stream().filter(String::isEmpty).count()
                / field.cells().size();
        if (isHeadedAsNames(field)) {
            return score + (HeaderClue.PLANT.isIn(header) ? 7 : 6);
        }
        if (HeaderClue.OWNER.isIn(header)
                || HeaderClue.PLACE.isIn(header)
                || HeaderClue.ITEM.isIn(header)
                || isRemark(field)) {
            return score - 3.5;
        }
        if (HeaderClue.CODE.isIn(header)) {
            return score;
        }
        return score + (HeaderClue.PLANT.isIn(header) || HeaderClue.NAME.isIn(header) ? 2 * variety : 0);
    }

    private static boolean readsAsName(String text) {
        return text.length() <= LONGEST_NAME
                && text.chars().filter(Character::isLetter).count()
                        > 2 * text.chars().filter(Character::isDigit).count();
    }

    /**
     * The names, with a town or a code added to those that different plants share.
     *
     * @param beside the other columns that tell a plant's own rows apart
     */
    static OwnColumn toldApart(
            OwnTable table, OwnColumn names, List<OwnColumn> beside, List<OwnColumn> candidates, LayoutChoices choices)
            throws BadChoice {
        List<OwnColumn> keys = Stream.concat(Stream.of(names), beside.stream()).toList();
        List<OwnColumn> measures = table.those(OwnColumn::isMeasure);
        // A row that was merely entered twice is no second plant, although its running number differs.
        List<List<Integer>> clashes = table.groups(keys).stream()
                .filter(rows ->
                        rows.size() > 1 && !names.keys().get(rows.get(0)).isEmpty())
                .filter(rows -> rows.stream()
                                .map(row -> OwnTable.key(measures, row))
                                .distinct()
                                .count()
                        > 1)
                .toList();
        List<OwnColumn> by = choices.fields(LayoutQuestion.TOLD_APART, candidates, () -> telling(clashes, candidates));
        Map<String, List<OwnColumn>> added = new HashMap<>();
        for (List<Integer> rows : clashes) {
            List<OwnColumn> needed = telling(List.of(rows), by);
            added.merge(
                    names.keys().get(rows.get(0)),
                    needed,
                    (some, more) -> by.stream()
                            .filter(field -> some.contains(field) || more.contains(field))
                            .toList());
        }
        added.values().removeIf(List::isEmpty);
        List<Entry> cells = new ArrayList<>(names.cells());
        String example = "";
        for (int row = 0; row < cells.size(); row++) {
            int index = row;
            String suffix = added.getOrDefault(names.keys().get(row), List.of()).stream()
                    .map(field -> field.cells().get(index).shown())
                    .filter(text -> !text.isEmpty())
                    .collect(Collectors.joining(", "));
            if (!suffix.isEmpty()) {
                cells.set(
                        row,
                        cells.get(row).withText(Entry.Kind.TEXT, cells.get(row).shown() + " (" + suffix + ")"));
                example = example.isEmpty() ? cells.get(row).shown() : example;
            }
        }
        if (!added.isEmpty()) {
            choices.say(Words.count(added.size(), "name") + (added.size() == 1 ? " stands" : " stand")
                    + " on rows with different figures. These count as different plants, told apart by "
                    + LayoutChoices.titles(by) + ", as in " + Text.quote(example) + ".");
        }
        return names.with(cells);
    }

    /** Periods are joined by name, so a plant that keeps its code under a new name would lose its past unnoticed. */
    static void noticeRenamed(OwnTable table, OwnColumn names, List<OwnColumn> others, LayoutChoices choices) {
        for (OwnColumn codes : others) {
            if (codes.isMeasure()
                    || !HeaderClue.CODE.isIn(codes.name())
                    || codes.values().size() < MOST_STEADY * names.values().size()) {
                continue;
            }
            Collection<List<Integer>> plants = table.groups(List.of(codes));
            List<List<String>> renamed = plants.stream()
                    .filter(rows ->
                            !codes.keys().get(rows.get(0)).isEmpty() && OwnTable.steadiness(names, List.of(rows)) < 1)
                    .map(rows -> rows.stream()
                            .map(row -> names.cells().get(row).shown())
                            .distinct()
                            .toList())
                    .toList();
            if (!renamed.isEmpty() && OwnTable.steadiness(names, plants) >= MOST_STEADY) {
                choices.say("Under " + Text.quote(codes.title()) + ", " + Words.count(renamed.size(), "code")
                        + (renamed.size() == 1 ? " goes" : " go") + " with more than one name, as with "
                        + LayoutChoices.quoted(renamed.get(0))
                        + ". Each name counts as a plant. If one was only renamed, give it one name on Plants.");
                return;
            }
        }
    }

    /** The few columns that split these rows. A town says more than a code, so it goes first if it helps at all. */
    private static List<OwnColumn> telling(List<List<Integer>> clashes, List<OwnColumn> candidates) {
        List<OwnColumn> chosen = new ArrayList<>();
        long parts = clashes.size();
        while (chosen.size() < MOST_ADDED) {
            long soFar = parts;
            Optional<OwnColumn> next = candidates.stream()
                    .filter(field -> field.content() != OwnColumn.Content.LATITUDES
                            && field.content() != OwnColumn.Content.LONGITUDES)
                    .filter(field -> parts(clashes, chosen, field) > soFar)
                    .max(Comparator.comparing(PlantNames::worthAdding)
                            .thenComparing(field -> parts(clashes, chosen, field))
                            .thenComparing(field -> field.values().size()));
            if (next.isEmpty()) {
                break;
            }
            parts = parts(clashes, chosen, next.get());
            chosen.add(next.get());
        }
        return chosen;
    }

    private static int worthAdding(OwnColumn field) {
        if (isRemark(field) || Text.word(field.name()).equals("status")) {
            return -1;
        }
        return HeaderClue.PLACE.isIn(field.name()) ? 2 : field.isText() && !HeaderClue.CODE.isIn(field.name()) ? 1 : 0;
    }

    private static long parts(List<List<Integer>> clashes, List<OwnColumn> chosen, OwnColumn more) {
        List<OwnColumn> by = Stream.concat(chosen.stream(), Stream.of(more)).toList();
        return clashes.stream()
                .mapToLong(rows -> rows.stream()
                        .map(row -> OwnTable.key(by, row))
                        .distinct()
                        .count())
                .sum();
    }

    private static boolean isRemark(OwnColumn field) {
        return Synonyms.isRemark(field.name())
                && !HeaderClue.CODE.isIn(field.name())
                && !HeaderClue.UNIT.isIn(field.name());
    }
}
