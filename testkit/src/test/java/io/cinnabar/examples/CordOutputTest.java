package io.cinnabar.examples;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.cinnabar.lists.Cord;
import org.junit.jupiter.api.Test;

/** A printer that returns its output as a cord, so that wrapping a result in brackets does not copy it. */
class CordOutputTest {
    static Cord<String> element(String name, Cord<String> content) {
        return content.withFirst("<" + name + ">").withLast("</" + name + ">");
    }

    @Test
    void buildsDeeplyNestedOutputInLinearTime() {
        int depth = 200_000;
        Cord<String> rule = Cord.of("<hr>");
        Cord<String> page = Cord.of("text");
        for (int i = 0; i < depth; i++) {
            page = element("b", page).concat(rule);
        }
        String expected = "<b>".repeat(depth) + "text" + "</b><hr>".repeat(depth);
        assertTrue(expected.equals(String.join("", page)));
    }
}
