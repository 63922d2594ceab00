package io.cinnabar.terms;

import static io.cinnabar.terms.Documents.childrenOf;
import static io.cinnabar.terms.Documents.parse;
import static io.cinnabar.terms.XmlNode.element;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.cinnabar.terms.ElementMapping.Attribute;
import io.cinnabar.terms.ElementMapping.Source;
import io.cinnabar.terms.ElementMapping.Tag;
import io.cinnabar.testkit.Samples;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.CharBuffer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

class TermXmlTest {
    private static final TermXml XML = TermXml.standard();
    private static final TermXml BARE = XML.withMapping(ElementMapping.simple().withAttributes());
    private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

    private enum Tone {
        DARK {},
        XML_ISH
    }

    private record Pt(int x, int y) {}

    private record Label(String text, Tone tone, List<Pt> path, Optional<LocalDate> day, Object extra) {}

    private record Queue(int length) {}

    private static final Label LABEL = new Label("a<b", Tone.DARK, List.of(new Pt(1, 2)), Optional.empty(), null);

    @Test
    void theSimpleMapping() throws IOException {
        String expected = DECLARATION + """
                <Label functor="Label" type="~Label" arity="5">
                \t<String type="java.lang.String" field="text">a&lt;b</String>
                \t<DARK functor="DARK" field="tone" type="~Tone" arity="0" />
                \t<List type="java.util.List&lt;~Pt&gt;" field="path">
                \t\t<Pt functor="Pt" type="~Pt" arity="2">
                \t\t\t<Int type="int" field="x">1</Int>
                \t\t\t<Int type="int" field="y">2</Int>
                \t\t</Pt>
                \t</List>
                \t<Optional type="java.util.Optional&lt;java.time.LocalDate&gt;" field="day" />
                \t<Null type="java.lang.Void" field="extra" />
                </Label>
                """.replace("~", getClass().getName() + "$");
        assertEquals(expected, XML.format(LABEL));
        StringWriter out = new StringWriter();
        XML.format(LABEL, out);
        assertEquals(expected, out.toString());
    }

    @Test
    void namesAreMangledAndKeptFromTheReservedOnes() {
        Supplier<?> lambda = () -> 1;
        assertThat(childrenOf(parse(XML.format(List.of(new Queue(1), Tone.XML_ISH, LocalDate.EPOCH, lambda, 'c', 1L)))))
                .map(Element::getTagName)
                .containsExactly("Tag_Queue", "Tag_XML_ISH", "LocalDate", "Unknown", "Char", "Long");
        assertThat(Stream.of("a-b", "$x", "\u00e9t\u00e9", "Tag_Queue", "_a"))
                .map(name -> ElementMapping.simple()
                        .tagOf(new ElementMapping.Constructor(Term.Kind.RECORD, name, OptionalInt.of(0), Pt.class, ""))
                        .name())
                .containsExactly("a-45b", "Tag_-36x", "Tag_-233t-233", "Tag_Tag_Queue", "_a");
    }

    @Test
    void theUniqueMappingAddsTheArityAndTheType() {
        Element root =
                parse(XML.withMapping(ElementMapping.unique()).format(new Object[] {new Pt(1, 2), 3, new int[0]}));
        assertThat(childrenOf(root))
                .map(Element::getTagName)
                .containsExactly("Pt--2--io-46cinnabar-46terms-46TermXmlTest-36Pt", "Int", "Array--int-91-93");
    }

    @Test
    void aCustomMappingChoosesNamesAndAttributes() {
        ElementMapping lower = constructor -> new Tag(
                constructor.name().toLowerCase(Locale.ROOT),
                new Attribute("n", Source.ARITY),
                new Attribute("of", Source.FIELD));
        assertEquals(DECLARATION + """
                <map n="1">
                \t<entry n="2">
                \t\t<string n="0" of="key" />
                \t\t<boolean n="0" of="value">true</boolean>
                \t</entry>
                </map>
                """, XML.withMapping(lower).format(Map.of("", true)));
    }

    @Test
    void thePrologIsInOrder() {
        TermXml styled = BARE.withStylesheet("text/xsl", "a?>&\".xsl");
        String head = DECLARATION + "<?xml-stylesheet type=\"text/xsl\" href=\"a?&gt;&amp;&quot;.xsl\"?>\n";
        assertEquals(
                head + "<!DOCTYPE Int SYSTEM \"a.dtd\">\n<Int>1</Int>\n",
                styled.withExternalDtd("a.dtd").format(1));
        assertEquals(
                head + "<!DOCTYPE Int PUBLIC \"-//A//EN\" \"a.dtd\">\n<Int>1</Int>\n",
                styled.withEmbeddedDtd().withExternalDtd("-//A//EN", "a.dtd").format(1));
        assertEquals(
                head + "<!DOCTYPE Int [\n<!ELEMENT Int (#PCDATA)>\n]>\n<Int>1</Int>\n",
                styled.withEmbeddedDtd().format(1));
    }

