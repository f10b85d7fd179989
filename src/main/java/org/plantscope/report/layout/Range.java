package org.plantscope.report.layout;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** One or more cells that follow each other down a column of a {@link Form}. */
public record Range(List<Slot> slots) {
    public Range {
        slots = List.copyOf(slots);
    }

    public Slot get(int row) {
        return slots.get(row);
    }

    public Formula sum() {
        return of("SUM", numbers().sum());
    }

    public Formula max() {
        return of("MAX", numbers().max().orElse(0));
    }

    public Formula min() {
        return of("MIN", numbers().min().orElse(0));
    }

    /** The sum of each cell times its neighbour in the other range. */
    public Formula weightedBy(Range other) {
        double sum = rows().mapToDouble(
                        row -> get(row).number() * other.get(row).number())
                .sum();
        return Formula.call("SUMPRODUCT", sum, List.of(whole(), other.whole()));
    }

    /** How many cells hold these words of ours, or this number. */
    public Formula count(Formula wanted) {
        long count =
                slots.stream().filter(slot -> slot.result.equals(wanted.result)).count();
        return Formula.call("COUNTIF", (double) count, List.of(whole(), wanted));
    }

    /** In how many rows the other range holds something else. */
    public Formula differences(Range other) {
        long count = rows().filter(row -> !get(row).result.equals(other.get(row).result))
                .count();
        return new Formula((double) count, () -> "SUMPRODUCT(--(" + address() + "<>" + other.address() + "))");
    }

    /** The position, from 1, of the first cell that holds the number. Use it only where one does. */
    public Formula positionOf(Formula number) {
        int row = rows().filter(each -> get(each).result.equals(number.result))
                .findFirst()
                .orElse(0);
        return Formula.call("MATCH", row + 1.0, List.of(number, whole(), Formula.ZERO));
    }

    public Formula at(Formula position) {
        return Formula.call("INDEX", get((int) position.number() - 1).result, List.of(whole(), position));
    }

    String address() {
        return slots.get(0).text() + ":" + slots.get(slots.size() - 1).text();
    }

    private Formula of(String function, double result) {
        return Formula.call(function, result, List.of(whole()));
    }

    private Formula whole() {
        return new Formula("", this::address);
    }

    private IntStream rows() {
        return IntStream.range(0, slots.size());
    }

    private DoubleStream numbers() {
        return slots.stream().filter(slot -> slot.result instanceof Double).mapToDouble(Slot::number);
    }
}
