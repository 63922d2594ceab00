package io.cinnabar.lists.algorithms;

import io.cinnabar.core.iteration.IndexIterator;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.RandomAccess;

/** A list iterator. On a list without random access it remembers what it has passed, so a step back is O(1) too. */
public final class TwoWayIterator<E> extends IndexIterator<E> {
    /** It remembers no more elements than this: a list that was joined to itself may be longer than any array. */
    private static final int WINDOW = 1 << 22;

    private final List<E> list;
    private final List<E> passed = new ArrayList<>();
    private Iterator<E> ahead;

    /** The index of the first element that has been passed: a multiple of the window. */
    private int base;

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
        int start = index & -WINDOW;
        if (start != base) {
            if (start != base + passed.size()) {
                ahead = list.subList(start, list.size()).iterator();
            }
            base = start;
            passed.clear();
        }
        while (passed.size() <= index - base) {
            passed.add(ahead.next());
        }
        return passed.get(index - base);
    }
}
