package io.cinnabar.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.cinnabar.arrays.ArrayInvariants;
import io.cinnabar.arrays.PersistentArray;
import io.cinnabar.lists.Cord;
import io.cinnabar.lists.ListInvariants;
import io.cinnabar.lists.PersistentList;
import io.cinnabar.lists.RrbList;
import io.cinnabar.maps.MapInvariants;
import io.cinnabar.maps.PersistentMap;
import io.cinnabar.maps.VersionStore;
import io.cinnabar.sets.IntSetInvariants;
import io.cinnabar.sets.PersistentIntSet;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;

class StoredFormsTest {
    @Test
    void whatFormatVersion1WroteIsStillRead() throws Exception {
        Map<String, String> stored = Samples.stored("serialized-1.txt");
        for (Map.Entry<String, Object> sample : Samples.all().entrySet()) {
            assertThat(stored)
                    .as(
                            "add the line: %s %s",
                            sample.getKey(), Base64.getEncoder().encodeToString(Serialization.write(sample.getValue())))
                    .containsKey(sample.getKey());
            Object read = Serialization.read(Base64.getDecoder().decode(stored.get(sample.getKey())));
            assertEquals(sample.getValue().getClass(), read.getClass());
            // A store's references are those of the JVM that wrote it.
            assertEquals(
                    read instanceof VersionStore ? "{ref#0=oak}" : sample.getValue(),
                    read instanceof VersionStore ? read.toString() : read);
        }
    }

    @Test
    void aListWrittenAsItsRepeatsIsStillRead() throws Exception {
        Map<String, String> stored = Samples.stored("serialized-repeats-1.txt");
        for (PersistentList<String> words :
                List.<PersistentList<String>>of(RrbList.of("oak", "ash"), Cord.of("oak", "ash"))) {
            PersistentList<String> doubled = words;
            while (doubled.size() < 1 << 22) {
                doubled = doubled.concat(doubled);
            }
            byte[] gzipped =
                    Base64.getDecoder().decode(stored.get(words.getClass().getSimpleName()));
            byte[] bytes = new GZIPInputStream(new ByteArrayInputStream(gzipped)).readAllBytes();
            assertThat(new String(bytes, UTF_8)).contains("io.cinnabar.lists.SerialRepeats");
            Object read = Serialization.read(bytes);
            assertEquals(words.getClass(), read.getClass());
            assertTrue(doubled.withFirst("elm").withLast("yew").equals(read));
        }
    }

    @Test
    void damageGivesAnExceptionOrAValidContainerInASmallHeap() throws Exception {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx64m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Damage.class.getName())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertEquals(0, process.waitFor(), output);
    }

    /** Cuts each sample short at every byte, and alters every byte in several ways. One of them makes any size huge. */
    static final class Damage {
        private Damage() {}

        public static void main(String[] args) {
            Samples.all().forEach((name, sample) -> {
                byte[] whole = Serialization.write(sample);
                for (int at = 0; at < whole.length; at++) {
                    byte[] cut = Arrays.copyOf(whole, at);
                    assertThrows(IOException.class, () -> Serialization.read(cut), name);
                    for (int value : new int[] {0, 0x70, 0x7F, 0xFF, whole[at] + 1, whole[at] - 1}) {
                        byte[] altered = whole.clone();
                        altered[at] = (byte) value;
                        check(altered, name + " at byte " + at);
                    }
                }
            });
        }

        static void check(byte[] stream, String what) {
            Object read;
            try {
                read = Serialization.read(stream);
            } catch (IOException | ClassNotFoundException | RuntimeException refused) {
                return;
            }
            if (read instanceof PersistentIntSet set) {
                IntSetInvariants.check(set);
            } else if (read instanceof PersistentMap<?, ?> map) {
                MapInvariants.check(map);
            } else if (read instanceof PersistentList<?> list) {
                ListInvariants.check(list);
            } else if (read instanceof PersistentArray<?> array) {
                ArrayInvariants.check(array);
            }
            if (read instanceof Collection<?> elements && elements.size() < 1000) {
                assertEquals(elements.size(), List.copyOf(elements).size(), what);
            }
            if (read != null && read.getClass().getName().startsWith("io.cinnabar.")) {

                // An altered back reference can make an element of something that equals only itself.
                assertEquals(read.getClass(), Serialization.copy(read).getClass(), what);
            }
        }
    }
}