    @Test
    void elementsByHandGetWhiteSpaceOnlyWhereItIsNotText() {
        TermXml byHand = BARE.withElement(
                Pt.class,
                pt -> element(
                                "pt",
                                XmlNode.comment("a--b-"),
                                XmlNode.value(List.of(pt.x)),
                                element("p", XmlNode.entity("amp"), XmlNode.value(List.of(pt.y)), XmlNode.raw("<br/>")),
                                element("code", XmlNode.cdata("<")),
                                element("end"))
                        .withAttribute("z", "1")
                        .withAttribute("a", "2"));
        String xml = byHand.format(Optional.of(new Pt(1, 2)));
        assertEquals(DECLARATION + """
                <Optional>
                \t<pt z="1" a="2">
                \t\t<!-- a - b- -->
                \t\t<List>
                \t\t\t<Int>1</Int>
                \t\t</List>
                \t\t<p>&amp;<List><Int>2</Int></List><br/></p>
                \t\t<code><![CDATA[<]]></code>
                \t\t<end />
                \t</pt>
                </Optional>
                """, xml);
        assertEquals("Optional", parse(xml).getTagName());
    }

    @Property(tries = 150, seed = "1")
    void textStaysText(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> pieces = List.of(
                "<",
                ">",
                "&",
                "'",
                "\"",
                "]]>",
                "]",
                "-",
                "--",
                "\r",
                "\n",
                "\t",
                " ",
                "a",
                "&amp;",
                "<!--",
                "?>",
                "\u0085",
                "\u2028",
                "\ufffd",
                "\ud83d\ude00");
        String text = random.ints(random.nextInt(12), 0, pieces.size())
                .mapToObj(pieces::get)
                .collect(Collectors.joining());
        Element root = parse(XML.withStylesheet(text, text)
                .format(element(
                                "all",
                                XmlNode.comment(text),
                                XmlNode.value(text),
                                XmlNode.value(CharBuffer.wrap(text)),
                                element("text", XmlNode.text(text)),
                                element("cdata", XmlNode.cdata(text)))
                        .withAttribute("at", text)));
        assertThat(childrenOf(root)).map(Element::getTextContent).containsExactly(text, text, text, text);
        assertEquals(text, root.getAttribute("at"));
    }

    @Test
    void aCharacterThatXmlCannotHoldIsNamedWithItsPlace() {
        assertRefused(
                () -> XML.format(List.of(1, new Label("ab\u0000", null, null, Optional.empty(), null))),
                "XML cannot hold U+0000, which is at index 2 of the text at root[1].text");
        for (String bad : List.of("\u001b", "\ud800", "\udc00\ud800", "\ufffe", "\uffff")) {
            for (Supplier<?> use : List.<Supplier<?>>of(
                    () -> XML.format(bad),
                    () -> XML.format(bad.charAt(0)),
                    () -> XmlNode.text(bad),
                    () -> XmlNode.cdata(bad),
                    () -> XmlNode.comment(bad),
                    () -> XmlNode.raw(bad),
                    () -> element("a").withAttribute("b", bad),
                    () -> XML.withStylesheet("text/css", bad),
                    () -> XML.withExternalDtd(bad))) {
                assertRefused(use, "XML cannot hold U+");
            }
        }
    }

    @Test
    void whatWouldNotBeWellFormedIsRefused() {
        assertRefused(() -> element("a b"), "\"a b\" cannot be the name of an element");
        assertRefused(() -> element("a").withAttribute("1", ""), "\"1\" cannot be the name of an attribute");
        assertRefused(() -> XML.withMapping(constructor -> new Tag("")).format(1), "name of an element");
        Attribute twice = new Attribute("a", Source.TYPE);
        assertRefused(() -> new Tag("e", twice, twice), "two attributes named a");
        assertRefused(() -> XML.withExternalDtd("a\">"), "%22");
        assertRefused(() -> XML.withExternalDtd("<", "a.dtd"), "public identifier");
        XmlNode space = element("p", XmlNode.entity("nbsp"));
        assertRefused(() -> XML.format(space), "no external DTD");
        assertThat(XML.withExternalDtd("a.dtd").format(space)).contains("<p>&nbsp;</p>");
        assertRefused(() -> XML.withRootType(Pt.class).format(1), "but is a java.lang.Integer");
    }

    @Test
    void aCycleIsAnErrorAndSharingIsNot() {
        List<Object> list = new ArrayList<>(List.of(LABEL, LABEL));
        assertThat(childrenOf(parse(XML.format(list)))).hasSize(2);
        list.add(Map.of(1, list));
        assertRefused(() -> XML.format(list), "cycle: the value at root[2][0].value is inside itself");
        assertRefused(
                () -> XML.withElement(Pt.class, pt -> element("a", XmlNode.value(pt)))
                        .format(LABEL),
                "cycle");
    }

    @Test
    void everyContainerOfOursHasAnElementForEachArgument() {
        Samples.all().forEach((name, sample) -> {
            Element root = parse(XML.format(sample));
            assertEquals(Term.of(sample).name(), root.getTagName(), name);
            assertEquals(Term.of(sample).arity(), childrenOf(root).size(), name);
        });
    }

    private static void assertRefused(Supplier<?> use, String message) {
        assertThatIllegalArgumentException().isThrownBy(use::get).withMessageContaining(message);
    }
}
