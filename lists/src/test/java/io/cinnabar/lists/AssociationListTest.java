package io.cinnabar.lists;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.cinnabar.testkit.Serialization;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.tuple.MutablePair;
import org.apache.commons.lang3.tuple.Pair;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class AssociationListTest {
    static Stream<AssociationList<String, Integer>> lists() {
        List<String> keys = List.of("a", "b", "a");
        List<Integer> values = List.of(1, 2, 3);
        return Stream.of(AssocList.ofCorresponding(keys, values), KvList.ofCorresponding(keys, values));
    }

    @ParameterizedTest
    @MethodSource("lists")
    void theFirstMatchCounts(AssociationList<String, Integer> list) {
        assertEquals(1, list.lookup("a"));
        assertEquals(3, list.withoutKey("a").lookup("a"));
        assertEquals(0, list.withFirst("a", 0).lookup("a"));
        assertEquals(List.of(9, 2, 3), list.withUpdated("a", 9).values());
        assertEquals(Optional.empty(), list.find("z"));
        assertTrue(list.containsKey("b") && !list.containsKey(null));
        assertSame(list, list.withoutKey("z").withUpdated("a", 1).sorted(Comparator.comparing(Pair::getValue)));
        assertThatThrownBy(() -> list.lookup("z"))
                .isInstanceOf(NoSuchElementException.class)
                .hasMessageEndingWith("key z");
        assertThatThrownBy(() -> list.withUpdated("z", 1)).hasMessageEndingWith("key z");
    }

    @ParameterizedTest
    @MethodSource("lists")
    void transformsKeepTheRepresentation(AssociationList<String, Integer> list) {
        assertThat(List.of(
                        list.inverse(),
                        list.mapKeys(key -> key + key),
                        list.mapValues(i -> -i),
                        list.mapValuesWithKey((key, i) -> key + i),
                        list.filterKeys("a"::equals),
                        list.take(2).mergeByKey(List.of(Pair.of("a", 0)), Comparator.naturalOrder()),
                        list.commonPairs(Map.of("a", 3, "b", 9).entrySet()),
                        Serialization.copy(list)))
                .allMatch(result -> result.getClass() == list.getClass())
                .extracting(Object::toString)
                .containsExactly(
                        "[(1,a), (2,b), (3,a)]",
                        "[(aa,1), (bb,2), (aa,3)]",
                        "[(a,-1), (b,-2), (a,-3)]",
                        "[(a,a1), (b,b2), (a,a3)]",
                        "[(a,1), (a,3)]",
                        "[(a,1), (a,0), (b,2)]",
                        "[(a,3)]",
                        "[(a,1), (b,2), (a,3)]");
    }

    @ParameterizedTest
    @MethodSource("lists")
    void pairsAreCopiedAndHoldNoNull(AssociationList<String, Integer> list) {
        MutablePair<String, Integer> pair = MutablePair.of("m", 1);
        AssociationList<String, Integer> longer =
                list.withFirst(pair).concat(ConsList.of(pair)).intersperse(pair);
        pair.setValue(2);
        assertFalse(longer.contains(pair));
        ListInvariants.check(longer);
        assertThatThrownBy(() -> list.withFirst(null, 1)).hasMessage("a key must not be null");
        assertThatThrownBy(() -> list.withLast(Pair.of("k", null))).hasMessage("the value of k must not be null");
    }

    @Test
    void factoriesTakeAnyEntries() {
        List<Pair<String, Integer>> pairs = List.of(Pair.of("a", 1));
        assertThat(List.of(
                        AssocList.of(Map.entry("a", 1)),
                        KvList.of(Map.entry("a", 1)),
                        pairs.stream().collect(AssocList.toAssocList()),
                        pairs.stream().collect(KvList.toKvList())))
                .allMatch(pairs::equals);
        assertThatThrownBy(() -> KvList.ofCorresponding(List.of(1), List.of()))
                .hasMessage("the lengths differ: 1 and 0");
    }
}
