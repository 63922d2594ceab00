package io.cinnabar.sets;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.cinnabar.core.Equivalence;
import io.cinnabar.testkit.Serialization;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class SetSerializationTest {
    /** Its hash differs after reading, as an enum's does in another JVM. */
    record Wrapper(Unstable inner) implements Serializable {}

    static final class Unstable implements Serializable {
        private static final long serialVersionUID = 1;
    }

    @Test
    void hashesAreNotStored() {
        List<Wrapper> keys =
                Stream.generate(() -> new Wrapper(new Unstable())).limit(100).toList();
        PersistentSet<Wrapper> copy = Serialization.copy(PersistentSet.copyOf(keys));
        assertEquals(100, copy.stream().filter(copy::contains).count());
        SetInvariants.check(copy);
    }

    @ParameterizedTest
    @MethodSource("io.cinnabar.sets.SetKind#sorted")
    void theRepresentationAndTheOrderSurvive(SetKind kind) {
        PersistentSortedSet<String> set =
                kind.<String>empty(String.CASE_INSENSITIVE_ORDER).union(List.of("a", "B"));
        PersistentSortedSet<String> copy = Serialization.copy(set);
        assertSame(set.getClass(), copy.getClass());
        assertEquals("[a, B, c]", copy.with("A").with("c").toString());
        assertEquals("[B, a]", Serialization.copy(set.descendingSet()).toString());
    }

    @Test
    void theEquivalenceSurvives() {
        Equivalence<String> byLength = Equivalence.by((Function<String, Integer> & Serializable) String::length);
        assertTrue(
                Serialization.copy(HashTrieSet.copyOf(byLength, List.of("a"))).contains("b"));
    }

    @Test
    void aComparatorMustBeSerializable() {
        assertThatThrownBy(() -> Serialization.write(BTreeSet.<String>empty((a, b) -> a.length() - b.length())))
                .hasCauseInstanceOf(NotSerializableException.class);
    }

    @ParameterizedTest
    @EnumSource(SetRepresentation.class)
    void aDamagedStreamIsRefusedOrMended(SetRepresentation representation) throws Exception {
        byte[] bytes = Serialization.write(representation.<String>empty().union(List.of("a", "b", "c")));
        for (String size : List.of("7fffffff", "ffffffff")) {
            byte[] lying = Serialization.tamper(bytes, "770400000003", "7704" + size);
            assertThatThrownBy(() -> Serialization.read(lying)).isInstanceOf(IOException.class);
        }
        assertThatThrownBy(() -> Serialization.read(Serialization.tamper(bytes, "74000162", "70")))
                .isInstanceOf(InvalidObjectException.class)
                .hasMessageContaining("null element");
        for (int length = 0; length < bytes.length; length++) {
            byte[] cut = Arrays.copyOf(bytes, length);
            assertThatThrownBy(() -> Serialization.read(cut)).isInstanceOf(IOException.class);
        }
        PersistentSet<?> repeated =
                (PersistentSet<?>) Serialization.read(Serialization.tamper(bytes, "74000161", "74000163"));
        assertEquals(Set.of("b", "c"), repeated);
        SetInvariants.check(repeated);
    }
}
