package org.plantscope.workbook;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellUtil;
import org.plantscope.study.Role;

/** One made-up study, laid out in a random mix of the forms that people keep. */
final class RandomLayout {
    static final List<String> PLANTS =
            List.of("Ash Vale", "Birch", "Central (Leeds)", "Dun Energy", "Elm", "Central (York)", "Fern", "Gorse");
    static final List<Role> ROLES = List.of(Role.INPUT, Role.INPUT, Role.GOOD_OUTPUT, Role.GOOD_OUTPUT, Role.EMISSION);
    static final List<String> UNITS = List.of("t", "h", "MWh", "MWh", "kg");

    private static final List<String> TOWNS = List.of("Hull", "Bath", "Leeds", "Ely", "Ayr", "York", "Looe", "Rye");
    private static final double[] SIZES = {200_000, 60, 90_000, 70_000, 250};

    /** A measure's name is its group and then, after a slash, its part of that. */
    private record Language(
            String plant,
            String town,
            String owner,
            String code,
            String built,
            String year,
            String item,
            String amount,
            String unit,
            String total,
            String measures) {}

    private static final List<Language> LANGUAGES = List.of(
            new Language(
                    "Facility",
                    "Town",
                    "Operator",
                    "Postcode",
                    "Year built",
                    "Reporting year",
                    "Item",
                    "Amount",
                    "Unit",
                    "Total",
                    "Waste,Staff,Power/made,Power/sold,NOx"),
            new Language(
                    "Anlage",
                    "Ort",
                    "Betreiber",
                    "PLZ",
                    "Baujahr",
                    "Berichtsjahr",
                    "Merkmal",
                    "Wert",
                    "Einheit",
                    "Insgesamt",
                    "Abfallmenge,Personal,Strom/erzeugt,Strom/verkauft,Staub"),
            new Language(
                    "Nom de l'usine",
                    "Commune",
                    "Exploitant",
                    "Code postal",
                    "Mise en service",
                    "Exercice",
                    "Indicateur",
                    "Valeur",
                    "Unité",
                    "Total",
                    "Déchets,Effectifs,Électricité/produite,Électricité/vendue,Poussières"),
            new Language(
                    "施設名称", "市区町村", "設置者", "郵便番号", "使用開始年度", "年度", "項目", "値", "単位", "合計", "処理量,職員数,発電量/総量,発電量/売電,ばいじん"),
            // Plantscope knows no word of Welsh.
            new Language(
                    "Safle",
                    "Tref",
                    "Perchennog",
                    "ID",
                    "Adeiladwyd",
                    "Blwyddyn",
                    "Eitem",
                    "Swm",
                    "Uned",
                    "Total",
                    "Gwastraff,Gweithwyr,Trydan/gwnaed,Trydan/gwerthwyd,Llwch"));

    private enum Years {
        NONE,
        SHEETS,
        COLUMN,
        IN_HEADER,
        ABOVE_HEADER,
        BELOW_HEADER
    }

    private enum Shape {
        WIDE,
        LONG,
        ACROSS
    }

    /** A column of figures: its rows of header, and what it holds where a row leaves that open. */
    private record Spot(List<String> tiers, int plant, int measure, int year) {}

    private final Random random;
    private final Language words;
    private final Years years;
    private final Shape shape;
    private final boolean stacked;
    private final boolean merged;
    private final boolean unitsApart;
    private final boolean decoys;
    private final Sample sample = Sample.empty();

    RandomLayout(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
        words = LANGUAGES.get(random.nextInt(LANGUAGES.size()));
        years = Years.values()[random.nextInt(Years.values().length)];
        shape = Shape.values()[random.nextInt(Shape.values().length)];
        stacked = random.nextBoolean();
        merged = random.nextBoolean();
        unitsApart = random.nextBoolean();
        decoys = random.nextBoolean();
        if (years == Years.SHEETS) {
            String prefix = List.of("", "FY", "Data ").get(random.nextInt(3));
            shuffled(years()).forEach(year -> write(prefix + year, List.of(year)));
        } else {
            write("Own", years());
        }
    }

