package org.plantscope.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.plantscope.testing.Studies;

/** A seeded, made-up model of sites and sources along a road, with least loads, second modes, an outlet and rows across sites. */
final class RandomSites {

    /** A departure from the usual shape. In futures, each case of operation takes the place of a year. */
    enum Twist {
        NONE,
        FUTURES_SHARING_SWITCHES,
        FUTURES_WITH_TIED_SWITCHES,
        WORST_FUTURE,
        WORST_FUTURE_WITHOUT_LIMITS,
        WORST_FUTURE_WITHOUT_UPPER_LIMIT,
        EQUATION_BEFORE_THE_SUPPLIES,
        COLUMN_IN_EVERY_SUPPLY,
        UNDECLARED_SUPPLIES,
        INFLOWS_IN_TWO_SUPPLIES,
        GAIN_LIMITED_BY_A_ROW,
        GAIN_LIMITED_BY_A_ROW_OF_AT_LEAST,
        INFLOWS_ABOVE_ONE;

        boolean hasFutures() {
            return name().contains("FUTURE");
        }
    }

    final Model model = new Model();
    final Expression cost;

    private final Random random;
    private final List<Expression> costs = new ArrayList<>();

    private final Twist twist;
    private final int sites;
    private final int sources;
    private final List<Variable> firstSwitches = new ArrayList<>();

    RandomSites(long seed, int years) {
        this(seed, years, Twist.NONE);
    }

    RandomSites(long seed, int years, Twist twist) {
        this.twist = twist;
        sites = twist == Twist.NONE ? 9 : 5;
        sources = twist == Twist.NONE ? 12 : 6;
        random = Studies.random(seed);
        double[] places = random.doubles(sites, 0, 100).toArray();
        double[] capacities = random.doubles(sites, 15, 60).toArray();
        List<Expression> before = List.of();
        List<Expression> byYear = new ArrayList<>();
        for (int year = 0; year < years; year++) {
            List<Expression> running = year(places, capacities);
            for (int site = 0; site < before.size() && !twist.hasFutures(); site++) {
                model.require("closed for good", running.get(site).atMost(before.get(site)));
            }
            before = running;
            byYear.add(Expression.sum(costs));
            costs.clear();
        }
        cost = objective(byYear).plus(Expression.constant(random.nextInt(-30, 30)));
        model.minimise(cost);
    }

    private Expression objective(List<Expression> byYear) {
        return switch (twist) {
            case WORST_FUTURE -> worstRegret(byYear, model.between("worst", -100, 500));
            case WORST_FUTURE_WITHOUT_LIMITS -> worstRegret(byYear, model.free("worst"));
            case WORST_FUTURE_WITHOUT_UPPER_LIMIT -> worstRegret(byYear, model.nonNegative("worst"));
            default -> Expression.sum(byYear);
        };
    }

    /** A little of the mean breaks the ties, and gives the inflows a cost of their own. */
    private Expression worstRegret(List<Expression> futures, Variable worst) {
        futures.forEach(future -> model.require("regret", future.minus(worst).atMost(random.nextInt(20))));
        return worst.plus(Expression.sum(futures).times(0.01));
    }

    /** Futures agree on each site's first mode. */
    private Variable runs(int site, int mode) {
        if (mode > 1 || !twist.hasFutures()) {
            return model.binary("runs");
        }
        if (firstSwitches.size() == site) {
            firstSwitches.add(model.binary("runs"));
        } else if (twist != Twist.FUTURES_SHARING_SWITCHES) {
            Variable own = model.binary("runs");
            model.require("as in the first future", own.equalTo(firstSwitches.get(site)));
            return own;
        }
        return firstSwitches.get(site);
    }

    Model costingAtMost(double limit) {
        Model limited = model.copy();
        limited.require("cutoff", cost.atMost(limit));
        return limited;
    }

