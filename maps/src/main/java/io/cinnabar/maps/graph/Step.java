package io.cinnabar.maps.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A vertex that a search has reached, with the way there. A record's methods would recurse along that way. */
public final class Step<V> {
    private final V vertex;
    private final @Nullable Step<V> previous;
    private final double distance;

    Step(V vertex, @Nullable Step<V> previous, double distance) {
        this.vertex = vertex;
        this.previous = previous;
        this.distance = distance;
    }

    V vertex() {
        return vertex;
    }

    /** Returns the weight of the way from the start. */
    public double distance() {
        return distance;
    }

    /** Returns the vertices from the start to this one. */
    public List<V> path() {
        List<V> path = new ArrayList<>();
        for (Step<V> step = this; step != null; step = step.previous) {
            path.add(step.vertex);
        }
        Collections.reverse(path);
        return Collections.unmodifiableList(path);
    }
}
