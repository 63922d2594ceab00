package io.cinnabar.terms;

import static io.cinnabar.terms.Documents.childrenOf;
import static io.cinnabar.terms.Documents.validate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.cinnabar.lists.PersistentList;
import io.cinnabar.maps.Box;
import io.cinnabar.maps.RTree;
import io.cinnabar.maps.VersionStore;
import io.cinnabar.sets.PersistentBag;
import io.cinnabar.sets.PersistentIntSet;
import io.cinnabar.terms.ElementMapping.Attribute;
import io.cinnabar.terms.ElementMapping.Source;
import io.cinnabar.terms.ElementMapping.Tag;
import io.cinnabar.testkit.Samples;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.lang3.reflect.TypeLiteral;
import org.apache.commons.lang3.reflect.TypeUtils;
import org.apache.commons.lang3.tuple.Pair;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

// A LinkedList is both a list and a queue; and no record here is compared.
@SuppressWarnings({"JdkObsolete", "ArrayRecordComponent"})
class DtdTest {
    private static final TermXml SIMPLE = TermXml.standard().withEmbeddedDtd();
    private static final TermXml UNIQUE = SIMPLE.withMapping(ElementMapping.unique());

    private sealed interface Tree<T> {}

    private sealed interface Inner<T> extends Tree<T> {}

    private record Leaf<T>(T value) implements Tree<T> {}

    private record Fork<E>(Tree<E> left, List<? extends Tree<E>> others) implements Inner<E>, Tree<E> {}

    private record Row<T>(T[] cells, Optional<Tree<T>> rest) implements Inner<T> {}

    private sealed interface Item {}

    private enum Colour implements Item {
        RED {},
        GREEN
    }

    private enum Light implements Item {
        RED
    }

    private record Nothing() implements Item {}

    private record Scalars(byte b, char c, double d, Long boxed, String text, BigDecimal money, OptionalLong count)
            implements Item {}

    private record Holder(
            Collection<Integer> any,
            Queue<Colour> queue,
            Set<Integer> set,
            PersistentBag<String> bag,
            Map<String, int[]> map,
            Pair<Light, Item> pair)
            implements Item {}

    private static non-sealed class Plain implements Item {}

    private record Pt(int x, Integer y) {}

    private record Path(String name, List<Pt> points, Light light) {}

    private record Lists(List<Integer> numbers, List<String> words) {}

    private record SameLists(List<String> jdk, PersistentList<String> ours) {}

    private record Open<T>(T value) {}

    private record Task(Runnable action) {}

    private record Nest<T>(T value, Nest<Pair<T, T>> deeper) {}

    private record Place(java.nio.file.Path file, ZoneId zone, Charset charset) {}

    @Test
    void pathsZonesAndCharsetsAreText() {
        Place place = new Place(java.nio.file.Path.of("oak"), ZoneOffset.UTC, StandardCharsets.UTF_8);
        assertThat(childrenOf(validate(SIMPLE.format(place))))
                .map(child -> child.getTagName() + " " + child.getTextContent())
                .containsExactly("Path oak", "ZoneId Z", "Charset UTF-8");
    }

    @Property(tries = 60, seed = "1")
    void everyValueIsValidByTheDtdOfItsType(@ForAll long seed) {
        Type type = new TypeLiteral<Tree<Item>>() {}.getType();
        Random random = new Random(seed);
        Tree<Item> value = tree(random, 3);
        ElementMapping numbered = constructor -> new Tag(
                "e" + (constructor.name() + constructor.typeName()).hashCode(),
                Stream.of(Source.values())
                        .map(source -> new Attribute(source.name(), source))
                        .toList());
        TermXml xml = TermXml.standard()
                .withRootType(type)
                .withMapping(random.nextBoolean() ? numbered : ElementMapping.unique());
        String embedded = xml.withEmbeddedDtd().format(value);
        String plain = xml.format(value);
        assertThat(embedded).endsWith(plain.substring(plain.indexOf('\n')));
        assertThat(validate(embedded)
                        .isEqualNode(validate(xml.withExternalDtd("tree.dtd").format(value), xml.dtd(type))))
                .isTrue();
    }