    /** The same for every layout. */
    static double figure(int plant, int measure, int year) {
        SplittableRandom noise = new SplittableRandom(plant * 100_000L + measure * 10_000L + year);
        return Math.round(SIZES[measure] * (0.5 + plant / 5.0) * noise.nextDouble(0.7, 1.3));
    }

    Sample sample() {
        return sample;
    }

    List<Integer> years() {
        return years == Years.NONE ? List.of(2025) : List.of(2023, 2024, 2025);
    }

    List<String> measures() {
        return List.of(words.measures().replace('/', ' ').split(","));
    }

    @Override
    public String toString() {
        return List.of(
                        words.plant(),
                        years,
                        shape,
                        "stacked " + stacked,
                        "merged " + merged,
                        "units apart " + unitsApart,
                        "decoys " + decoys)
                .toString();
    }

    private void write(String name, List<Integer> sheetYears) {
        List<Spot> spots = spots(sheetYears);
        List<String> stub = new ArrayList<>();
        List<List<Object>> body = new ArrayList<>();
        for (int year :
                years == Years.COLUMN || years == Years.NONE || years == Years.SHEETS ? sheetYears : List.of(-1)) {
            for (int plant : shape == Shape.ACROSS ? List.of(-1) : shuffled(upTo(PLANTS.size()))) {
                for (int measure : shape == Shape.WIDE ? List.of(-1) : upTo(ROLES.size())) {
                    Map<String, Object> labels = labels(plant, measure, year);
                    stub = List.copyOf(labels.keySet());
                    List<Object> row = new ArrayList<>(labels.values());
                    spots.forEach(spot -> row.add(figure(
                            Math.max(plant, spot.plant()),
                            Math.max(measure, spot.measure()),
                            Math.max(year, spot.year()))));
                    body.add(row);
                }
            }
        }
        place(name, stub, spots, body);
    }

    private void place(String name, List<String> stub, List<Spot> spots, List<List<Object>> body) {
        if (shape == Shape.WIDE && years != Years.COLUMN && random.nextBoolean()) {
            List<Object> total = new ArrayList<>(stub.stream()
                    .map(label -> label.equals(words.plant()) ? words.total() : "")
                    .toList());
            IntStream.range(stub.size(), body.get(0).size())
                    .forEach(column -> total.add(body.stream()
                            .mapToDouble(row -> (Double) row.get(column))
                            .sum()));
            body.add(total);
        }
        Sheet sheet = sample.workbook.createSheet(name);
        int top = random.nextInt(3);
        int left = random.nextInt(2);
        if (top > 0) {
            put(sheet, 0, 0, "Survey of incinerators");
        }
        int row = writeHeader(sheet, top, left, stub, spots);
        for (List<Object> cells : body) {
            for (int column = 0; column < cells.size(); column++) {
                put(sheet, row, left + column, cells.get(column));
            }
            row++;
        }
    }

    private Map<String, Object> labels(int plant, int measure, int year) {
        Map<String, Object> labels = new LinkedHashMap<>();
        if (plant >= 0) {
            if (decoys) {
                labels.put(words.code(), 10_100.0 + 137 * plant);
                labels.put(words.owner(), plant % 2 == 0 ? "Cinder Ltd" : "Ember plc");
            }
            labels.put(words.plant(), nameOf(plant));
            labels.put(words.town(), TOWNS.get(plant));
            if (decoys) {
                labels.put(words.built(), 1980.0 + 3 * plant);
            }
        }
        if (years == Years.COLUMN) {
            labels.put(words.year(), (double) year);
        }
        if (measure >= 0) {
            labels.put(words.item(), measures().get(measure) + (unitsApart ? "" : " (" + UNITS.get(measure) + ")"));
            if (unitsApart) {
                labels.put(words.unit(), UNITS.get(measure));
            }
        }
        return labels;
    }

    /** Plants across have no column for their town, so their names hold it. */
    private String nameOf(int plant) {
        return shape == Shape.ACROSS ? PLANTS.get(plant) : PLANTS.get(plant).replaceFirst(" \\(.*", "");
    }

