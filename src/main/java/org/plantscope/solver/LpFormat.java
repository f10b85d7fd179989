package org.plantscope.solver;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Writes a model in the CPLEX LP format, as GLPK, CBC and SCIP read it. OR-Tools' own writer rounds coefficients and
 * drops every name once one of them is unusual, and an auditor needs both.
 */
public final class LpFormat {
    /** CBC refuses names of more than 100 characters. */
    private static final int LONGEST_NAME = 90;

    private static final String ONE = "constant_one";

    private final Model model;
    private final Set<String> taken = new HashSet<>(Set.of(ONE));
    private final Map<String, Integer> repeats = new HashMap<>();
    private final List<String> variableNames = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();

    private LpFormat(Model model) {
        this.model = model;
        model.variables.forEach(variable -> variableNames.add(unique(variable.name)));
    }

    /** Names keep their Latin letters and digits. Each should begin with a word of ours, not with the user's text. */
    public static String of(Model model, String objectiveName, List<String> comments) {
        return new LpFormat(model).write(objectiveName, comments);
    }

    private String write(String objectiveName, List<String> comments) {
        comments.forEach(comment -> text.append("\\ ")
                .append(comment.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " "))
                .append('\n'));
        text.append("Minimize\n ").append(unique(objectiveName)).append(':');
        model.objective.coefficients().forEach(this::term);
        // The format has neither constants nor empty sums, so a variable fixed at 1 stands in for both.
        term(ONE, model.objective.constant());
        text.append("\nSubject To\n");
        model.rows.forEach(this::row);
        text.append(" fix_").append(ONE).append(": ").append(ONE).append(" = 1\nBounds\n");
        model.variables.stream().filter(variable -> !variable.binary).forEach(this::bounds);
        text.append("Binaries\n");
        model.variables.stream()
                .filter(variable -> variable.binary)
                .forEach(variable -> text.append(' ')
                        .append(variableNames.get(variable.index))
                        .append('\n'));
        return text.append("End\n").toString();
    }

    private void row(Row row) {
        text.append(' ').append(unique(row.name)).append(':');
        row.condition.coefficients.forEach(this::term);
        if (row.condition.coefficients.isEmpty()) {
            term(ONE, 0);
        }
        String sense = switch (row.condition.sense) {
            case AT_MOST -> "<=";
            case AT_LEAST -> ">=";
            case EQUAL -> "=";
        };
        text.append("\n   ")
                .append(sense)
                .append(' ')
                .append(number(row.condition.limit))
                .append('\n');
    }

    private void bounds(Variable variable) {
        text.append(' ')
                .append(number(variable.lower))
                .append(" <= ")
                .append(variableNames.get(variable.index))
                .append(" <= ")
                .append(number(variable.upper))
                .append('\n');
    }

    private void term(Variable variable, double coefficient) {
        term(variableNames.get(variable.index), coefficient);
    }

    private void term(String name, double coefficient) {
        text.append(coefficient < 0 ? "\n   - " : "\n   + ")
                .append(number(Math.abs(coefficient)))
                .append(' ')
                .append(name);
    }

    private static String number(double value) {
        if (Double.isInfinite(value)) {
            return value > 0 ? "+inf" : "-inf";
        }
        return Double.toString(value + 0.0).replaceFirst("\\.0$", "");
    }

    private String unique(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^A-Za-z0-9]+", "_");
        String stem = plain.substring(0, Math.min(plain.length(), LONGEST_NAME));
        String candidate = stem;
        while (!taken.add(candidate)) {
            candidate = stem + "_" + repeats.merge(stem, 1, Integer::sum);
        }
        return candidate;
    }
}