    private static Tree<Item> tree(Random random, int depth) {
        Supplier<Tree<Item>> part = () -> random.nextInt(8) == 0 ? null : tree(random, depth - 1);
        return switch (depth == 0 ? 0 : random.nextInt(4)) {
            case 0 -> new Leaf<>(item(random));
            case 1 -> new Row<>(new Item[] {item(random), null}, Optional.ofNullable(part.get()));
            default ->
                new Fork<>(
                        part.get(),
                        Stream.generate(part).limit(random.nextInt(4)).toList());
        };
    }

    private static Item item(Random random) {
        List<Integer> numbers = random.ints(random.nextInt(3), 0, 2).boxed().toList();
        List<Collection<Integer>> collections =
                List.of(numbers, Set.copyOf(numbers), PersistentBag.copyOf(numbers), new LinkedList<>(numbers));
        return switch (random.nextInt(7)) {
            case 0 -> Colour.values()[random.nextInt(2)];
            case 1 -> Light.RED;
            case 2 -> new Nothing();
            case 3 -> random.nextBoolean() ? new Plain() : new Plain() {};
            case 4 -> new Scalars((byte) 1, '<', random.nextDouble(), null, "", BigDecimal.TEN, OptionalLong.of(1));
            default ->
                new Holder(
                        collections.get(random.nextInt(collections.size())),
                        new LinkedList<>(Collections.nCopies(numbers.size(), Colour.RED)),
                        PersistentIntSet.copyOf(numbers),
                        PersistentBag.of("a", "a"),
                        Collections.singletonMap(null, new int[numbers.size()]),
                        Pair.of(Light.RED, item(random)));
        };
    }

    @Test
    void theDeclarationsOfARecord() {
        TermXml xml = TermXml.standard()
                .withMapping(ElementMapping.simple()
                        .withAttributes(new Attribute("field", Source.FIELD), new Attribute("n", Source.ARITY)));
        assertEquals("""
                <!ELEMENT Path ((String | Null), (List | Null), (RED | Null))>
                <!ATTLIST Path field CDATA #IMPLIED n CDATA #FIXED "3">
                <!ELEMENT String (#PCDATA)>
                <!ATTLIST String field CDATA #IMPLIED n CDATA #FIXED "0">
                <!ELEMENT Null EMPTY>
                <!ATTLIST Null field CDATA #IMPLIED n CDATA #FIXED "0">
                <!ELEMENT List (Pt | Null)*>
                <!ATTLIST List field CDATA #IMPLIED n CDATA #IMPLIED>
                <!ELEMENT RED EMPTY>
                <!ATTLIST RED field CDATA #IMPLIED n CDATA #FIXED "0">
                <!ELEMENT Pt (Int, (Int | Null))>
                <!ATTLIST Pt field CDATA #IMPLIED n CDATA #FIXED "2">
                <!ELEMENT Int (#PCDATA)>
                <!ATTLIST Int field CDATA #IMPLIED n CDATA #FIXED "0">
                """, xml.dtd(Path.class));
    }

    @Test
    void theValidatorCanFail() {
        String xml = SIMPLE.format(new Pt(1, 2));
        assertEquals("Pt", validate(xml).getTagName());
        assertThatThrownBy(() -> validate(xml.replaceFirst("<Int .*</Int>", "")))
                .hasMessageContaining("Pt");
    }

    @Test
    void constructorsWithTheSameContentsMayShareAnElement() {
        assertThat(childrenOf(validate(SIMPLE.format(new SameLists(List.of("a"), PersistentList.of("b"))))))
                .map(Element::getTagName)
                .containsExactly("List", "List");
        record Reds(Colour colour, Light light) {}
        assertThat(childrenOf(validate(SIMPLE.format(new Reds(Colour.RED, Light.RED)))))
                .map(red -> red.getAttribute("type"))
                .containsExactly(Colour.class.getName(), Light.class.getName());
    }

