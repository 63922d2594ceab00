package io.cinnabar.forms;

import java.io.ByteArrayOutputStream;
import java.io.CharArrayWriter;
import java.io.StringWriter;
import java.util.Set;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;

/** Tells whether output stays in the heap. */
public final class Destinations {
    /** The buffers of both versions of Jackson. */
    private static final Set<String> BUFFERS = Set.of("SegmentedStringWriter", "ByteArrayBuilder", "TokenBuffer");

    private Destinations() {}

    /** Returns whether a writer, a stream or a generator is known to keep what it is given in the heap. */
    public static boolean isInMemory(@Nullable Object target) {
        return target instanceof ByteArrayOutputStream
                || target instanceof StringWriter
                || target instanceof CharArrayWriter
                || (target != null && BUFFERS.contains(target.getClass().getSimpleName()));
    }

    /** The same for the target of an XML generator. Woodstox, which Jackson comes with, tells where it writes. */
    public static boolean isXmlInMemory(@Nullable Object target) {
        return target instanceof XMLStreamWriter xml
                && xml.getClass().getName().startsWith("com.ctc.wstx.")
                && (isInMemory(xml.getProperty("com.ctc.wstx.outputUnderlyingWriter"))
                        || isInMemory(xml.getProperty("com.ctc.wstx.outputUnderlyingStream")));
    }
}
