package io.cinnabar.lists.cord;

import io.cinnabar.lists.repeats.Stretch;
import io.cinnabar.lists.repeats.Stretches;
import java.util.Iterator;
import java.util.List;

/** A node of a cord, as a stretch. */
public record CordStretch(Object identity) implements Stretch {
    @Override
    public int size() {
        return CordTree.size(identity);
    }

    @Override
    public List<Stretch> parts() {
        return identity instanceof CordTree.Join join && join.size >= Stretches.WORTH_REMEMBERING
                ? List.of(new CordStretch(join.left), new CordStretch(join.right))
                : List.of();
    }

    @Override
    public Iterator<Object> iterator() {
        return new CordIterator<>(identity);
    }
}
