package io.cinnabar.maps.spatial;

import io.cinnabar.core.iteration.ReadOnlyIterator;
import io.cinnabar.maps.Region;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Finds the entries of an R-tree. */
public final class RSearch {
    private RSearch() {}

    /** Adds the entries under a branch whose regions match, and looks only into branches that may hold one. */
    public static <R extends Region<R>, V> void collect(
            RNode<R> branch, Predicate<? super R> mayHold, Predicate<? super R> matches, List<Map.Entry<R, V>> found) {
        for (RNode<R> child : branch.children()) {
            if (child.isEntry()) {
                if (matches.test(child.region())) {
                    found.add(child.toEntry());
                }
            } else if (mayHold.test(child.region())) {
                collect(child, mayHold, matches, found);
            }
        }
    }

    /** Walks all the entries. */
    public static <R extends Region<R>, V> Iterator<Map.Entry<R, V>> all(@Nullable RNode<R> root) {
        Deque<RNode<R>> pending = new ArrayDeque<>();
        return walk(root, pending::push, pending::pop, pending);
    }

    /** Walks the entries by ascending score. It opens a branch only when nothing else scores less. */
    public static <R extends Region<R>, V> Iterator<Map.Entry<R, V>> bestFirst(
            @Nullable RNode<R> root, ToDoubleFunction<? super R> score) {
        record Scored<N>(double score, boolean isBranch, N node) {}
        PriorityQueue<Scored<RNode<R>>> pending = new PriorityQueue<>(
                Comparator.<Scored<RNode<R>>>comparingDouble(Scored::score).thenComparing(Scored::isBranch));
        return walk(
                root,
                node -> {
                    double value = score.applyAsDouble(node.region());
                    if (Double.isNaN(value)) {
                        throw new IllegalArgumentException("the score of " + node.region() + " is NaN");
                    }
                    pending.add(new Scored<>(value, !node.isEntry(), node));
                },
                () -> pending.remove().node(),
                pending);
    }

    /** Every branch has an entry below it, so there is another for as long as anything is pending. */
    private static <R extends Region<R>, V> Iterator<Map.Entry<R, V>> walk(
            @Nullable RNode<R> root, Consumer<RNode<R>> offer, Supplier<RNode<R>> take, Collection<?> pending) {
        if (root != null) {
            offer.accept(root);
        }
        return new ReadOnlyIterator<>() {
            @Override
            public boolean hasNext() {
                return !pending.isEmpty();
            }

            @Override
            public Map.Entry<R, V> next() {
                RNode<R> node = take.get();
                for (; !node.isEntry(); node = take.get()) {
                    for (RNode<R> child : node.children()) {
                        offer.accept(child);
                    }
                }
                return node.toEntry();
            }
        };
    }
}
