package io.cinnabar.maps.spatial;

import io.cinnabar.maps.Region;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Groups nodes that lie near each other into branches. */
public final class RPack {
    private RPack() {}

    /**
     * O(n log n). Returns the root over some entries, or null if there are none. It sorts and tiles a level at a time,
     * and uses up the list.
     */
    public static <R extends Region<R>> @Nullable RNode<R> load(List<RNode<R>> entries) {
        if (entries.isEmpty()) {
            return null;
        }
        List<RNode<R>> level = entries;
        do {
            List<RNode<R>> above = new ArrayList<>();
            int branches = (level.size() - 1) / RNode.MAX + 1;
            tile(level, branches, 0, branches, 0, above);
            level = above;
        } while (level.size() > 1);
        return level.get(0);
    }

    /**
     * Returns one branch of some nodes or, if they are too many, the two whose regions are least. It uses up the list.
     */
    static <R extends Region<R>> List<RNode<R>> regroup(List<RNode<R>> nodes) {
        if (nodes.size() <= RNode.MAX) {
            return List.of(RNode.branch(nodes));
        }
        List<RNode<R>> best = List.of();
        double bestMeasure = 0;
        int bestAxis = 0;
        for (int axis = 0; axis < nodes.get(0).region().dimensions(); axis++) {
            sort(nodes, axis);
            List<RNode<R>> halves = List.of(
                    RNode.branch(nodes.subList(0, nodes.size() / 2)),
                    RNode.branch(nodes.subList(nodes.size() / 2, nodes.size())));
            double measure = Places.defined(
                    halves.get(0).region().measure() + halves.get(1).region().measure());
            // Points on a line have no area, and unbounded regions an infinite one, whichever way they are cut.
            if (best.isEmpty()
                    || measure < bestMeasure
                    || (measure == bestMeasure && Places.spread(nodes, axis) > Places.spread(nodes, bestAxis))) {
                best = halves;
                bestMeasure = measure;
                bestAxis = axis;
            }
        }
        return best;
    }

    /**
     * Makes the branches numbered from {@code from} up to {@code to}, out of the {@code branches} that share a level
     * evenly.
     */
    private static <R extends Region<R>> void tile(
            List<RNode<R>> level, int branches, int from, int to, int axis, List<RNode<R>> out) {
        List<RNode<R>> nodes = level.subList(
                (int) ((long) from * level.size() / branches), (int) ((long) to * level.size() / branches));
        int count = to - from;
        if (count == 1) {
            out.add(RNode.branch(nodes));
            return;
        }
        sort(nodes, axis);
        int slabs = (int) Math.ceil(Math.pow(
                count, 1.0 / Math.max(1, nodes.get(0).region().dimensions() - axis)));
        for (long slab = 0; slab < slabs; slab++) {
            tile(
                    level,
                    branches,
                    from + (int) (slab * count / slabs),
                    from + (int) ((slab + 1) * count / slabs),
                    axis + 1,
                    out);
        }
    }

    private static <R extends Region<R>> void sort(List<RNode<R>> nodes, int axis) {
        // Reading each centre once spares the sort two cache misses a comparison.
        record Placed<N>(double centre, N node) {}
        List<Placed<RNode<R>>> placed = new ArrayList<>(nodes.size());
        nodes.forEach(node -> placed.add(new Placed<>(node.region().centre(axis), node)));
        placed.sort((left, right) -> Double.compare(left.centre(), right.centre()) != 0
                ? Double.compare(left.centre(), right.centre())
                : Places.compareBeside(axis, left.node().region(), right.node().region()));
        for (int i = 0; i < placed.size(); i++) {
            nodes.set(i, placed.get(i).node());
        }
    }
}
