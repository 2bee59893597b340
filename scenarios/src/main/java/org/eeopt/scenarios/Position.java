package org.eeopt.scenarios;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.math3.random.RandomGenerator;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.files.internal.Names;
import org.eeopt.files.internal.Quantity;

/**
 * A place, measured from the centre of a scenario's area.
 *
 * @param x metres to the east
 * @param y metres to the north
 */
public record Position(double x, double y) {
    double distance(Position other) {
        return StrictMath.hypot(x - other.x, y - other.y);
    }

    /** Returns the distance on a square whose opposite edges are joined. */
    double wrappedDistance(Position other, double side) {
        double east = Math.abs(x - other.x);
        double north = Math.abs(y - other.y);
        return StrictMath.hypot(Math.min(east, side - east), Math.min(north, side - north));
    }

    /** Draws a place uniformly from a square around the origin. */
    static Position inSquare(double side, RandomGenerator random) {
        return new Position(side * (random.nextDouble() - 0.5), side * (random.nextDouble() - 0.5));
    }

    /** Returns a parameter that holds one or more positions, written "x,y; x,y". */
    static Parameter<List<Position>> parameter(String name) {
        return new Parameter<>(
                name,
                text -> Arrays.stream(text.split(";", -1))
                        .map(pair -> parse(name, pair))
                        .toList(),
                list -> list.stream().map(at -> at.x + "," + at.y).collect(Collectors.joining("; ")));
    }

    private static Position parse(String name, String pair) {
        String[] parts = pair.split(",", -1);
        if (parts.length != 2) {
            throw new InvalidProblemException(
                    name, "needs one or more positions, written \"x,y; x,y\", but has " + Names.quote(pair));
        }
        return new Position(Quantity.LENGTH.parse(name, parts[0]), Quantity.LENGTH.parse(name, parts[1]));
    }
}
