package io.cinnabar.maps.spatial;

import io.cinnabar.maps.Region;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Adds or removes one entry, by copying the path to it. The empty tree is null, and any other root is a branch. */
public final class RUpdate {
    private RUpdate() {}

    /** O(log n). */
    public static <R extends Region<R>> RNode<R> add(@Nullable RNode<R> root, RNode<R> entry) {
        if (root == null) {
            return RNode.branch(List.of(entry));
        }
        List<RNode<R>> nodes = addBelow(root, entry);
        return nodes.size() == 1 ? nodes.get(0) : RNode.branch(nodes);
    }

    /** Removes one entry with an equal region and value. Returns the same root if there is none. */
    public static <R extends Region<R>> @Nullable RNode<R> remove(RNode<R> root, R region, Object value) {
        RNode<R> rest = removeBelow(root, region, value);
        return rest != null && rest.children().length == 1 && !rest.children()[0].isEntry() ? rest.children()[0] : rest;
    }

    private static <R extends Region<R>> List<RNode<R>> addBelow(RNode<R> branch, RNode<R> entry) {
        List<RNode<R>> children = new ArrayList<>(Arrays.asList(branch.children()));
        children.addAll(
                children.get(0).isEntry()
                        ? List.of(entry)
                        : addBelow(children.remove(nearest(children, entry.region())), entry));
        return RPack.regroup(children);
    }

    /** Returns a branch that may have too few children, or null if it has none. */
    private static <R extends Region<R>> @Nullable RNode<R> removeBelow(RNode<R> node, R region, Object value) {
        if (node.isEntry()) {
            return node.region().equals(region) && node.content().equals(value) ? null : node;
        }
        RNode<R>[] old = node.children();
        for (int i = 0; i < old.length; i++) {
            RNode<R> child = old[i].region().encloses(region) ? removeBelow(old[i], region, value) : old[i];
            if (child != old[i]) {
                List<RNode<R>> others = new ArrayList<>(Arrays.asList(old));
                others.remove(i);
                return mended(others, child);
            }
        }
        return node;
    }

    /** A child that is too small is pooled with its nearest sibling. */
    private static <R extends Region<R>> @Nullable RNode<R> mended(List<RNode<R>> siblings, @Nullable RNode<R> child) {
        if (child != null && child.children().length >= RNode.MIN) {
            siblings.add(child);
        } else if (child != null) {
            List<RNode<R>> pooled = new ArrayList<>(Arrays.asList(child.children()));
            Collections.addAll(
                    pooled, siblings.remove(nearest(siblings, child.region())).children());
            siblings.addAll(RPack.regroup(pooled));
        }
        return siblings.isEmpty() ? null : RNode.branch(siblings);
    }

    /**
     * Returns the index of the node that a region would enlarge least, and among those the one whose centre is nearest.
     */
    private static <R extends Region<R>> int nearest(List<RNode<R>> nodes, R region) {
        boolean unbounded = Places.isUnbounded(region);
        int best = 0;
        double bestGrowth = Double.POSITIVE_INFINITY;
        for (int i = 0; i < nodes.size(); i++) {
            R own = nodes.get(i).region();
            double growth = unbounded
                    ? misfit(own, region)
                    : own.encloses(region) ? 0 : Places.defined(own.span(region).measure() - own.measure());
            if (growth < bestGrowth
                    || (growth == bestGrowth
                            && Places.apart(own, region)
                                    < Places.apart(nodes.get(best).region(), region))) {
                best = i;
                bestGrowth = growth;
            }
        }
        return best;
    }

    /**
     * Stands for the growth, where every measure is infinite. A node that is unbounded in the same ways comes first:
     * one that mixes upright and level strips encloses them all, and every search has to open it.
     */
    private static <R extends Region<R>> int misfit(R node, R region) {
        return (Places.apart(node, region) < Double.POSITIVE_INFINITY ? 0 : 2) + (node.encloses(region) ? 0 : 1);
    }
}
