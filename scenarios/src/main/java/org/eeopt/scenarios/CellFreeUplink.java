package org.eeopt.scenarios;

import org.eeopt.core.ScalarNetwork;

/**
 * Turns path gains into a SINR with self-interference, where all access points add up their maximum ratio outputs for
 * each user.
 */
final class CellFreeUplink {
    private final double[][] pathGains;
    private final int[] pilots;

    /** Takes the gain from each user to each access point, and each user's pilot. */
    CellFreeUplink(double[][] pathGains, int[] pilots) {
        this.pathGains = pathGains;
        this.pilots = pilots;
    }

    double pathGain(int user, int point) {
        return pathGains[user][point];
    }

    int pilot(int user) {
        return pilots[user];
    }

    /**
     * Returns the network of a decoder that knows only the mean of its combined channel. With the path gains d, the
     * pilot's energy E and the users P(k) on k's pilot, k included, the MMSE estimate at access point m has the
     * variance c_km d_km:
     *
     * <pre>
     * c_km = d_km / (σ²/E + Σ_{j∈P(k)} d_jm)        α_k = Σ_m c_km d_km
     * φ_k = Σ_m c_km d_km² / α_k                    β_{i,k} = (Σ_m c_km d_km d_im + [i ∈ P(k)] (Σ_m c_km d_im)²) / α_k
     * </pre>
     */
    ScalarNetwork network(double pilotEnergy, double noise) {
        int links = pilots.length;
        double[][] gains = new double[links][links];
        double[] self = new double[links];
        for (int k = 0; k < links; k++) {
            double[] own = pathGains[k];
            double[] shares = shares(k, noise / pilotEnergy);
            double signal = 0;
            for (int m = 0; m < own.length; m++) {
                signal += shares[m] * own[m];
            }
            for (int i = 0; i < links && signal > 0; i++) {
                double scattered = 0;
                double coherent = 0;
                for (int m = 0; m < own.length; m++) {
                    scattered += shares[m] * own[m] / signal * pathGains[i][m];
                    coherent += shares[m] * pathGains[i][m];
                }
                gains[k][i] = scattered + (i != k && pilots[i] == pilots[k] ? coherent / signal * coherent : 0);
            }
            self[k] = gains[k][k];
            gains[k][k] = signal;
        }
        return ScalarNetwork.of(gains, noise).withSelfInterference(self);
    }

    /** Returns c_km for each access point. */
    private double[] shares(int user, double pilotNoise) {
        double[] shares = new double[pathGains[user].length];
        for (int m = 0; m < shares.length; m++) {
            double heard = pilotNoise;
            for (int j = 0; j < pilots.length; j++) {
                heard += pilots[j] == pilots[user] ? pathGains[j][m] : 0;
            }
            shares[m] = pathGains[user][m] / heard;
        }
        return shares;
    }
}
