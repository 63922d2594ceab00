package io.cinnabar.kryo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import io.cinnabar.arrays.Array2d;
import io.cinnabar.arrays.Bitmap;
import io.cinnabar.lists.ListDiff;
import io.cinnabar.lists.PersistentList;
import io.cinnabar.lists.RrbList;
import io.cinnabar.maps.Box;
import io.cinnabar.maps.Box3d;
import io.cinnabar.maps.HashTrieMap;
import io.cinnabar.maps.Interval;
import io.cinnabar.maps.MultiMap;
import io.cinnabar.maps.PersistentSortedMap;
import io.cinnabar.maps.VersionStore;
import io.cinnabar.queues.Prioritized;
import io.cinnabar.sets.BTreeSet;
import io.cinnabar.sets.EncodedSet;
import io.cinnabar.sets.IntEncoding;
import io.cinnabar.sets.IntSetRepresentation;
import io.cinnabar.sets.PersistentBag;
import io.cinnabar.sets.PersistentIntSet;
import io.cinnabar.sets.PersistentSet;
import io.cinnabar.sets.Ranges;
import io.cinnabar.testkit.Samples;
import io.cinnabar.travellers.Huge;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Format version 1, and bytes that are damaged or stand for a great deal. */
class StoredKryoTest {
    @Test
    void whatFormatVersion1WroteIsStillRead() throws IOException {
        Map<String, String> stored = Samples.stored("kryo" + Kryos.version() + "-1.txt");
        Kryo kryo = Kryos.forSamples(false);
        Map<String, Object> samples = samples();
        assertThat(samples.entrySet().stream()
                        .filter(sample -> !stored.containsKey(sample.getKey()))
                        .map(sample -> sample.getKey() + " "
                                + Base64.getEncoder().encodeToString(Kryos.write(kryo, sample.getValue()))))
                .as("the lines to add")
                .isEmpty();
        samples.forEach((name, sample) -> {
            Object read = Kryos.read(kryo, Base64.getDecoder().decode(stored.get(name)));
            // A store's references are those of the JVM that wrote it.
            boolean byText =
                    sample instanceof VersionStore || sample instanceof VersionStore.Ref<?> || name.contains(".");
            assertEquals(byText ? sample.toString() : sample, byText ? read.toString() : read, name);
            if (!name.startsWith("view.")) {
                assertEquals(sample.getClass(), read.getClass());
            }
        });
    }

    /** Returns a container of each class, and then one for each other tag of the format. */
    static Map<String, Object> samples() {
        Map<String, Object> samples = new TreeMap<>(Samples.all());
        samples.put("Ref", VersionStore.empty().withRef("oak").ref());
        samples.put("Prioritized", new Prioritized<>("oak", 1));
        samples.put("Interval", new Interval(1, 2));
        samples.put("Box", new Box(1, 2, 3, 4));
        samples.put("Box3d", new Box3d(1, 2, 3, 4, 5, 6));
        ListDiff<String> diff = ListDiff.between(List.of("oak", "ash"), List.of("oak", "elm"));
        samples.put("ListDiff", diff);
        samples.put("ListChange", diff.get(0));
        samples.put("order.reverse", BTreeSet.copyOf(Comparator.<String>reverseOrder(), List.of("a", "b")));
        samples.put("order.reversed", BTreeSet.copyOf(String.CASE_INSENSITIVE_ORDER.reversed(), List.of("a", "B")));
        samples.put("encoding.dates", EncodedSet.of(IntEncoding.dates(), LocalDate.of(2027, 1, 2)));
        PersistentSortedMap<String, Integer> map = PersistentSortedMap.of("a", 1, "b", 2);
        samples.put("view.keys", map.keySet());
        samples.put("view.values", map.values());
        samples.put("view.entries", map.headMap("b").entrySet());
        samples.put("view.descending", map.descendingMap());
        samples.put("view.counts", PersistentBag.of("a", "a").counts());
        samples.put("view.row", Array2d.filled(1, 2, "a").row(0));
        return samples;
    }

