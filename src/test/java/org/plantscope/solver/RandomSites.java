package org.plantscope.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.plantscope.testing.Studies;

/** A seeded, made-up model of sites and sources along a road, with least loads, second modes, an outlet and rows across sites. */
final class RandomSites {
    private static final int SITES = 9;
    private static final int SOURCES = 12;

    final Model model = new Model();
    final Expression cost;

    private final Random random;
    private final List<Expression> costs = new ArrayList<>();

    RandomSites(long seed, int years) {
        random = Studies.random(seed);
        double[] places = random.doubles(SITES, 0, 100).toArray();
        double[] capacities = random.doubles(SITES, 15, 60).toArray();
        List<Expression> before = List.of();
        for (int year = 0; year < years; year++) {
            List<Expression> running = year(places, capacities);
            for (int site = 0; site < before.size(); site++) {
                model.require("closed for good", running.get(site).atMost(before.get(site)));
            }
            before = running;
        }
        cost = Expression.sum(costs).plus(Expression.constant(random.nextInt(-30, 30)));
        model.minimise(cost);
    }

    Model costingAtMost(double limit) {
        Model limited = model.copy();
        limited.require("cutoff", cost.atMost(limit));
        return limited;
    }

    private List<Expression> year(double[] places, double[] capacities) {
        List<List<Site.Inflow>> inflows =
                Stream.<List<Site.Inflow>>generate(ArrayList::new).limit(SITES).toList();
        boolean hasOutlet = random.nextBoolean();
        for (int source = 0; source < SOURCES; source++) {
            source(places, inflows, hasOutlet);
        }
        List<Expression> running = new ArrayList<>();
        List<Expression> emitted = new ArrayList<>();
        for (int site = 0; site < SITES; site++) {
            List<Site.Mode> modes = new ArrayList<>();
            for (int mode = random.nextInt(4) == 0 ? 2 : 1; mode > 0; mode--) {
                double capacity = capacities[site] * mode;
                Site.Mode way = new Site.Mode(
                        model.binary("runs"), model.between("load", 0, 1), capacity * random.nextDouble(0.7), capacity);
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
        model.require("most sites", Expression.sum(running).atMost(random.nextInt(3, SITES + 1)));
        return running;
    }

    private void source(double[] places, List<List<Site.Inflow>> inflows, boolean hasOutlet) {
        double place = random.nextDouble(100);
        double supply = random.nextDouble(3, 20);
        List<Variable> ways = new ArrayList<>();
        for (int site = 0; site < SITES; site++) {
            double distance = Math.abs(places[site] - place);
            if (distance < 35) {
                Variable share = model.between("send", 0, 1);
                inflows.get(site).add(new Site.Inflow(share, supply));
                costs.add(share.times(supply * distance / 100));
                ways.add(share);
            }
        }
        if (hasOutlet) {
            ways.add(model.between("outlet", 0, 1));
            costs.add(ways.get(ways.size() - 1).times(supply * 0.6));
        }
        model.require("supply", Expression.sum(ways).equalTo(1));
    }
}
