package io.cinnabar.core.elements;

import io.cinnabar.core.errors.Limits;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Prints a container as the JDK does, and refuses a text that the heap cannot hold. */
public final class Text {
    /** Text is kept in blocks of this length, which take less memory than a string an element or one growing array. */
    private static final int BLOCK = 1 << 12;

    /** A string of this length is kept as it is, since it may be an element that comes again and again. */
    private static final int LONG = 64;

    private static final String SEPARATOR = ", ";

    private final List<String> blocks = new ArrayList<>();
    private final StringBuilder block = new StringBuilder();
    private long length;

    /** How much of that length was copied into blocks, and so is held twice in the end. */
    private long copied;

    private Text() {}

    /** Prints some items between two brackets. */
    public static <E> String join(Iterator<E> items, Function<E, String> print, char open, char close) {
        Text text = new Text();
        text.block.append(open);
        try {
            while (items.hasNext()) {
                text.add(print.apply(items.next()));
                text.block.append(items.hasNext() ? SEPARATOR : "");
            }
            text.block.append(close);
            if (text.blocks.isEmpty()) {
                return text.block.toString();
            }
            text.flush();
            return String.join("", text.blocks);
        } catch (OutOfMemoryError full) {
            text.blocks.clear();
            throw Limits.exhausted(text.length, "characters", full);
        }
    }

    /** Refuses at once a number of items whose separators alone are too long, with their blocks. */
    public static void checkCount(long count) {
        Limits.check(count * SEPARATOR.length(), 2, "characters");
    }

    private void add(@Nullable String item) {
        if (item != null && item.length() >= LONG) {
            flush();
            keep(item);
        } else if (block.append(item).length() >= BLOCK) {
            flush();
        }
    }

    private void flush() {
        copied += block.length();
        keep(SEPARATOR.contentEquals(block) ? SEPARATOR : block.toString());
        block.setLength(0);
    }

    private void keep(String part) {
        length += part.length();
        Limits.check(length, copied > length / 8 * 7 ? 2 : 1, "characters");
        blocks.add(part);
    }
}
