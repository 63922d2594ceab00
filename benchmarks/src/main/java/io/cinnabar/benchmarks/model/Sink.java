package io.cinnabar.benchmarks.model;

/** Takes a task's results: a benchmark keeps the JIT from discarding them, and a test compares them. */
public interface Sink {

    void value(Object value);

    /** Takes an element that an iterator gave. A benchmark reads it, as any loop would. */
    default void element(Object element) {
        value(element);
    }

    void flag(boolean flag);

    void number(long number);

    /** Takes a container of the adapter's own type. */
    void container(Object container);

    /** A sink to extend with the one method that matters. */
    class Deaf implements Sink {
        @Override
        public void value(Object value) {}

        @Override
        public void flag(boolean flag) {}

        @Override
        public void number(long number) {}

        @Override
        public void container(Object container) {}
    }
}
