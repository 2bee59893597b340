package org.eeopt.monotonic.internal.certified.parts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eeopt.core.ErgodicNetwork;
import org.eeopt.core.LmmseNetwork;
import org.eeopt.core.Network;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.SinrNetwork;

/** Finds the parts of a built-in network between which there is no interference at all. */
final class Components {
    private Components() {}

    /** Returns the links of each part, in ascending order. */
    static List<int[]> of(Network network) {
        List<SinrNetwork> samples =
                network instanceof ErgodicNetwork mean ? mean.samples() : List.of((SinrNetwork) network);
        int[] links = new int[network.links()];
        Arrays.setAll(links, k -> k);
        List<int[]> parts = new ArrayList<>();
        // The links before `reached` belong to a part, and those from `next` on have yet to bring in their neighbours.
        for (int start = 0, reached = 1; start < links.length; start = reached++) {
            for (int next = start; next < reached && reached < links.length; next++) {
                for (int other = reached; other < links.length; other++) {
                    int link = links[other];
                    if (interfere(samples, links[next], link)) {
                        links[other] = links[reached];
                        links[reached++] = link;
                    }
                }
            }
            Arrays.sort(links, start, reached);
            parts.add(Arrays.copyOfRange(links, start, reached));
        }
        return parts;
    }

    private static boolean interfere(List<SinrNetwork> samples, int first, int second) {
        for (SinrNetwork sample : samples) {
            if (hears(sample, first, second) || hears(sample, second, first)) {
                return true;
            }
        }
        return false;
    }

    private static boolean hears(SinrNetwork network, int receiver, int transmitter) {
        return network instanceof ScalarNetwork scalar
                ? scalar.gain(receiver, transmitter) > 0
                : ((LmmseNetwork) network).channel(receiver, transmitter).normSquared() > 0;
    }
}
