package io.cinnabar.benchmarks.model;

/** Why a subject is in a table. */
public enum Role {
    /** What Cinnabar's interfaces give. */
    DEFAULT,
    /** Another of Cinnabar's representations. */
    ALTERNATIVE,
    /** A persistent container from another library. */
    PEER,
    /** A mutable container, shown for scale. It cannot win. */
    REFERENCE;

    public boolean isOurs() {
        return this == DEFAULT || this == ALTERNATIVE;
    }
}
