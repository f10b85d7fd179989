package org.plantscope.solver;

/** A named condition in its place in a model. */
public final class Row {
    final int index;
    final String name;
    final Condition condition;

    Row(int index, String name, Condition condition) {
        this.index = index;
        this.name = name;
        this.condition = condition;
    }
}
