package org.plantscope.efficiency;

import java.util.Collection;

/** Some plants of a fleet, with their figures side by side so that all can be priced at once. */
final class Pool {
    final ProvenPrices proven;

    private final int[] plants;
    private final double[][] figures;

    Pool(Fleet fleet, int[] plants) {
        this.plants = plants;
        proven = new ProvenPrices(fleet);
        figures = new double[fleet.rows()][plants.length];
        for (int row = 0; row < figures.length; row++) {
            for (int place = 0; place < plants.length; place++) {
                figures[row][place] = fleet.figure(plants[place], row);
            }
        }
    }

    static Pool of(Fleet fleet, Collection<Integer> plants) {
        int[] positions = new int[plants.size()];
        int place = 0;
        for (int plant : plants) {
            positions[place++] = plant;
        }
        return new Pool(fleet, positions);
    }

    int size() {
        return plants.length;
    }

    /** Its position in the fleet. */
    int plant(int place) {
        return plants[place];
    }

    /** Each plant's figures times the prices, added up. Row by row, the processor does this several times faster. */
    double[] worths(double[] prices) {
        double[] sums = new double[plants.length];
        for (int row = 0; row < figures.length; row++) {
            if (prices[row] != 0) {
                add(sums, prices[row], figures[row]);
            }
        }
        return sums;
    }

    private static void add(double[] sums, double price, double[] ofRow) {
        for (int place = 0; place < sums.length; place++) {
            sums[place] += price * ofRow[place];
        }
    }
}
