package org.plantscope.solver;

/** An unknown of one model and of that model's copies. */
public final class Variable extends Expression {
    final int index;
    final String name;
    final double lower;
    final double upper;
    final boolean binary;

    Variable(int index, String name, double lower, double upper, boolean binary) {
        this.index = index;
        this.name = name;
        this.lower = lower;
        this.upper = upper;
        this.binary = binary;
    }

    @Override
    void addTo(Terms terms, double factor) {
        terms.add(this, factor);
    }
}
