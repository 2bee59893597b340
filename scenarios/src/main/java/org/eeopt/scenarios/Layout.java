package org.eeopt.scenarios;

import java.util.List;

/**
 * Where the radios of one drop stand.
 *
 * @param side of the square around the origin that holds the transmitters, in metres
 * @param transmitters one for each link
 * @param receivers one for each link, or the access points of a cell-free network
 */
public record Layout(double side, List<Position> transmitters, List<Position> receivers) {
    /** Copies the lists. */
    public Layout {
        transmitters = List.copyOf(transmitters);
        receivers = List.copyOf(receivers);
    }
}