    @Test
    void aRootOfAnyKindHasADtd() {
        assertThat(Stream.of(null, 1, "a", Colour.RED, new Pt[] {null}, PersistentIntSet.of(1), BigDecimal.ONE))
                .map(root -> validate(SIMPLE.format(root)).getTagName())
                .containsExactly("Null", "Int", "String", "RED", "Array", "Set", "BigDecimal");
        assertEquals(
                "Null", validate(SIMPLE.withRootType(Pt.class).format(null)).getTagName());
    }

    /** Every sample holds strings, and then ints, but for those that are named here. */
    @Test
    void everyContainerOfOursHasADtd() {
        Map<String, Type> special = Map.of(
                "EncodedSet", new TypeLiteral<Set<Character>>() {}.getType(),
                "RTree", new TypeLiteral<RTree<Box, String>>() {}.getType());
        Samples.all().forEach((name, sample) -> {
            Class<?> raw = sample.getClass();
            int parameters = raw.getTypeParameters().length;
            Type type = special.getOrDefault(
                    name,
                    parameters == 0
                            ? raw
                            : TypeUtils.parameterize(
                                    raw,
                                    Stream.of(String.class, Integer.class)
                                            .limit(parameters)
                                            .toArray(Type[]::new)));
            if (sample instanceof VersionStore) {
                assertImpossible(UNIQUE, sample, "can be any java.lang.Object");
            } else {
                assertThat(childrenOf(validate(UNIQUE.withRootType(type).format(sample))))
                        .as(name)
                        .isNotEmpty();
            }
        });
    }

    @Test
    void anImpossibleDtdSaysWhyAndWritesNothing() {
        Lists lists = new Lists(List.of(1), List.of("a"));
        assertImpossible(SIMPLE, lists, "the element List", "field numbers", "field words", "unique()");
        assertThat(childrenOf(validate(UNIQUE.format(lists)))).hasSize(2);
        assertImpossible(SIMPLE, List.of(1), "an item of the root can be any java.lang.Object", "withRootType");
        assertImpossible(SIMPLE, new Open<>(1), "the field value of", "withRootType");
        assertImpossible(SIMPLE, new Task(null), "the field action of", "can be any java.lang.Runnable");
        assertImpossible(SIMPLE, XmlNode.element("a"), "written by hand");
        Path path = new Path("", List.of(), null);
        assertImpossible(
                SIMPLE.withElement(Pt.class, pt -> XmlNode.element("a")), path, "Pt, which is written by hand");
        assertImpossible(
                UNIQUE.withRootType(new TypeLiteral<Nest<String>>() {}.getType()), new Nest<>("", null), "without end");
    }

    @Test
    void aTypeThatGrowsIsStillWrittenWithoutADtd() {
        Nest<?> nest = null;
        for (int depth = 0; depth < 60; depth++) {
            nest = wrap(nest);
        }
        String xml = TermXml.standard()
                .withRootType(new TypeLiteral<Nest<String>>() {}.getType())
                .format(nest);
        assertEquals(59, Documents.parse(xml).getElementsByTagName("Nest").getLength());
    }

    @Test
    @SuppressWarnings("unchecked") // The point of the test.
    void aValueThatErasureLetInIsNotPassedOffAsValid() {
        Path polluted = new Path("", (List<Pt>) (List<?>) List.of("a"), null);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SIMPLE.format(polluted))
                .withMessageContainingAll("root.points[0]", "but is a java.lang.String");
        assertThat(TermXml.standard().format(polluted)).contains(">a</String>");
    }

    @SuppressWarnings("unchecked") // Every value in it is null.
    private static Nest<Object> wrap(Nest<?> inner) {
        return new Nest<>(null, (Nest<Pair<Object, Object>>) inner);
    }

    private static void assertImpossible(TermXml xml, Object value, String... reasons) {
        StringBuilder out = new StringBuilder();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> xml.format(value, out))
                .withMessageStartingWith("there is no DTD for")
                .withMessageContainingAll(reasons);
        assertThat(out).isEmpty();
    }
}
