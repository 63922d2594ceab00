package io.cinnabar.maps.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** A depth-first search, on a stack of its own. It never enters a vertex twice, even from another start. */
public record DepthFirst<V>(Function<V, Iterable<V>> next, Set<V> entered) {
    private record Frame<V>(V vertex, Iterator<V> rest) {}

    /** Returns the vertices that the starts reach, in the order in which the search leaves them. */
    public List<V> from(Iterable<V> starts) {
        List<V> left = new ArrayList<>();
        starts.forEach(start -> visit(start, left));
        return left;
    }

    /** Returns what each start reaches first, for those that reach anything first. */
    public List<List<V>> trees(Iterable<V> starts) {
        List<List<V>> trees = new ArrayList<>();
        for (V start : starts) {
            List<V> left = new ArrayList<>(1);
            visit(start, left);
            if (!left.isEmpty()) {
                trees.add(left);
            }
        }
        return trees;
    }

    private void visit(V start, List<V> left) {
        if (!entered.add(start)) {
            return;
        }
        Deque<Frame<V>> path = new ArrayDeque<>(2);
        path.push(new Frame<>(start, next.apply(start).iterator()));
        while (!path.isEmpty()) {
            Frame<V> top = path.element();
            if (!top.rest().hasNext()) {
                left.add(path.pop().vertex());
                continue;
            }
            V vertex = top.rest().next();
            if (entered.add(vertex)) {
                path.push(new Frame<>(vertex, next.apply(vertex).iterator()));
            }
        }
    }
}
