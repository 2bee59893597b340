package org.eeopt.monotonic.internal.rates;

import java.util.function.IntToDoubleFunction;
import org.eeopt.numerics.internal.Numerics;

/** Weighs each pair of links by the rate that they take from each other at full power. It only guides searches. */
public final class Ties {
    /** Pairs are weighed under this share of the interference at a good point, since a part alone has less. */
    private static final double QUIET = 0.1;

    private Ties() {}

    /** Returns the symmetric table, given a good point and what each link's rate counts. */
    public static double[][] of(SinrKernel kernel, double[] point, IntToDoubleFunction weight) {
        int links = point.length;
        double[][] ties = new double[links][links];
        ScalarLink link = new ScalarLink(links);
        for (int k = 0; k < links; k++) {
            kernel.scalarize(k, point, point, link);
            double quiet = QUIET * link.base;
            double alone = Numerics.log1p(link.signal / (quiet + link.self));
            for (int i = 0; i < links; i++) {
                double loss = alone - Numerics.log1p(link.signal / (quiet + link.gains[i] + link.self));
                ties[k][i] += Double.isFinite(loss) ? weight.applyAsDouble(k) * loss : 0;
                ties[i][k] = ties[k][i];
            }
        }
        return ties;
    }
}
