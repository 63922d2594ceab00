package io.cinnabar.benchmarks.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** What another program printed, on either stream, and whether it succeeded. */
record Program(boolean succeeded, String output) {
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    /** Runs a command in a folder. One that cannot be started has failed, and its output says why. */
    static Program run(Path folder, List<String> command) {
        try {
            Process process = new ProcessBuilder(command)
                    .directory(folder.toAbsolutePath().toFile())
                    .redirectErrorStream(true)
                    .start();
            process.getOutputStream().close();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            return new Program(process.onExit().join().exitValue() == 0, output.strip());
        } catch (IOException e) {
            return new Program(false, e.toString());
        }
    }
}
