package org.plantscope.solver.internal.decomposition;

/** Fills one site from its cheapest inflows: a knapsack in which parts of items may be taken. */
final class ContinuousKnapsack {
    /** The inflows taken whole come first, then the one taken in part. */
    final int[] order;

    int whole;
    double part;
    double amount;

    private final double[] price;
    private final double[] most;

    /** Takes the price of a unit and the most of each inflow, by column. */
    ContinuousKnapsack(double[] price, double[] most, int mostInflows) {
        this.price = price;
        this.most = most;
        order = new int[mostInflows];
    }

    /** The least cost of a load between two limits, each unit of which costs {@code extra} more; infinite if none is in reach. */
    double cheapest(int from, int to, double extra, double least, double capacity) {
        int count = 0;
        amount = 0;
        for (int column = from; column < to; column++) {
            if (price[column] + extra < 0) {
                order[count++] = column;
                amount += most[column];
            }
        }
        whole = count;
        part = 0;
        if (amount > capacity) {
            take(0, count, capacity);
            amount = capacity;
        } else if (amount < least) {
            for (int column = from; column < to; column++) {
                if (price[column] + extra >= 0) {
                    order[count++] = column;
                }
            }
            if (take(whole, count, least - amount) > VariableBounds.TOLERANCE * capacity) {
                return Double.POSITIVE_INFINITY;
            }
            amount = least;
        }
        double cost = extra * amount + (part > 0 ? part * most[order[whole]] * price[order[whole]] : 0);
        for (int index = 0; index < whole; index++) {
            cost += most[order[index]] * price[order[index]];
        }
        return cost;
    }

    /** Moves the cheapest to the front until they hold the amount, by partitioning rather than sorting. Gives what is left. */
    private double take(int from, int to, double wanted) {
        int low = from;
        int high = to;
        double left = wanted;
        while (low < high) {
            swap((low + high) >>> 1, high - 1);
            double pivot = price[order[high - 1]];
            int split = low;
            double cheaper = 0;
            for (int index = low; index < high - 1; index++) {
                double own = price[order[index]];
                // Equal prices go to either side in turn, or a site with many of them would take quadratic time.
                if (own < pivot || (own == pivot && (index & 1) == 0)) {
                    cheaper += most[order[index]];
                    swap(index, split++);
                }
            }
            swap(split, high - 1);
            if (cheaper >= left && split > low) {
                high = split;
            } else if (cheaper + most[order[split]] >= left) {
                whole = split;
                part = (left - cheaper) / most[order[split]];
                return 0;
            } else {
                left -= cheaper + most[order[split]];
                low = split + 1;
            }
        }
        whole = low;
        return left;
    }

    private void swap(int one, int other) {
        int column = order[one];
        order[one] = order[other];
        order[other] = column;
    }
}
