package io.cinnabar.benchmarks.model;

/** The code that is timed. It leaves its containers at the size that they had, so that it can run again. */
@FunctionalInterface
public interface Task {
    void run(Sink sink);
}
