package org.eeopt.checker.internal;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;

/**
 * Walks a certificate's tree over the box [0, 1]^K. The file gives only cuts, and this class computes every part from
 * them, so the parts cover the box whatever the file says. Each must be closed before the walk may end.
 */
final class Partition {
    /** Some 30 MB of open boxes, which is far more than a search has. */
    private static final int MOST_OPEN_EDGES = 1 << 19;

    private final Model model;
    private final double level;
    private final Lines lines;
    private final ArrayDeque<double[]> corners = new ArrayDeque<>();
    private long boxes;
    private long slabs;

    Partition(Model model, double level, Lines lines) {
        this.model = model;
        this.level = level;
        this.lines = lines;
    }

    /** Reads up to the line "end", and returns only if the objective is at most the level everywhere. */
    void check() throws IOException, Rejection {
        double[] ones = new double[model.links];
        Arrays.fill(ones, 1);
        open(new double[model.links], ones);
        while (!corners.isEmpty()) {
            String[] words = lines.next();
            double[] low = corners.pop();
            double[] high = corners.pop();
            switch (words.length == 0 ? "end" : words[0]) {
                case "split" -> split(words, low, high);
                case "trim" -> trim(words, low, high);
                case "box" -> box(words, low, high);
                case "end" -> throw lines.reject("a box is missing, so the parts do not cover all powers");
                default -> throw lines.reject("it must start with split, trim, box or end");
            }
        }
        if (!List.of(lines.next()).equals(List.of("end"))) {
            throw lines.reject("every box is accounted for, so it must be the word end");
        }
    }

    private void open(double[] low, double[] high) throws Rejection {
        if ((long) corners.size() * model.links > MOST_OPEN_EDGES) {
            throw lines.reject("the splits are nested too deeply");
        }
        corners.push(high);
        corners.push(low);
    }

    private void box(String[] words, double[] low, double[] high) throws Rejection {
        if (words.length != 1 || !new Majorant(model, level, low, high).closesBox()) {
            throw lines.reject("the bound is not proved on this box");
        }
        boxes++;
    }

    private void split(String[] words, double[] low, double[] high) throws Rejection {
        if (words.length != 3) {
            throw lines.reject("a split has a link and a share");
        }
        int link = link(words[1]);
        double[] middleLow = low.clone();
        double[] middleHigh = high.clone();
        middleLow[link] = within(words[2], low[link], high[link]);
        middleHigh[link] = middleLow[link];
        open(middleLow, high);
        open(low, middleHigh);
    }

    private void trim(String[] words, double[] low, double[] high) throws Rejection {
        Majorant majorant = new Majorant(model, level, low, high);
        double[] from = low.clone();
        double[] to = high.clone();
        for (int n = 1; n < words.length; n += 3) {
            if (n + 2 >= words.length || !(words[n + 1].equals(">") || words[n + 1].equals("<"))) {
                throw lines.reject("each slab has a link, > or <, and a share");
            }
            int link = link(words[n]);
            double at = within(words[n + 2], from[link], to[link]);
            boolean keepsAbove = words[n + 1].equals(">");
            if (!majorant.closesSlab(link, keepsAbove ? from[link] : at, keepsAbove ? at : to[link])) {
                throw lines.reject("the bound is not proved on the slab of link " + link);
            }
            (keepsAbove ? from : to)[link] = at;
            slabs++;
        }
        open(from, to);
    }

    private int link(String word) throws Rejection {
        double number = lines.number(word);
        if (number >= model.links || number != Math.rint(number)) {
            throw lines.reject("the links are numbered from 0 to " + (model.links - 1));
        }
        return (int) number;
    }

    private double within(String word, double from, double to) throws Rejection {
        double at = lines.number(word);
        if (at < from || at > to) {
            throw lines.reject("the cut lies outside its box");
        }
        return at;
    }

    long boxes() {
        return boxes;
    }

    long slabs() {
        return slabs;
    }
}