    @Test
    void aContainerIsItsIdTheFormatAndItsContents() {
        assertThat(Kryos.write(
                        Kryos.strict(false),
                        Ranges.empty().withRangeClosed(Integer.MIN_VALUE + 3, Integer.MIN_VALUE + 7)))
                .containsExactly(0xB9, 0x46, 1, 5, 3, 0);
    }

    @Test
    void aLaterFormatIsNamed() {
        assertThatThrownBy(() -> Kryos.read(Kryos.strict(false), new byte[] {(byte) 0xB9, 0x46, 2, 0}))
                .isInstanceOf(KryoException.class)
                .hasMessageContaining("format 1, but found 2");
    }

    @Test
    void shapesAreNotWritten() {
        Kryo kryo = Kryos.strict(false);
        List<Integer> numbers = IntStream.range(0, 2000).boxed().toList();
        PersistentList<Integer> joined = RrbList.empty();
        PersistentSet<Integer> grown = BTreeSet.<Integer>empty();
        for (int at = 1999; at >= 0; at--) {
            joined = RrbList.of(at).concat(joined);
            grown = grown.with(at);
        }
        assertThat(Kryos.write(kryo, joined)).isEqualTo(Kryos.write(kryo, RrbList.copyOf(numbers)));
        assertThat(Kryos.write(kryo, grown)).isEqualTo(Kryos.write(kryo, BTreeSet.copyOf(numbers)));
    }

    @Test
    void damageOrGreatSizeGivesAnAnswerOrAnExceptionInASmallHeap() throws Exception {
        Huge.runInASmallHeap(InASmallHeap.class);
    }

    static final class InASmallHeap {
        private InASmallHeap() {}

        public static void main(String[] args) {
            Kryo kryo = Kryos.forSamples(false);
            Huge.all().forEach((name, huge) -> {
                Huge.answersOrRefuses(name, () -> Kryos.roundTrip(kryo, huge));
                Huge.answersOrRefuses(name, () -> kryo.copy(huge));
            });
            PersistentIntSet everyOther = PersistentIntSet.builder()
                    .addAll(IntStream.range(0, 5_000_000).map(half -> 2 * half))
                    .build();
            assertTrue(everyOther.equals(Kryos.roundTrip(kryo, everyOther)));
            byte[] everyInt = Kryos.write(kryo, Ranges.all());
            for (IntSetRepresentation kind : IntSetRepresentation.values()) {
                System.arraycopy(Kryos.write(kryo, kind.empty()), 0, everyInt, 0, 2);
                Huge.answersOrRefuses(kind.name(), () -> Kryos.read(kryo, everyInt));
            }
            samples().forEach((name, sample) -> {
                byte[] whole = Kryos.write(kryo, sample);
                for (int at = 0; at < whole.length; at++) {
                    byte[] cut = Arrays.copyOf(whole, at);
                    assertThrows(KryoException.class, () -> Kryos.read(kryo, cut), name);
                }
            });
            Stream.of(
                            RrbList.empty(),
                            HashTrieMap.empty(),
                            Ranges.empty(),
                            PersistentBag.empty(),
                            Array2d.empty(),
                            MultiMap.empty())
                    .forEach(empty -> refusesTheGreatestCount(kryo, Kryos.write(kryo, empty), 1));
            refusesTheGreatestCount(kryo, Kryos.write(kryo, Bitmap.filled(0, false)), 2);
        }

        private static void refusesTheGreatestCount(Kryo kryo, byte[] empty, int countFromTheEnd) {
            ByteArrayOutputStream claim = new ByteArrayOutputStream();
            claim.write(empty, 0, empty.length - countFromTheEnd);
            claim.writeBytes(new byte[] {-1, -1, -1, -1, 7});
            assertThatThrownBy(() -> Kryos.read(kryo, claim.toByteArray())).hasMessageContaining("underflow");
        }
    }
}
