package io.cinnabar.benchmarks.run;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Waits for the compiler, which can take seconds over a large operation that is up to ten times slower until then. */
final class Jit {
    private static final long WINDOW_MILLIS = 60;
    private static final long LIMIT_MILLIS = 8000;

    /** The share of a window that finished compilations may take, for it to count as quiet. */
    private static final double IDLE = 0.1;

    /** How long the compiler must have been quiet, where its threads can be seen and where they cannot. */
    private static final long QUIET_IF_SEEN_MILLIS = 2 * WINDOW_MILLIS;

    private static final long QUIET_IF_UNSEEN_MILLIS = 1000;

    /** The start of the status of a thread of the optimising compiler, whose name Linux cuts short. */
    private static final Pattern COMPILER = Pattern.compile("\\(C2 CompilerThre\\) (.)");

    private Jit() {}

    /**
     * Runs a task until the compiler is quiet. The JVM tells of a compilation only when it ends, and that of a
     * recursive merge can take a second; Linux shows one that is under way.
     */
    static void runUntilCompiled(Runnable task) {
        CompilationMXBean jit = ManagementFactory.getCompilationMXBean();
        long quiet = compilerStates().isEmpty() ? QUIET_IF_UNSEEN_MILLIS : QUIET_IF_SEEN_MILLIS;
        long start = now();
        long quietSince = start;
        while (jit != null && now() - start < LIMIT_MILLIS && now() - quietSince < quiet) {
            long compiled = jit.getTotalCompilationTime();
            long opened = now();
            while (now() < opened + WINDOW_MILLIS) {
                task.run();
            }
            if (compilerStates().contains("R") || jit.getTotalCompilationTime() - compiled > IDLE * (now() - opened)) {
                quietSince = now();
            }
        }
    }

    /** Returns a letter for each of the compiler's threads, R if it has work; or none, on another system. */
    private static String compilerStates() {
        StringBuilder states = new StringBuilder();
        for (File thread : requireNonNullElse(new File("/proc/self/task").listFiles(), new File[0])) {
            Matcher status = COMPILER.matcher(status(thread));
            if (status.find()) {
                states.append(status.group(1));
            }
        }
        return states.toString();
    }

    private static String status(File thread) {
        try {
            return Files.readString(thread.toPath().resolve("stat"), StandardCharsets.ISO_8859_1);
        } catch (IOException ended) {
            return "";
        }
    }

    private static long now() {
        return System.nanoTime() / 1_000_000;
    }
}
