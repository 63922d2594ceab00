package io.cinnabar.benchmarks.model;

/** The newest version of a container, for a task that goes on from where its last run ended. */
public final class Current<C> {
    private C version;

    public Current(C version) {
        this.version = version;
    }

    public C get() {
        return version;
    }

    /** Returns its argument. */
    public C set(C newest) {
        version = newest;
        return newest;
    }
}
