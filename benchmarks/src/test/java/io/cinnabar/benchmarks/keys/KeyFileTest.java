package io.cinnabar.benchmarks.keys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.cinnabar.benchmarks.model.UsageException;
import io.cinnabar.benchmarks.model.Workload;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KeyFileTest {
    private final List<String> notes = new ArrayList<>();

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
    @ValueSource(strings = {"%d", "%d0000000000", "key %d", "%d.5", "123e4567-e89b-42d3-a456-42661417%d"})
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

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            id/1001/1002                                     |
            "id"/"1001"/"1002"                               |
            id/1001.0/1002.00/1001                           |
            id,/1001,/1002,                                  |
            Orders of May//id/1001/1002                      |
            id,name/1001,"Smith, J"/1002,"two/lines"         | id
            name;ID/Smith, J;1001,0/Jones, K;1002,0          | id
            name>id/a,b;c>1001/d,e;f>1002                    | 2
            Report,,/,,/name,id,x/a,1001,1/b,,1/,,/c,1002,1  | 2
            sep=;/name;id/a; "1001" /b;1002                  | id
            a,1001/b,1002                                    | 2
            """)
    void anExportGivesItsIds(String text, String column) throws IOException {
        assertEquals(List.of(1001, 1002), export(text, column).keys());
    }

    @Test
    void uuidsAndDecimalsKeepTheirClass() throws IOException {
        UUID id = UUID.fromString("123e4567-e89b-42d3-a456-426614174abc");
        assertEquals(
                List.of(id),
                export("id/" + id + "/{" + id.toString().toUpperCase(Locale.ROOT) + "}", null)
                        .keys());
        assertEquals(
                List.of(1.5, 2.0, 0.25), export("price/1.50/2/0.25/1.5", null).keys());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            id/1/2//NULL/3     | The keys are strings, because | 'NULL' at line 5
            1/2/007/3          | The keys are strings, because | '007' at line 3
            1/2/2.5/3          | The keys are doubles, because | '2.5' at line 3
            999/1.000/1.001    | The keys are strings, because | '1.000' at line 2
            id/1/2             | is taken as the header        | Line 1
            email/a@b.org      | is taken as a key             | 'email'
            """)
    void aSurpriseIsExplained(String text, String what, String where) throws IOException {
        assertThat(export(text, null).keys()).isNotEmpty();
        assertThat(notes).anyMatch(note -> note.contains(what) && note.contains(where));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            id,name/1,a/2,b          |      | with --column, by name or number: 1 (id), 2 (name)
            id,name/1,a/2,b          | nope | no column 'nope'; choose by name or number from 1 (id), 2 (name)
            id,name/1,a/2,b          | 3    | no column '3'
            id,id/1,2/3,4            | id   | several columns named 'id'
            id,name/1,a/2,b/3,"c/4,d | id   | in the row at line 4
            id,name/1,/2,            | name | no keys in that column
            """)
    void aDoubtIsRefused(String text, String column, String message) {
        assertThatThrownBy(() -> export(text, column))
                .isInstanceOf(UsageException.class)
                .hasMessageContaining(message);
    }

    @Test
    void linesWithCommasAndQuotesStayWhole() throws IOException {
        for (List<String> lines : List.of(
                List.of("Smith, J", "Jones, K"),
                List.of("1,2", "3,4"),
                List.of("\"a\" or \"b\"", "\"c", "d, e", "f"))) {
            assertEquals(lines, read(String.join("\n", lines)).keys());
        }
        assertEquals(List.of("id,n", "1,2", "3,4"), export("id,n/1,2/3,4", "0").keys());
    }

    @Test
    void aForkGetsOnlyTheKeysThatItNeeds() throws IOException {
        KeyFile file =
                read(IntStream.range(0, 50_000).mapToObj(Integer::toString).collect(Collectors.joining("\n")));
        List<Object> sample = ((KeyFile) Keys.parse(file.parameter(10_000))).keys();
        assertThat(Set.copyOf(sample)).hasSize(20_000).anyMatch(key -> (Integer) key > 49_900);
        assertTrue(Set.copyOf(file.keys()).containsAll(sample));
    }

    /** In the text, a slash is a line break and an angle bracket a tab. */
    private KeyFile export(String text, String column) throws IOException {
        Path file = Files.writeString(
                folder.resolve("export.csv"), text.replace("/", "\r\n").replace('>', '\t'));
        return KeyFile.read(file, column, notes::add);
    }

    private KeyFile read(String text) throws IOException {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    private KeyFile read(byte[] bytes) throws IOException {
        return KeyFile.read(Files.write(folder.resolve("keys.txt"), bytes));
    }
}
