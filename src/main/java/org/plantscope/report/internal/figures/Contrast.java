package org.plantscope.report.internal.figures;

import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/**
 * A plan's figure beside its yardstick: a {@link Yardstick} in a study with flows, and today's fleet in any other.
 *
 * @param yardstick empty where it has no room for the waste
 * @param plan empty for an average over no plants
 */
public record Contrast(OptionalDouble yardstick, OptionalDouble plan) {
    /** Two solves that agree still differ by this share. */
    private static final double NOISE = 1e-9;

    /** A smaller share would show as 0.0% in a table. */
    public static final double LEAST_THAT_MATTERS = 0.0005;

    /** Whether a change by this share is worth a reader's notice. */
    public static boolean matters(double share) {
        return Math.abs(share) >= LEAST_THAT_MATTERS;
    }

    static Contrast of(double yardstick, double plan) {
        return new Contrast(OptionalDouble.of(yardstick), OptionalDouble.of(plan));
    }

    public static Contrast alone(double plan) {
        return new Contrast(OptionalDouble.empty(), OptionalDouble.of(plan));
    }

    /** Above 0 where the plan's figure is the higher. */
    public OptionalDouble difference() {
        if (yardstick.isEmpty() || plan.isEmpty()) {
            return OptionalDouble.empty();
        }
        double difference = plan.getAsDouble() - yardstick.getAsDouble();
        return OptionalDouble.of(Math.abs(difference) <= NOISE * Math.abs(yardstick.getAsDouble()) ? 0 : difference);
    }

    /** As a share of the yardstick; empty when that is zero. */
    public OptionalDouble change() {
        double size = Math.abs(yardstick.orElse(0));
        return difference().stream()
                .filter(difference -> size > 0)
                .map(difference -> difference / size)
                .findAny();
    }

    /** Each figure for a unit of the other's. */
    public Contrast per(Contrast other) {
        return new Contrast(ratio(yardstick, other.yardstick), ratio(plan, other.plan));
    }

    public Contrast times(double factor) {
        return per(of(1 / factor, 1 / factor));
    }

    public DoubleStream figures() {
        return DoubleStream.concat(yardstick.stream(), plan.stream());
    }

    public boolean isAllZero() {
        return figures().allMatch(figure -> figure == 0);
    }

    private static OptionalDouble ratio(OptionalDouble amount, OptionalDouble units) {
        return amount.stream()
                .filter(any -> units.orElse(0) > 0)
                .map(some -> some / units.getAsDouble())
                .findAny();
    }
}
