package org.plantscope.solver.internal.decomposition;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A column that keeps a program from having the shape that the decomposition needs. */
public record Obstacle(Kind kind, int column) {
    /** Everything that the decomposition assumes, beyond each site's being made of shares. */
    public enum Kind {
        /** Each site is settled alone, and would be paid for the column again. */
        IN_TWO_SITES("belongs to two sites. Give each its own variable, and tie the two by an equation."),
        /** Regions and neighbourhoods are cut out by the source of each inflow. */
        NO_SINGLE_SUPPLY("is an inflow, and must be in exactly one row that is declared a supply."),
        /** A column of no site is put at whichever limit its price favours. */
        NO_LOWER_LIMIT("needs a lower limit."),
        /** As above, unless a limit on the price of its one row can keep it at its lower limit. */
        NO_UPPER_LIMIT("needs an upper limit, since it is in several rows or lowers the objective.");

        private final String explanation;

        Kind(String explanation) {
            this.explanation = explanation;
        }

        private Optional<Obstacle> atFirstOf(IntStream columns) {
            return columns.mapToObj(column -> new Obstacle(this, column)).findFirst();
        }
    }

    /** The first obstacle, if any. On the way, the box gains the upper limits that it lacks and the rows imply. */
    static Optional<Obstacle> find(SparseProgram program, VariableBounds box) {
        BitSet seen = new BitSet();
        for (int column :
                program.sites.stream().flatMapToInt(SiteColumns::columns).toArray()) {
            if (seen.get(column)) {
                return Optional.of(new Obstacle(Kind.IN_TWO_SITES, column));
            }
            seen.set(column);
        }
        return Kind.NO_SINGLE_SUPPLY
                .atFirstOf(program.inflows()
                        .filter(inflow -> program.suppliesOf(inflow).count() != 1))
                .or(() -> Kind.NO_LOWER_LIMIT.atFirstOf(
                        program.columns().filter(column -> Double.isInfinite(box.lower[column]))))
                .or(() -> {
                    box.implyUpperLimits(program);
                    return Kind.NO_UPPER_LIMIT.atFirstOf(
                            program.columns().filter(column -> box.lacksUpperLimit(program, column)));
                });
    }

    /** For a programmer, with the name of the column. */
    public String describe(IntFunction<String> name) {
        return "'" + name.apply(column) + "' " + kind.explanation;
    }
}
