package org.eeopt.charts.internal;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.List;

/**
 * A shaded mesh of four-sided patches. They are painted in the order of the mesh, so none may hide another. That holds
 * for a region's boundary, if the region holds all that lies below its points and is seen from the positive octant.
 *
 * @param lines the mesh's points, line by line, all lines alike in length
 */
record Surface(List<List<double[]>> lines) {
    /** A unit vector towards the light. */
    private static final double[] LIGHT = {0.8, 0, 0.6};

    /** One line of the mesh in so many is drawn. */
    private static final int RULED = 3;

    private static final Color DARK = new Color(0x4F94C4);

    void paint(Canvas canvas, View view) {
        for (int line = 1; line < lines.size(); line++) {
            for (int i = 1; i < lines.get(line).size(); i++) {
                Path2D patch = view.path(corners(line, i, 0));
                patch.closePath();
                // A wider patch sets the shade, or a crease that crosses the mesh would look like a saw.
                Color shade =
                        shade(corners(line, i, 2).stream().map(view::shares).toList());
                canvas.fill(patch, shade);
                // This closes the hairlines that antialiasing leaves between patches.
                canvas.draw(patch, shade, Theme.stroke(0.4f));
            }
        }
        for (int line = 0; line < lines.size(); line += RULED) {
            canvas.draw(view.path(lines.get(line)), Theme.BLUE, Theme.stroke(0.5f));
        }
        for (int i = 0; i < lines.get(0).size(); i += RULED) {
            int at = i;
            canvas.draw(view.path(lines.stream().map(line -> line.get(at)).toList()), Theme.BLUE, Theme.stroke(0.5f));
        }
    }

    /** Returns the corners of the patch that ends at a point, widened by some steps as far as the mesh reaches. */
    private List<double[]> corners(int line, int point, int wider) {
        List<double[]> before = lines.get(Math.max(0, line - 1 - wider));
        List<double[]> after = lines.get(Math.min(lines.size() - 1, line + wider));
        int first = Math.max(0, point - 1 - wider);
        int last = Math.min(after.size() - 1, point + wider);
        return List.of(before.get(first), before.get(last), after.get(last), after.get(first));
    }

    /** Returns a colour that is lighter the more a patch faces the light. Its diagonals give its normal. */
    private static Color shade(List<double[]> corners) {
        double[] u = new double[3];
        double[] v = new double[3];
        Arrays.setAll(u, axis -> corners.get(2)[axis] - corners.get(0)[axis]);
        Arrays.setAll(v, axis -> corners.get(3)[axis] - corners.get(1)[axis]);
        double along = 0;
        double square = 0;
        for (int axis = 0; axis < 3; axis++) {
            double normal = u[(axis + 1) % 3] * v[(axis + 2) % 3] - u[(axis + 2) % 3] * v[(axis + 1) % 3];
            along += normal * LIGHT[axis];
            square += normal * normal;
        }
        double white = square > 0 ? 0.9 * Math.abs(along) / Math.sqrt(square) : 0;
        return new Color(mix(DARK.getRed(), white), mix(DARK.getGreen(), white), mix(DARK.getBlue(), white));
    }

    private static int mix(int channel, double white) {
        return (int) (channel + white * (255 - channel));
    }
}
