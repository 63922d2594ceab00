package io.cinnabar.terms;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads documents with the JDK's parser, which is never let out to fetch a DTD. */
final class Documents {
    private Documents() {}

    /** Returns the root of a well-formed document. */
    static Element parse(String xml) {
        return read(xml, false, "");
    }

    /** Returns the root of a document that is valid by its embedded DTD. */
    static Element validate(String xml) {
        return read(xml, true, "");
    }

    /** Returns the root of a document that is valid if its external DTD has the given text. */
    static Element validate(String xml, String dtd) {
        return read(xml, true, dtd);
    }

    static List<Element> childrenOf(Element parent) {
        NodeList nodes = parent.getChildNodes();
        return IntStream.range(0, nodes.getLength())
                .mapToObj(nodes::item)
                .filter(Element.class::isInstance)
                .map(Element.class::cast)
                .toList();
    }

    private static Element read(String xml, boolean validating, String dtd) {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setValidating(validating);
            DocumentBuilder parser = factory.newDocumentBuilder();
            parser.setEntityResolver((publicId, systemId) -> new InputSource(new StringReader(dtd)));
            parser.setErrorHandler(new DefaultHandler() {
                @Override
                public void error(SAXParseException invalid) throws SAXException {
                    throw invalid;
                }
            });
            return parser.parse(new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8)))
                    .getDocumentElement();
        } catch (IOException | ParserConfigurationException | SAXException fault) {
            throw new AssertionError(fault.getMessage() + "\n" + xml, fault);
        }
    }
}
