package org.eeopt.scenarios;

import java.util.List;
import org.eeopt.core.ScalarNetwork;

/** Turns path gains into a SINR with self-interference, for maximum ratio combining on estimated channels. */
final class MrcUplink {
    private final List<User> users;
    private final int[] serving;
    private final double tau;
    private final double noise;

    MrcUplink(List<User> users, int[] serving, double tau, double noise) {
        this.users = users;
        this.serving = serving;
        this.tau = tau;
        this.noise = noise;
    }

    /**
     * Returns (56), with its numerator and denominator divided by E‖c_k‖² = N ρ_k. Station a(k) has N antennas, d_i is
     * user i's path gain to it, and P(k) holds the users on k's pilot, k included:
     *
     * <pre>
     * ρ_i = √(1−ε²) d_i² / (τ d_k + Σ_{j∈P(k)} d_j)
     * α_k = (1−ε²) N ρ_k      φ_k = d_k + ε² N ρ_k      β_{i,k} = d_i + [i ∈ P(k)] N ρ_i
     * </pre>
     */
    ScalarNetwork derived(int[] antennas, double epsilon) {
        int links = users.size();
        int[] pilots = pilots();
        double kept = 1 - epsilon * epsilon;
        double[][] gains = new double[links][links];
        double[] self = new double[links];
        for (int k = 0; k < links; k++) {
            int station = serving[k];
            double onPilot = tau * users.get(k).pathGain(station);
            for (int j = 0; j < links; j++) {
                onPilot += pilots[j] == pilots[k] ? users.get(j).pathGain(station) : 0;
            }
            for (int i = 0; i < links; i++) {
                double d = users.get(i).pathGain(station);
                double coherent =
                        pilots[i] == pilots[k] && d > 0 ? antennas[station] * Math.sqrt(kept) * d * (d / onPilot) : 0;
                if (i == k) {
                    gains[k][k] = kept * coherent;
                    self[k] = d + epsilon * epsilon * coherent;
                } else {
                    gains[k][i] = d + coherent;
                }
            }
        }
        return ScalarNetwork.of(gains, noise).withSelfInterference(self);
    }

    /** Returns each user's pilot: its rank among the users of its own station. */
    private int[] pilots() {
        int[] taken = new int[users.get(0).stations()];
        int[] pilots = new int[serving.length];
        for (int k = 0; k < pilots.length; k++) {
            pilots[k] = taken[serving[k]]++;
        }
        return pilots;
    }

    /**
     * Returns the coefficients that the paper prints under (55), where m runs over the stations:
     *
     * <pre>
     * ρ_{k,m} = d_{k,m} / (τ + Σ_m d_{k,m})                       α_k = ρ_{k,a(k)}
     * φ_k = d_{k,a(k)} + Σ_{m≠a(k)} ρ_{k,m}² / ρ_{k,a(k)}         β_{i,k} = d_{i,a(k)} ρ_{i,a(k)} / ρ_{k,a(k)}
     * </pre>
     */
    ScalarNetwork asPrinted() {
        int links = users.size();
        double[][] gains = new double[links][links];
        double[] self = new double[links];
        for (int k = 0; k < links; k++) {
            int station = serving[k];
            double own = printedRho(k, station);
            for (int i = 0; i < links; i++) {
                gains[k][i] = i == k ? own : users.get(i).pathGain(station) * (printedRho(i, station) / own);
            }
            self[k] = users.get(k).pathGain(station);
            for (int m = 0; m < users.get(k).stations(); m++) {
                self[k] += m == station ? 0 : printedRho(k, m) * (printedRho(k, m) / own);
            }
        }
        return ScalarNetwork.of(gains, noise).withSelfInterference(self);
    }

    private double printedRho(int link, int station) {
        User user = users.get(link);
        double total = tau;
        for (int m = 0; m < user.stations(); m++) {
            total += user.pathGain(m);
        }
        return user.pathGain(station) / total;
    }
}
