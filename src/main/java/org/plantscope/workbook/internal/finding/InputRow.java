package org.plantscope.workbook.internal.finding;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import org.plantscope.study.Choice;
import org.plantscope.workbook.Column;
import org.plantscope.workbook.InputFormat;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Entry.Kind;
import org.plantscope.workbook.table.Figure;
import org.plantscope.workbook.table.Findings;
import org.plantscope.workbook.table.Line;
import org.plantscope.workbook.table.Names;
import org.plantscope.workbook.table.NumberColumn;
import org.plantscope.workbook.table.Text;

/** One row of an input table. Each method that gives nothing has reported why. */
public record InputRow(InputTable table, Line line, Findings findings) {
    private static final int LONGEST_NAME = 255;
    private static final int EARLIEST_YEAR = 1900;
    private static final int LATEST_YEAR = 9999;
    private static final Set<String> DASH = Set.of("-");

    public Entry at(Column column) {
        return line.at(table.position(column));
    }

    public Entry under(Entry heading) {
        return line.at(heading.column());
    }

    /** Whether an optional cell is blank, a dash, or one of the words that spell out its default. */
    public static boolean isDefault(Entry entry, String... words) {
        if (!entry.isText()) {
            return entry.isBlank();
        }
        String key = Text.key(entry.text());
        return DASH.contains(key) || List.of(words).contains(key);
    }

    public Optional<String> name(Column column, String noun) {
        Entry entry = at(column);
        String name = entry.shown();
        if (name.isEmpty()) {
            findings.reject(entry, "Enter the name of the " + noun + ", or delete its row.");
        } else if (name.length() > LONGEST_NAME) {
            findings.reject(entry, "Shorten the name to at most " + LONGEST_NAME + " characters.");
        } else {
            if (entry.kind() == Kind.DATE) {
                findings.warning(
                        entry,
                        entry.holds() + ", which was used as the name. If Excel turned a name into a date, type it"
                                + " again after an apostrophe.");
            }
            return Optional.of(name);
        }
        return Optional.empty();
    }

    /** A name that no earlier row has, whatever its case. */
    public Optional<String> uniqueName(Column column, String noun, Map<String, Entry> earlier) {
        Optional<String> name = name(column, noun);
        Entry first = name.map(text -> earlier.putIfAbsent(Text.key(text), at(column)))
                .orElse(null);
        if (first != null) {
            findings.reject(at(column), "So does " + first.place() + ". Give each " + noun + " a name of its own.");
        }
        return name;
    }

    public <C extends Choice> Optional<C> choice(Column column, List<C> choices) {
        return choice(at(column), column.header(), choices, findings);
    }

    public <C extends Choice> C choice(Column column, List<C> choices, C byDefault) {
        return isDefault(at(column)) ? byDefault : choice(column, choices).orElse(byDefault);
    }

    public static <C extends Choice> Optional<C> choice(Entry entry, String what, List<C> choices, Findings findings) {
        Optional<C> choice = Synonyms.choice(entry.shown(), choices);
        if (choice.isEmpty()) {
            findings.error(entry, entry.holds() + "." + howToChoose(entry.shown(), what, choices));
        }
        return choice;
    }

    public static String howToChoose(String typed, String what, List<? extends Choice> choices) {
        List<String> labels = choices.stream().map(Choice::label).toList();
        List<String> quoted = labels.stream().map(Text::quote).toList();
        int last = quoted.size() - 1;
        return new Names(labels).didYouMean(typed) + " For " + what + ", choose "
                + String.join(", ", quoted.subList(0, last)) + " or " + quoted.get(last) + ".";
    }

    Optional<Figure> figure(Column column, List<String> units, Supplier<String> remedy) {
        return table.numbers(column).read(at(column), units, remedy);
    }

    /** A figure that is zero or more. */
    public Optional<Figure> amount(Column column, List<String> units, Supplier<String> remedy) {
        Optional<Figure> figure = figure(column, units, remedy);
        if (figure.isPresent() && figure.get().shown() < 0) {
            findings.reject(at(column), "It cannot be negative. " + remedy.get());
            return Optional.empty();
        }
        return figure;
    }

    /** A figure of zero or more that cannot be a percentage; NaN where an error was reported. */
    public double quantity(Column column, List<String> units) {
        Optional<Figure> figure = amount(
                column,
                units,
                () -> "Enter a number of 0 or more as " + column.header() + ", or "
                        + (column.isRequired() ? "delete the row." : "leave it blank."));
        if (figure.isPresent() && figure.get().percent()) {
            findings.reject(
                    at(column), "The column " + column.header() + " takes no percentage. Enter the figure itself.");
        }
        return figure.map(Figure::value).orElse(Double.NaN);
    }

    /** Empty for no limit. */
    public OptionalDouble limit(Column column, List<String> units) {
        return isDefault(at(column), "none", "no limit", "unlimited", "∞")
                ? OptionalDouble.empty()
                : OptionalDouble.of(quantity(column, units));
    }

    /** Empty, without a word, where the cell is blank. */
    public Optional<Boolean> yesOrNo(Column column) {
        return isDefault(at(column))
                ? Optional.empty()
                : choice(column, List.of(InputFormat.YES, InputFormat.NO)).map(InputFormat.YES::equals);
    }

    /** A calendar year. Empty, without a word, where an optional cell is blank. */
    public OptionalInt year(Column column) {
        Entry cell = at(column);
        if (!column.isRequired() && isDefault(cell, "none")) {
            return OptionalInt.empty();
        }
        return year(
                cell,
                column.header() + (column.isRequired() ? ", or delete the row." : ", or leave it blank."),
                findings);
    }

    /** The rest follows "Enter one calendar year, such as 2030, as". */
    public static OptionalInt year(Entry cell, String rest, Findings findings) {
        double year = NumberColumn.plainValue(cell);
        if (year >= EARLIEST_YEAR && year <= LATEST_YEAR && year == Math.rint(year)) {
            return OptionalInt.of((int) year);
        }
        findings.reject(
                cell,
                (cell.kind() == Kind.DATE ? "Set the cell's format to General. " : "")
                        + "Enter one calendar year, such as 2030, as " + rest);
        return OptionalInt.empty();
    }

    public Optional<Integer> wholeNumber(Column column, int least) {
        String remedy = "Enter a whole number of " + least + " or more as " + column.header() + ", or leave it blank.";
        Optional<Figure> figure = figure(column, List.of("plants", "plant"), () -> remedy);
        if (figure.isEmpty()) {
            return Optional.empty();
        }
        double value = figure.get().shown();
        double whole = Math.rint(value);
        // A formula such as =0.7*30 is whole only up to rounding error.
        if (figure.get().percent() || Math.abs(value - whole) > 1e-9 || whole < least) {
            findings.reject(at(column), remedy);
            return Optional.empty();
        }
        return Optional.of((int) whole);
    }
}