    private List<Expression> year(double[] places, double[] capacities) {
        List<List<Site.Inflow>> inflows =
                Stream.<List<Site.Inflow>>generate(ArrayList::new).limit(sites).toList();
        boolean hasOutlet = random.nextBoolean();
        supplies(
                Stream.generate(() -> source(places, inflows, hasOutlet))
                        .limit(sources)
                        .toList(),
                inflows);
        List<Expression> running = new ArrayList<>();
        List<Expression> emitted = new ArrayList<>();
        for (int site = 0; site < sites; site++) {
            List<Site.Mode> modes = new ArrayList<>();
            for (int mode = random.nextInt(4) == 0 ? 2 : 1; mode > 0; mode--) {
                double capacity = capacities[site] * mode;
                Site.Mode way = new Site.Mode(
                        runs(site, mode), model.between("load", 0, 1), capacity * random.nextDouble(0.7), capacity);
                costs.add(way.runs()
                        .times(random.nextDouble(2, 8))
                        .plus(way.load().times(capacity * random.nextDouble(-0.05, 0.05))));
                emitted.add(way.load().times(capacity * random.nextDouble() / 60));
                modes.add(way);
            }
            Site whole = new Site(modes, inflows.get(site));
            model.require("site", whole);
            running.add(whole.isRunning());
        }
        Variable over = model.nonNegative("over");
        model.require("goal", Expression.sum(emitted).minus(over).atMost(1));
        costs.add(over.times(random.nextInt(3) * 5));
        if (twist == Twist.GAIN_LIMITED_BY_A_ROW || twist == Twist.GAIN_LIMITED_BY_A_ROW_OF_AT_LEAST) {
            Variable sold = model.nonNegative("sold");
            Expression made = Expression.sum(emitted).times(0.01);
            model.require(
                    "sales",
                    twist == Twist.GAIN_LIMITED_BY_A_ROW
                            ? sold.times(0.001).atMost(made)
                            : made.atLeast(sold.times(0.001)));
            costs.add(sold.times(-1));
        }
        model.require("most sites", Expression.sum(running).atMost(random.nextInt(3, sites + 1)));
        return running;
    }

    private void supplies(List<Expression> sent, List<List<Site.Inflow>> inflows) {
        if (twist == Twist.EQUATION_BEFORE_THE_SUPPLIES || twist == Twist.INFLOWS_IN_TWO_SUPPLIES) {
            Expression firsts = Expression.sum(
                    inflows.stream().flatMap(some -> some.stream().limit(1)).toList(), Site.Inflow::share);
            Condition contract = firsts.equalTo(1);
            if (twist == Twist.INFLOWS_IN_TWO_SUPPLIES) {
                model.requireSupply("contract", contract);
            } else {
                model.require("contract", contract);
            }
        }
        Expression recycled =
                twist == Twist.COLUMN_IN_EVERY_SUPPLY ? model.between("recycled", 0, 0.5) : Expression.constant(0);
        costs.add(recycled.times(sources * 3));
        for (Expression ways : sent) {
            if (twist == Twist.UNDECLARED_SUPPLIES) {
                model.require("supply", ways.atLeast(1));
            } else {
                model.requireSupply("supply", ways.plus(recycled).equalTo(twist == Twist.INFLOWS_ABOVE_ONE ? 1.5 : 1));
            }
        }
    }

    private Expression source(double[] places, List<List<Site.Inflow>> inflows, boolean hasOutlet) {
        double place = random.nextDouble(100);
        double supply = random.nextDouble(3, 20);
        List<Variable> ways = new ArrayList<>();
        for (int site = 0; site < sites; site++) {
            double distance = Math.abs(places[site] - place);
            if (distance < 35) {
                Variable share = model.between("send", 0, twist == Twist.INFLOWS_ABOVE_ONE ? 2 : 1);
                inflows.get(site).add(new Site.Inflow(share, supply));
                costs.add(share.times(supply * distance / 100));
                ways.add(share);
            }
        }
        if (hasOutlet) {
            ways.add(model.between("outlet", 0, 1));
            costs.add(ways.get(ways.size() - 1).times(supply * 0.6));
        }
        return Expression.sum(ways);
    }
}
