package io.cinnabar.benchmarks.model;

import java.util.List;

/** The code that is timed. It leaves its containers at the size that they had, so that it can run again. */
@FunctionalInterface
public interface Task {
    void run(Sink sink);

    /** Does whatever the next run needs and is not to be charged for. Only the task of a {@link Mix} needs any. */
    default void stage() {}

    /** Returns the task that runs the next of some tasks each time. */
    static Task inTurn(List<Task> tasks) {
        if (tasks.size() == 1) {
            return tasks.get(0);
        }
        Task[] all = tasks.toArray(new Task[0]);
        return new Task() {
            private int next;

            @Override
            public void run(Sink sink) {
                Task task = all[next];
                next = next + 1 == all.length ? 0 : next + 1;
                task.run(sink);
            }
        };
    }
}
