package io.cinnabar.benchmarks.run;

import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Setup;

/** The benchmark of a mix, whose task is staged outside the timing. JMH then reads the clock around each run. */
public class MixBenchmark extends CellBenchmark {
    @Setup(Level.Invocation)
    public void stage() {
        task.stage();
    }
}
