package io.cinnabar.benchmarks.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It is a shell script")
class LauncherTest {
    @TempDir
    Path folder;

    /** The clone is a mock, and so is its {@code java}, which prints its arguments. */
    @Test
    void theScriptFindsItsCloneThroughLinks() throws Exception {
        Path clone = Files.createDirectories(folder.toRealPath().resolve("my clone"));
        Files.copy(Path.of("../bench"), clone.resolve("bench"), StandardCopyOption.COPY_ATTRIBUTES);
        Path jar = Files.createFile(
                Files.createDirectories(clone.resolve("benchmarks/target")).resolve("bench.jar"));
        Path bin = Files.createDirectories(folder.resolve("bin"));
        assertTrue(Files.writeString(bin.resolve("java"), "#!/bin/sh\necho \"$@\"\n")
                .toFile()
                .setExecutable(true));
        Files.createSymbolicLink(bin.resolve("near"), Path.of("../my clone/bench"));
        Path far = Files.createSymbolicLink(folder.resolve("far"), bin.resolve("near"));
        ProcessBuilder command =
                new ProcessBuilder(far.toString(), "list").redirectError(ProcessBuilder.Redirect.DISCARD);
        command.environment().put("JAVA_HOME", folder.toString());
        assertEquals(
                "-jar " + jar + " list\n",
                new String(command.start().getInputStream().readAllBytes(), UTF_8));
    }
}
