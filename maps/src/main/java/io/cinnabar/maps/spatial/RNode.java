package io.cinnabar.maps.spatial;

import io.cinnabar.core.elements.Elements;
import io.cinnabar.maps.Region;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * An entry of an R-tree, or a branch with a region that encloses all below it. All entries lie at one depth, and every
 * branch but the root has from {@link #MIN} to {@link #MAX} children.
 *
 * @param content an entry's value, or a branch's children
 * @param <R> the type of the regions
 */
public record RNode<R extends Region<R>>(R region, Object content, boolean isEntry) {
    static final int MAX = 16;
    static final int MIN = 6;

    /** Returns an entry. */
    public static <R extends Region<R>> RNode<R> entry(R region, Object value) {
        return new RNode<>(region, value, true);
    }

    /** Returns the branch of some nodes, of which there is at least one. */
    static <R extends Region<R>> RNode<R> branch(List<RNode<R>> children) {
        return new RNode<>(span(children), children.toArray(new RNode<?>[0]), false);
    }

    static <R extends Region<R>> R span(List<RNode<R>> nodes) {
        R region = nodes.get(0).region;
        for (RNode<R> node : nodes) {
            region = region.encloses(node.region) ? region : region.span(node.region);
        }
        return region;
    }

    @SuppressWarnings("unchecked")
    RNode<R>[] children() {
        return (RNode<R>[]) content;
    }

    /** Returns an entry as users see it. */
    public <V> Map.Entry<R, V> toEntry() {
        return Map.entry(region, Elements.cast(content));
    }

    /** O(n). Returns the same regions with a function's results for their values. */
    public RNode<R> mapValues(BiFunction<R, Object, Object> function) {
        return isEntry
                ? entry(region, function.apply(region, content))
                : new RNode<>(
                        region,
                        Stream.of(children())
                                .map(child -> child.mapValues(function))
                                .toArray(RNode<?>[]::new),
                        false);
    }
}
