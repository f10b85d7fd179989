package org.plantscope.efficiency;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Prices at which no plant of a pool is worth anything. Many plants face the same part of the frontier, and their prices
 * differ only by a factor, so the pool is priced once for them all. Any thread may ask and add.
 */
final class ProvenPrices {
    /** Of a plant's figures at these prices, signs aside: the most that it may be worth, and that a match may add. */
    static final double TOLERANCE = 1e-12;

    private static final double DIGITS_IN_KEY = 1e6;

    private final Fleet fleet;
    private final Map<Long, double[]> proven = new ConcurrentHashMap<>();

    ProvenPrices(Fleet fleet) {
        this.fleet = fleet;
    }

    boolean has(double[] prices) {
        double[] shape = shape(prices);
        double[] known = proven.get(key(shape));
        boolean same = known != null;
        for (int row = 0; known != null && row < shape.length; row++) {
            same &= Math.abs(shape[row] - known[row]) <= TOLERANCE * Math.abs(shape[row]);
        }
        return same;
    }

    void add(double[] prices) {
        double[] shape = shape(prices);
        proven.put(key(shape), shape);
    }

    /** Whether a plant's worth at these prices is more than rounding. */
    boolean isClear(double worth, int plant, double[] prices) {
        double gross = 0;
        for (int row = 0; row < prices.length; row++) {
            gross += Math.abs(prices[row]) * fleet.figure(plant, row);
        }
        return worth > TOLERANCE * gross;
    }

    private double[] shape(double[] prices) {
        double sum = 0;
        for (int row = 0; row < prices.length; row++) {
            sum += Math.abs(prices[row]) * fleet.mean(row);
        }
        double[] shape = new double[prices.length];
        for (int row = 0; row < prices.length; row++) {
            shape[row] = sum > 0 ? prices[row] * fleet.mean(row) / sum : 0;
        }
        return shape;
    }

    private static long key(double[] shape) {
        long key = 0;
        for (double share : shape) {
            key = key * 2_000_003 + (long) (share * DIGITS_IN_KEY);
        }
        return key;
    }
}
