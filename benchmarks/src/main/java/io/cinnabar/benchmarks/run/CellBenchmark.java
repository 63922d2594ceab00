package io.cinnabar.benchmarks.run;

import io.cinnabar.benchmarks.Catalog;
import io.cinnabar.benchmarks.model.Group;
import io.cinnabar.benchmarks.model.KeySource;
import io.cinnabar.benchmarks.model.Sink;
import io.cinnabar.benchmarks.model.Task;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.CompilerControl;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/**
 * The one JMH benchmark: an operation on a subject at a size. A fork runs one cell, so each call through an adapter has
 * one target and is inlined. The score is for one run of the task, which may be a batch of probes or a whole container.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(
        value = 1,
        jvmArgs = {"-Xms2g", "-Xmx2g", "-XX:+AlwaysPreTouch", "-XX:+UseG1GC"})
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class CellBenchmark {
    private static final int WARMUP_SIZE = 1000;
    private static final long WARMUP_NANOS = 700_000_000;

    /** Longer than the JIT took over any one method here, which was a third of a second. */
    private static final long QUIET_NANOS = 400_000_000;

    private static final long QUIET_COMPILE_MILLIS = 20;
    private static final long SETTLE_LIMIT_NANOS = 4_000_000_000L;

    @Param("sets")
    public String cluster = "";

    @Param("HashTrieSet")
    public String subject = "";

    @Param("contains")
    public String operation = "";

    @Param("1000")
    public int size;

    /** What {@link KeySource#parse} takes. */
    @Param("integers")
    public String keys = "";

    private Task task;
    private Sink sink;

    @Setup
    @Initializer
    public void prepare(Blackhole blackhole) {
        sink = new BlackholeSink(blackhole);
        Group<?> group = Catalog.cluster(cluster).groupOf(subject);
        KeySource source = KeySource.parse(keys);
        List<Task> warmups = source.warmups().stream()
                .map(other -> group.prepare(subject, operation, other.workload(WARMUP_SIZE)))
                .toList();
        for (long end = System.nanoTime() + WARMUP_NANOS; !warmups.isEmpty() && System.nanoTime() < end; ) {
            warmups.forEach(warmup -> warmup.run(sink));
        }
        task = group.prepare(subject, operation, source.workload(size));
        // Otherwise the garbage of building would lie between the nodes, for as long as a cell allocates nothing.
        System.gc();
        runUntilCompiled();
    }

    /** The JIT can take seconds over a large operation, which is up to ten times slower until then. */
    private void runUntilCompiled() {
        CompilationMXBean jit = ManagementFactory.getCompilationMXBean();
        long deadline = System.nanoTime() + SETTLE_LIMIT_NANOS;
        for (boolean busy = jit != null; busy && System.nanoTime() < deadline; ) {
            long before = jit.getTotalCompilationTime();
            for (long end = System.nanoTime() + QUIET_NANOS; System.nanoTime() < end; ) {
                cell();
            }
            busy = jit.getTotalCompilationTime() - before > QUIET_COMPILE_MILLIS;
        }
    }

    /** It is kept out of the timing loop, which would have it compiled all over again. */
    @Benchmark
    @CompilerControl(CompilerControl.Mode.DONT_INLINE)
    public void cell() {
        task.run(sink);
    }

    /** Tells NullAway that a method sets the fields before they are used. */
    private @interface Initializer {}

    private record BlackholeSink(Blackhole blackhole) implements Sink {
        @Override
        public void value(Object value) {
            blackhole.consume(value);
        }

        @Override
        public void flag(boolean flag) {
            blackhole.consume(flag);
        }

        @Override
        public void number(long number) {
            blackhole.consume(number);
        }

        @Override
        public void container(Object container) {
            blackhole.consume(container);
        }
    }
}
