package io.cinnabar.testkit;

import java.util.concurrent.atomic.AtomicLong;

/** A key that counts the times it is hashed or compared, so that a test can measure work without a clock. */
public record CountingKey(int id, int hash, AtomicLong calls) implements Comparable<CountingKey> {
    @Override
    public boolean equals(Object other) {
        calls.incrementAndGet();
        return other instanceof CountingKey key && key.id == id;
    }

    @Override
    public int hashCode() {
        calls.incrementAndGet();
        return hash;
    }

    @Override
    public int compareTo(CountingKey other) {
        calls.incrementAndGet();
        return Integer.compare(id, other.id);
    }
}
