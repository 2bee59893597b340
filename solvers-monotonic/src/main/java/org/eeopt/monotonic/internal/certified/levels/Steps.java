package org.eeopt.monotonic.internal.certified.levels;

/** Steps from one level to the next, each with its length and what it earns for a unit of power. */
final class Steps {
    private final double[] slopes;
    private final double[] lengths;
    private int count;

    Steps(int most) {
        slopes = new double[most];
        lengths = new double[most];
    }

    void clear() {
        count = 0;
    }

    void add(double slope, double length) {
        slopes[count] = slope;
        lengths[count++] = length;
    }

    /** Returns the slope at which the steepest steps add up to a length, or the flattest. It reorders them. */
    double slopeAt(double length) {
        int from = 0;
        int to = count;
        double left = length;
        double pivot = 0;
        while (from < to) {
            swap(from, (from + to) >>> 1);
            pivot = slopes[from];
            double steeper = 0;
            int end = from + 1;
            for (int n = end; n < to; n++) {
                if (slopes[n] > pivot) {
                    steeper += lengths[n];
                    swap(n, end++);
                }
            }
            if (steeper >= left && end > from + 1) {
                from++;
                to = end;
            } else if (steeper + lengths[from] >= left) {
                break;
            } else {
                left -= steeper + lengths[from];
                from = end;
            }
        }
        return pivot;
    }

    private void swap(int a, int b) {
        double slope = slopes[a];
        double length = lengths[a];
        slopes[a] = slopes[b];
        lengths[a] = lengths[b];
        slopes[b] = slope;
        lengths[b] = length;
    }
}
