package io.cinnabar.core.insertion;

import static io.cinnabar.testkit.Fixtures.require;

import io.cinnabar.core.tables.Table;
import io.cinnabar.core.tables.TableInvariants;
import java.util.Arrays;

/** Checks a root of the insertion-order engine. */
public final class InsertionInvariants {
    private InsertionInvariants() {}

    /** Returns the number of entries. */
    public static int check(InsertionEngine engine, Object root) {
        if (root instanceof Flat flat) {
            return checkFlat(engine, flat);
        }
        Indexed form = (Indexed) root;
        require(form.tail == null || form.tail.shift == 0, "the tail is a leaf");
        require(form.recent.length <= form.next % Indexed.BATCH, "the recent items are of the last batch");
        int size = count(engine, form, form.body, false) + count(engine, form, form.lastBlock(), true);
        require(size > 0, "an indexed form is not empty");
        TableInvariants.check(new Table(engine.trie(), form.index, size));
        return size;
    }

    private static int checkFlat(InsertionEngine engine, Flat flat) {
        int size = flat.slots.length / engine.stride();
        require(size <= Flat.CAPACITY && size == flat.size, "a flat form has few entries, and counts them");
        long[] tags = new long[(size + 7) / 8];
        for (int i = 0; i < size; i++) {
            tags[i / 8] |= Flat.tag(engine, flat.slots[i * engine.stride()]) << (Byte.SIZE * (i % 8));
        }
        require(Arrays.equals(tags, flat.tags), "the tags follow the keys");
        require(engine.loadEntries(flat.slots).size() == size, "the keys are distinct");
        return size;
    }

    private static int count(InsertionEngine engine, Indexed form, StampNode node, boolean inTail) {
        if (node == null) {
            return 0;
        }
        require(Integer.bitCount(node.digits) >= (node.shift == 0 ? 1 : 2), "a node has an item, or two children");
        require(node.slots.length == Integer.bitCount(node.digits), "each digit has a slot");
        require(Long.numberOfTrailingZeros(node.base) >= Math.min(64, node.shift + StampNode.BITS), "bases are round");
        int count = 0;
        for (int at = 0, rest = node.digits; rest != 0; at++, rest &= rest - 1) {
            long stamp = node.base + ((long) Integer.numberOfTrailingZeros(rest) << node.shift);
            if (node.shift > 0) {
                StampNode child = node.child(at);
                require(
                        child.shift < node.shift && child.base >>> node.shift == stamp >>> node.shift,
                        "nodes lie on the paths of their stamps");
                count += count(engine, form, child, inTail);
            } else {
                require(stamp < form.next, "stamps are below the next");
                require(
                        (stamp / StampNode.BLOCK == form.next / StampNode.BLOCK) == inTail,
                        "the tail has the newest block");
                Object handle = engine.trie().find(form.index, engine.keyOf(node.slots[at]));
                require(
                        engine.handle(node.slots[at], stamp).equals(handle) && engine.stampOf(handle) == stamp,
                        "the index leads to each entry");
                count++;
            }
        }
        return count;
    }
}
