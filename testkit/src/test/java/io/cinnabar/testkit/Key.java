package io.cinnabar.testkit;

import java.io.Serializable;

/** A comparable key whose hash is dictated. */
public record Key(int id, int hash) implements Comparable<Key>, Serializable {
    /** Gives runs of ids one hash, and has the hashes of neighbouring runs differ only in their last-used bits. */
    public static Key clashing(int id) {
        return new Key(id, Integer.reverse(id / 3 % 8) + id / 24);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Key key && key.id == id;
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public int compareTo(Key other) {
        return Integer.compare(id, other.id);
    }
}
