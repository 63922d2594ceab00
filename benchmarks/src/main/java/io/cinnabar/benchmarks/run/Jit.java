package io.cinnabar.benchmarks.run;

import java.lang.management.CompilationMXBean;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;

/** Waits for the compiler, which can take seconds over a large operation that is up to ten times slower until then. */
final class Jit {
    private static final long WINDOW_MILLIS = 100;
    private static final long LIMIT_MILLIS = 4000;

    /** Longer than the JIT took over any one method here, which was a third of a second. */
    private static final long LONGEST_COMPILATION_MILLIS = 400;

    /** The share of a window that the compiler may have. The process's time, known to 10 ms, gets twice that. */
    private static final double IDLE = 0.1;

    private Jit() {}

    /**
     * Runs a task until no compilation has ended for a while. The JVM tells of one only when it ends; but if the other
     * threads used no time beyond the collector's, none is under way, and one short window is enough.
     */
    static void runUntilCompiled(Runnable task) {
        CompilationMXBean jit = ManagementFactory.getCompilationMXBean();
        long start = now();
        long quietSince = start;
        while (jit != null && now() - start < LIMIT_MILLIS && now() - quietSince < LONGEST_COMPILATION_MILLIS) {
            long compiled = jit.getTotalCompilationTime();
            OptionalLong before = otherThreadsMillis();
            long opened = now();
            while (now() < opened + WINDOW_MILLIS) {
                task.run();
            }
            double idle = IDLE * (now() - opened);
            if (jit.getTotalCompilationTime() - compiled > idle) {
                quietSince = now();
            } else if (before.isPresent() && otherThreadsMillis().orElseThrow() - before.getAsLong() <= 2 * idle) {
                return;
            }
        }
    }

    private static OptionalLong otherThreadsMillis() {
        Optional<Duration> process = ProcessHandle.current().info().totalCpuDuration();
        if (process.isEmpty()) {
            return OptionalLong.empty();
        }
        long others =
                process.get().toMillis() - ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1_000_000;
        for (GarbageCollectorMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
            others -= collector.getCollectionTime();
        }
        return OptionalLong.of(others);
    }

    private static long now() {
        return System.nanoTime() / 1_000_000;
    }
}
