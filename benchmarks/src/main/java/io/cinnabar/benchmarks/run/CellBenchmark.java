package io.cinnabar.benchmarks.run;

import io.cinnabar.benchmarks.Catalog;
import io.cinnabar.benchmarks.model.Group;
import io.cinnabar.benchmarks.model.Input;
import io.cinnabar.benchmarks.model.Sink;
import io.cinnabar.benchmarks.model.Task;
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
 * The JMH benchmark: an operation on a subject at a size. A fork runs one cell, so each call through an adapter has one
 * target and is inlined. The score is for one run of the task, which may be a batch of probes or a whole container.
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
    private static final long WARMUP_NANOS = 600_000_000;

    @Param("sets")
    public String cluster = "";

    @Param("HashTrieSet")
    public String subject = "";

    @Param("contains")
    public String operation = "";

    @Param("1000")
    public int size;

    /** What {@link Catalog#input} takes. */
    @Param("integers")
    public String keys = "";

    Task task;
    private Sink sink;

    @Setup
    @Initializer
    public void prepare(Blackhole blackhole) {
        sink = new BlackholeSink(blackhole);
        Input input = Catalog.input(keys);
        Group<?> group = Catalog.group(cluster, subject, input);
        List<Task> warmups = input.warmups(group, subject, operation);
        for (long end = System.nanoTime() + WARMUP_NANOS; !warmups.isEmpty() && System.nanoTime() < end; ) {
            warmups.forEach(warmup -> warmup.run(sink));
        }
        task = input.prepare(group, subject, operation, size);
        // Otherwise the garbage of building would lie between the nodes, for as long as a cell allocates nothing.
        System.gc();
        Jit.runUntilCompiled(this::cell);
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

        /** Finding its class reads the element's memory, and costs every class of key the same. */
        @Override
        public void element(Object element) {
            blackhole.consume(element.getClass());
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
