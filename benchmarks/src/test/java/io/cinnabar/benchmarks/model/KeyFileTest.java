package io.cinnabar.benchmarks.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KeyFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-32LE, true", "UTF-32BE, true"})
    void readsTextAsPeopleSaveIt(String charset, boolean marked) throws IOException {
        String text = (marked ? "\uFEFF" : "") + "café\r\n\r\n  two words \rcafé\n\uFEFF😀";
        assertEquals(
                List.of("café", "two words", "😀"), read(text.getBytes(charset)).keys());
    }

    @Test
    void numbersGetTheNarrowestTypeThatKeepsThemApart() throws IOException {
        assertEquals(
                List.of(Integer.MIN_VALUE, 0, Integer.MAX_VALUE),
                read("-2147483648\n0\n2147483647").keys());
        assertEquals(List.of(1L, 2147483648L), read("1\n2147483648").keys());
        assertEquals(
                List.of("1", "9223372036854775808"),
                read("1\n9223372036854775808").keys());
        assertEquals(List.of("7", "007"), read("7\n007").keys());
    }

    @Test
    void namesWhatIsWrongWithAFile() throws IOException {
        assertThatThrownBy(() -> KeyFile.read(folder.resolve("absent")))
                .hasMessageContainingAll("absent", "no such file");
        assertThatThrownBy(() -> KeyFile.read(folder)).isInstanceOf(UsageException.class);
        assertThatThrownBy(() -> read("\uFEFF \n\n")).hasMessageContaining("has no keys");
        assertThatThrownBy(() -> read("a\ncafé\n".getBytes(StandardCharsets.ISO_8859_1)))
                .hasMessageContaining("not valid UTF-8 at line 2");
        assertThatThrownBy(() -> read("a\nb".getBytes(StandardCharsets.UTF_16LE)))
                .hasMessageContaining("byte order mark");
        Path huge = folder.resolve("huge");
        try (RandomAccessFile file = new RandomAccessFile(huge.toFile(), "rw")) {
            file.setLength((64 << 20) + 1);
        }
        assertThatThrownBy(() -> KeyFile.read(huge)).hasMessageContaining("limit of 64 MiB");
    }

    @ParameterizedTest
    @ValueSource(strings = {"%d", "%d0000000000", "key %d"})
    void missesAreAbsentAndHitsAreOtherObjects(String format) throws IOException {
        KeyFile file =
                read(IntStream.range(1000, 3000).mapToObj(format::formatted).collect(Collectors.joining("\n")));
        Workload workload = file.workload(2000);
        Set<Object> stored = Collections.newSetFromMap(new IdentityHashMap<>());
        stored.addAll(workload.keys());
        assertEquals(Set.copyOf(file.keys()), Set.copyOf(stored));
        List<Object> other = workload.halfOverlapping(2000);
        assertThat(other).doesNotHaveDuplicates().noneMatch(stored::contains);
        assertEquals(1000, other.stream().filter(Set.copyOf(stored)::contains).count());
    }

    private KeyFile read(String text) throws IOException {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    private KeyFile read(byte[] bytes) throws IOException {
        return KeyFile.read(Files.write(folder.resolve("keys.txt"), bytes));
    }
}
