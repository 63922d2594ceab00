package io.cinnabar.lists.algorithms;

import io.cinnabar.core.iteration.IndexIterator;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.RandomAccess;

/** A list iterator. On a list without random access it remembers what it has passed, so a step back is O(1) too. */
public final class TwoWayIterator<E> extends IndexIterator<E> {
    private final List<E> list;
    private final List<E> passed = new ArrayList<>();
    private final Iterator<E> ahead;

    public TwoWayIterator(List<E> list, int start) {
        super(list.size(), start, "withInserted");
        this.list = list;
        this.ahead = list.iterator();
    }

    @Override
    protected E read(int index) {
        if (list instanceof RandomAccess) {
            return list.get(index);
        }
        while (passed.size() <= index) {
            passed.add(ahead.next());
        }
        return passed.get(index);
    }
}