    private List<Spot> spots(List<Integer> sheetYears) {
        List<Spot> timeless = switch (shape) {
            case LONG -> List.of(new Spot(List.of(words.amount()), -1, -1, -1));
            case ACROSS ->
                upTo(PLANTS.size()).stream()
                        .map(plant -> new Spot(List.of(nameOf(plant)), plant, -1, -1))
                        .toList();
            case WIDE ->
                upTo(ROLES.size()).stream()
                        .map(measure -> new Spot(tiersOf(measure), -1, measure, -1))
                        .toList();
        };
        List<Spot> spots = new ArrayList<>();
        switch (years) {
            case ABOVE_HEADER -> sheetYears.forEach(year -> timeless.forEach(spot -> spots.add(dated(spot, year))));
            case IN_HEADER, BELOW_HEADER ->
                timeless.forEach(spot -> sheetYears.forEach(year -> spots.add(dated(spot, year))));
            default -> spots.addAll(timeless);
        }
        return spots;
    }

    private List<String> tiersOf(int measure) {
        String[] parts = words.measures().split(",")[measure].split("/");
        String unit = unitsApart ? "" : " (" + UNITS.get(measure) + ")";
        if (!stacked) {
            return List.of(String.join(" ", parts) + unit);
        }
        return parts.length == 1 ? List.of(parts[0] + unit, "") : List.of(parts[0], parts[1] + unit);
    }

    private Spot dated(Spot spot, int year) {
        List<String> tiers = new ArrayList<>(spot.tiers());
        if (years == Years.IN_HEADER) {
            int last = tiers.get(tiers.size() - 1).isEmpty() ? 0 : tiers.size() - 1;
            tiers.set(last, tiers.get(last) + " " + year);
        } else {
            tiers.add(years == Years.ABOVE_HEADER ? 0 : tiers.size(), String.valueOf(year));
        }
        return new Spot(tiers, spot.plant(), spot.measure(), year);
    }

    /** Gives the first row under it. */
    private int writeHeader(Sheet sheet, int top, int left, List<String> stub, List<Spot> spots) {
        int depth = spots.get(0).tiers().size();
        int stubRow = merged || random.nextBoolean() ? top : top + depth - 1;
        for (int column = 0; column < stub.size(); column++) {
            put(sheet, stubRow, left + column, stub.get(column));
            merge(sheet, top, top + depth - 1, left + column, left + column);
        }
        int first = left + stub.size();
        for (int tier = 0; tier < depth; tier++) {
            for (int start = 0, end = 0; start < spots.size(); start = ++end) {
                List<String> path = spots.get(start).tiers().subList(0, tier + 1);
                while (end + 1 < spots.size()
                        && spots.get(end + 1).tiers().subList(0, tier + 1).equals(path)) {
                    end++;
                }
                String text = path.get(tier);
                put(sheet, top + tier, first + start, text.matches("\\d+") ? (Object) Double.valueOf(text) : text);
                merge(sheet, top + tier, top + tier, first + start, first + end);
            }
        }
        if (shape != Shape.WIDE || !unitsApart) {
            return top + depth;
        }
        upTo(spots.size())
                .forEach(i -> put(
                        sheet, top + depth, first + i, UNITS.get(spots.get(i).measure())));
        return top + depth + 1;
    }

    private void merge(Sheet sheet, int top, int bottom, int left, int right) {
        if (merged && (bottom > top || right > left)) {
            sheet.addMergedRegion(new CellRangeAddress(top, bottom, left, right));
        }
    }

    private void put(Sheet sheet, int row, int column, Object value) {
        if (!"".equals(value)) {
            sample.put(CellUtil.getRow(row, sheet).createCell(column), value);
        }
    }

    private List<Integer> shuffled(List<Integer> items) {
        List<Integer> copy = new ArrayList<>(items);
        Collections.shuffle(copy, random);
        return copy;
    }

    private static List<Integer> upTo(int count) {
        return IntStream.range(0, count).boxed().toList();
    }
}
