package org.plantscope.solver;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.plantscope.solver.internal.decomposition.Effort;

/** Variables, conditions and something to minimise. Names are for people who read an exported model. */
public final class Model {
    final List<Variable> variables = new ArrayList<>();
    final List<Row> rows = new ArrayList<>();
    final List<Site> sites = new ArrayList<>();

    /** The rows that the sites stand for. */
    final BitSet siteRows = new BitSet();

    /** The rows that share out a source among inflows. */
    final BitSet supplies = new BitSet();

    /** The rows that hold one variable at one value. */
    final BitSet held = new BitSet();

    /** The rows that keep what an earlier solve minimised. */
    final BitSet earlierObjectives = new BitSet();

    Terms objective = Terms.of(Expression.constant(0));
    private String nameEnding = "";
    double acceptedGap;
    boolean fine;

    Effort effort = Effort.PROOF;

    /** For the variables and rows that are added from now on, to tell one part of a model from another like it. */
    public void endNamesWith(String ending) {
        nameEnding = ending;
    }

    public Variable binary(String name) {
        return add(name, 0, 1, true);
    }

    public Variable nonNegative(String name) {
        return between(name, 0, Double.POSITIVE_INFINITY);
    }

    public Variable free(String name) {
        return between(name, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    public Variable between(String name, double lower, double upper) {
        return add(name, lower, upper, false);
    }

    public Row require(String name, Condition condition) {
        Row row = new Row(rows.size(), name + nameEnding, condition);
        rows.add(row);
        return row;
    }

    /** Requires the site's load to be the sum of its inflows, and within the limits of the one mode in which it runs. */
    public void require(String name, Site site) {
        int firstRow = rows.size();
        double unit =
                site.modes().stream().mapToDouble(Site.Mode::capacity).max().orElseThrow();
        Expression load = Expression.sum(site.modes(), mode -> mode.load().times(mode.capacity() / unit));
        require(
                "load " + name,
                Expression.sum(site.inflows(), inflow -> inflow.share().times(inflow.most() / unit))
                        .equalTo(load));
        for (Site.Mode mode : site.modes()) {
            require("capacity " + name, mode.load().atMost(mode.runs()));
            if (mode.least() > 0) {
                require("least load " + name, mode.load().atLeast(mode.runs().times(mode.least() / mode.capacity())));
            }
        }
        if (site.modes().size() > 1) {
            require("one mode " + name, site.isRunning().atMost(1));
        }
        sites.add(site);
        siteRows.set(firstRow, rows.size());
    }

    /** Requires a condition as usual, and declares it the source of the sites' inflows that it holds. */
    public void requireSupply(String name, Condition condition) {
        supplies.set(require(name, condition).index);
    }

    /** A copy in plain rows, with each inflow tied to its site's running. That changes no optimum, but helps any solver. */
    public Model spelledOut() {
        Model copy = copy();
        copy.sites.clear();
        copy.siteRows.clear();
        for (Site site : sites.stream().filter(Site::isMadeOfShares).toList()) {
            site.inflows()
                    .forEach(inflow -> copy.require(
                            "only if open " + inflow.share().name,
                            inflow.share().atMost(site.isRunning())));
        }
        return copy;
    }

    /** From now on only optima of the solved objective will do, with no tolerance. See {@link Solution#knowsEveryOptimum}. */
    public void keepOptimal(Solution solution) {
        Optima optima = solution.optima.orElseThrow();
        optima.held().forEach(variable -> held.set(require("held", variable.equalTo(solution.value(variable))).index));
        optima.tight().forEach(condition -> require("tight", condition.asEquation()));
    }

    /** Requires what was minimised before to stay within a limit. So close to its least, that settles many choices. */
    public void keepWithin(String name, Expression earlierObjective, double limit) {
        earlierObjectives.set(require(name, earlierObjective.atMost(limit)).index);
    }

    public void minimise(Expression expression) {
        objective = Terms.of(expression);
    }

    /** Lets a solve count as optimal once it is within this share of the best, where any good answer will do. */
    public void acceptGap(double share) {
        acceptedGap = share;
    }

    /** Asks for the solver's finest tolerance, which is slower and less steady than its usual one. */
    public void useFinestTolerance() {
        fine = true;
    }

    /** A model over the same variables that can be added to without changing this one. */
    public Model copy() {
        Model copy = new Model();
        copy.variables.addAll(variables);
        copy.rows.addAll(rows);
        copy.sites.addAll(sites);
        copy.siteRows.or(siteRows);
        copy.supplies.or(supplies);
        copy.held.or(held);
        copy.earlierObjectives.or(earlierObjectives);
        copy.objective = objective;
        copy.acceptedGap = acceptedGap;
        copy.fine = fine;
        copy.effort = effort;
        return copy;
    }

    private Variable add(String name, double lower, double upper, boolean binary) {
        Variable variable = new Variable(variables.size(), name + nameEnding, lower, upper, binary);
        variables.add(variable);
        return variable;
    }
}
