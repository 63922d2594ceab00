package io.cinnabar.benchmarks.model;

import java.util.stream.Stream;

/** Picks keys to add to a container and to remove from it, and keeps track of which it holds. */
public final class Churn {
    /** The keys that the container holds, and then those that it does not. */
    private final Object[] keys;

    private final int full;
    private int held;

    /** For a container of the workload's keys. */
    public Churn(Workload workload) {
        keys = Stream.concat(workload.keyCopies().stream(), workload.absentKeys().stream())
                .toArray();
        full = workload.size();
        held = full;
    }

    /** Returns whether the container has the size that it started with, or more. */
    public boolean isFull() {
        return held >= full;
    }

    /** Returns a key that is present or absent, by a random number that is not negative. */
    public Object any(int random) {
        return keys[random % keys.length];
    }

    /** Returns a present key. */
    public Object present(int random) {
        return keys[random % held];
    }

    /** Takes back every addition. There must have been no removal. */
    public void forgetAdditions() {
        held = full;
    }

    /** Returns an absent key, which is present from now on. */
    public Object add(int random) {
        Object key = swap(held + (random % (keys.length - held)), held);
        held++;
        return key;
    }

    /** Returns a present key, which is absent from now on. */
    public Object remove(int random) {
        held--;
        return swap(random % (held + 1), held);
    }

    private Object swap(int from, int to) {
        Object key = keys[from];
        keys[from] = keys[to];
        keys[to] = key;
        return key;
    }
}
