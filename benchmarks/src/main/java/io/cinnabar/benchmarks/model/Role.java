package io.cinnabar.benchmarks.model;

/** Why a subject is in a table. */
public enum Role {
    /** What Cinnabar's interfaces give. */
    DEFAULT,
    /** Another of Cinnabar's representations. */
    ALTERNATIVE,
    /** One of Cinnabar's containers, as an earlier commit had it. */
    EARLIER,

    /** A persistent container from another library. */
    PEER,
    /** A container that is shown for scale, as the mutable ones are. It cannot win. */
    REFERENCE;

    public boolean isOurs() {
        return this == DEFAULT || this == ALTERNATIVE;
    }
}
