package io.cinnabar.core.insertion;

import static java.util.Objects.requireNonNull;

import io.cinnabar.core.errors.Limits;
import io.cinnabar.core.nodes.Merge;
import io.cinnabar.core.nodes.Sized;
import io.cinnabar.core.nodes.Slots;
import io.cinnabar.core.nodes.Update;
import io.cinnabar.core.tables.Table;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One item or more in the order of their stamps, with a hash trie over their keys. The newest items are kept out of the
 * tree, in two tiers, so that an append copies a few slots, every eighth a leaf, and every 32nd a path.
 */
final class Indexed extends Form {
    /** The recent items join the tail when the next stamp is a multiple of this, which divides a block. */
    static final int BATCH = 8;

    /** The root of the trie from each key to its {@linkplain InsertionEngine#handle handle}. */
    final Object index;

    /** The items of the blocks before that of {@link #next}. */
    final @Nullable StampNode body;

    /** The leaf of that block, without the recent items. */
    final @Nullable StampNode tail;

    /** The items of the very last stamps, with no gap between them. */
    final Object[] recent;

    /** The stamp for the next key. All the others are smaller: none is ever reused or renumbered. */
    final long next;

    Indexed(Object index, @Nullable StampNode body, @Nullable StampNode tail, Object[] recent, long next) {
        this.index = index;
        this.body = body;
        this.tail = tail;
        this.recent = recent;
        this.next = next;
    }

    /**
     * O(n). Loads one entry or more, with stamps from a given one. Of equal keys it keeps the first, with the last
     * one's value.
     */
    static Sized<Form> load(InsertionEngine engine, Object[] entries, long firstStamp) {
        Object[] items = itemsOf(engine, entries, firstStamp);
        Table index = indexOf(engine, items, firstStamp);
        if (index.size() == items.length) {
            Indexed start = new Indexed(index.root(), null, null, Slots.NONE, firstStamp);
            return new Sized<>(start.appended(index.root(), items), items.length);
        }
        // The index leads from each key to its last item, whose position therefore names the key.
        boolean[] placed = new boolean[items.length];
        Object[] distinct = new Object[index.size() * engine.stride()];
        for (int i = 0, used = 0; used < distinct.length; i++) {
            Object key = engine.keyOf(items[i]);
            Object handle = requireNonNull(index.find(key), "a key's hash has changed");
            int last = (int) (engine.stampOf(handle) - firstStamp);
            if (!placed[last]) {
                placed[last] = true;
                Slots.setEntry(distinct, used, engine.stride(), key, engine.valueOf(items[last]));
                used += engine.stride();
            }
        }
        return load(engine, distinct, firstStamp);
    }

    /** O(m log n). Appends entries, whose keys are distinct and absent, to this form of a known size. */
    Indexed withAllNew(InsertionEngine engine, int size, Object[] entries) {
        Object[] items = itemsOf(engine, entries, next);
        Table both = new Table(engine.trie(), index, size).merge(indexOf(engine, items, next), Merge.UNION);
        return appended(both.root(), items);
    }

    /** Returns the leaf of the tail and the recent items. */
    @Nullable
    StampNode lastBlock() {
        return recent.length == 0 ? tail : StampNode.extended(tail, next - recent.length, recent);
    }

    /** O(log n). Returns the tree of all the items. */
    StampNode whole() {
        return requireNonNull(StampNode.concat(body, lastBlock()));
    }

    /** Returns the item of a stamp that is present. */
    Object itemOf(long stamp) {
        return isRecent(stamp)
                ? recent[recent.length - (int) (next - stamp)]
                : requireNonNull(StampNode.find(isInLastBlock(stamp) ? tail : body, stamp));
    }

    @Override
    @Nullable
    Object find(InsertionEngine engine, Object key) {
        Object handle = engine.trie().find(index, key);
        return handle == null ? null : engine.stride() == 1 ? key : ((Stamped) handle).value;
    }

    @Override
    boolean contains(InsertionEngine engine, Object key) {
        return engine.trie().find(index, key) != null;
    }

    @Override
    Form put(InsertionEngine engine, Object key, @Nullable Update update, boolean toEnd) {
        if (update == null) {
            return contains(engine, key)
                    ? this
                    : withLast(engine.trie().put(index, key, new Update(engine.handle(key, next))), key);
        }
        Object constant = update.constant();
        return constant == null || toEnd ? edit(engine, key, update, toEnd) : store(engine, key, constant, update);
    }

    /** A map's commonest update. It makes its item beforehand, and so carries less through the descent. */
    private Form store(InsertionEngine engine, Object key, Object value, Update update) {
        Stamped item = Stamped.of(key, value, next);
        Overwrite overwrite = new Overwrite(update);
        Object newIndex = engine.trie().put(index, key, new Update(item, overwrite));
        if (newIndex == index) {
            return this;
        }
        Stamped after = overwrite.after;
        return after == null ? withLast(newIndex, item) : replaced(newIndex, after.stamp(), after);
    }

    private Form edit(InsertionEngine engine, Object key, Update update, boolean toEnd) {
        Edit edit = new Edit(engine, key, update, toEnd);
        Object newIndex = engine.trie().put(index, key, Update.altering(edit, edit));
        if (newIndex == index) {
            return this;
        }
        Object item = edit.item;
        if (edit.before == null) {
            return withLast(newIndex, requireNonNull(item));
        }
        long stamp = engine.stampOf(edit.before);
        return item != null && edit.moves
                ? replaced(newIndex, stamp, null).withLast(newIndex, item)
                : replaced(newIndex, stamp, item).unlessEmpty();
    }

    @Override
    Form remove(InsertionEngine engine, Object key) {
        Object handle = engine.trie().find(index, key);
        return handle == null
                ? this
                : replaced(engine.trie().remove(index, key), engine.stampOf(handle), null)
                        .unlessEmpty();
    }

    @Override
    Map.Entry<Object, Object> end(InsertionEngine engine, boolean last) {
        Object item = itemOf(endStamp(last));
        return Map.entry(engine.keyOf(item), engine.valueOf(item));
    }

    @Override
    Sized<Form> rewrite(InsertionEngine engine, BiFunction<Object, Object, @Nullable Object> function) {
        Rewrite rewrite = new Rewrite(engine, function);
        StampNode oldTail = lastBlock();
        StampNode newBody = body == null ? null : body.rewrite(rewrite);
        StampNode newTail = oldTail == null ? null : oldTail.rewrite(rewrite);
        if (rewrite.kept == 0 || !(rewrite.drops || rewrite.replaces)) {
            return new Sized<>(rewrite.kept == 0 ? Flat.EMPTY : this, rewrite.kept);
        }
        // The index follows by stamp, so no key is hashed or compared.
        Function<Object, @Nullable Object> successor = handle -> {
            long stamp = engine.stampOf(handle);
            return StampNode.find(isInLastBlock(stamp) ? newTail : newBody, stamp);
        };
        Object newIndex = index;
        if (rewrite.drops) {
            newIndex = engine.trie()
                    .filter(newIndex, (key, handle) -> successor.apply(handle) != null)
                    .root();
        }
        if (rewrite.replaces) {
            newIndex = engine.trie().mapValues(newIndex, (key, handle) -> requireNonNull(successor.apply(handle)));
        }
        return new Sized<>(new Indexed(newIndex, newBody, newTail, Slots.NONE, next), rewrite.kept);
    }

    private long endStamp(boolean last) {
        StampNode tree = body == null || (last && tail != null) ? tail : body;
        if (tree == null || (last && recent.length > 0)) {
            return next - (last ? 1 : recent.length);
        }
        return tree.endStamp(last);
    }

    private boolean isInLastBlock(long stamp) {
        return (stamp ^ next) < StampNode.BLOCK;
    }

    private boolean isRecent(long stamp) {
        return next - stamp <= recent.length;
    }

    private Indexed withLast(Object newIndex, Object item) {
        Object[] items = Slots.appended(recent, item);
        return (next + 1) % BATCH != 0
                ? new Indexed(newIndex, body, tail, items, next + 1)
                : withLastBlock(newIndex, StampNode.extended(tail, next - recent.length, items), next + 1);
    }

    /** Appends items a block at a time. The new index has them already. */
    private Indexed appended(Object newIndex, Object[] items) {
        Indexed form = this;
        for (int at = 0; at < items.length; ) {
            int count = Math.min(items.length - at, StampNode.BLOCK - (int) (form.next % StampNode.BLOCK));
            StampNode leaf = StampNode.extended(form.lastBlock(), form.next, Slots.range(items, at, at + count));
            form = form.withLastBlock(newIndex, leaf, form.next + count);
            at += count;
        }
        return form;
    }

    /** A block that is used up joins the body. */
    private Indexed withLastBlock(Object newIndex, @Nullable StampNode leaf, long newNext) {
        return isInLastBlock(newNext)
                ? new Indexed(newIndex, body, leaf, Slots.NONE, newNext)
                : new Indexed(newIndex, StampNode.concat(body, leaf), null, Slots.NONE, newNext);
    }

    /** The result may be empty. */
    private Indexed replaced(Object newIndex, long stamp, @Nullable Object item) {
        if (isRecent(stamp)) {
            return withLastBlock(newIndex, requireNonNull(lastBlock()).replace(stamp, item), next);
        }
        boolean inTail = isInLastBlock(stamp);
        StampNode changed = requireNonNull(inTail ? tail : body).replace(stamp, item);
        return new Indexed(newIndex, inTail ? body : changed, inTail ? changed : tail, recent, next);
    }

    private Form unlessEmpty() {
        return body == null && tail == null && recent.length == 0 ? Flat.EMPTY : this;
    }

    private static Object[] itemsOf(InsertionEngine engine, Object[] entries, long firstStamp) {
        int stride = engine.stride();
        Object[] items = Limits.newArray(entries.length / stride);
        for (int i = 0; i < items.length; i++) {
            items[i] = engine.item(entries[i * stride], entries[(i + 1) * stride - 1], firstStamp + i);
        }
        return items;
    }

    private static Table indexOf(InsertionEngine engine, Object[] items, long firstStamp) {
        Object[] pairs = Limits.newArray(2L * items.length);
        for (int i = 0; i < items.length; i++) {
            pairs[2 * i] = engine.keyOf(items[i]);
            pairs[2 * i + 1] = engine.handle(items[i], firstStamp + i);
        }
        return engine.trie().load(pairs);
    }

    /** Gives a key that is present the constant value of an update, and notes its new item. */
    private static final class Overwrite implements Function<Object, @Nullable Object> {
        private final Update update;

        @Nullable
        Stamped after;

        Overwrite(Update update) {
            this.update = update;
        }

        @Override
        public Object apply(Object handle) {
            Stamped old = (Stamped) handle;
            Object value = requireNonNull(Update.replacing(update, old.value));
            after = value == old.value ? old : Stamped.of(old.key, value, old.stamp());
            return after;
        }
    }

    /** Applies any update where the trie's descent ends: it gives the trie the new handle, and notes the rest. */
    private final class Edit implements Update.Absent, Function<Object, @Nullable Object> {
        private final InsertionEngine engine;
        private final Object key;
        private final Update update;

        /** Whether the key is to go last and, once it is found, whether it is not there yet. */
        boolean moves;

        /** The key's old handle, or null if it is absent. */
        @Nullable
        Object before;

        /** Its new item, or null if it goes. */
        @Nullable
        Object item;

        Edit(InsertionEngine engine, Object key, Update update, boolean toEnd) {
            this.engine = engine;
            this.key = key;
            this.update = update;
            this.moves = toEnd;
        }

        @Override
        public @Nullable Object value() {
            Object value = Update.ifAbsent(update, key);
            return value == null ? null : placed(key, value, next);
        }

        @Override
        public @Nullable Object apply(Object handle) {
            before = handle;
            Object old = engine.stride() == 1 ? key : engine.valueOf(handle);
            Object value = Update.replacing(update, old);
            if (value == null) {
                return null;
            }
            long stamp = engine.stampOf(handle);
            moves = moves && stamp != endStamp(true);
            if (moves) {
                return placed(engine.keyOf(itemOf(stamp)), value, next);
            }
            return value == old ? handle : placed(engine.keyOf(handle), value, stamp);
        }

        private Object placed(Object storedKey, Object value, long stamp) {
            item = engine.item(storedKey, value, stamp);
            return engine.handle(item, stamp);
        }
    }

    /** Applies a function of keys and values to items, and notes what it does to them. */
    private static final class Rewrite implements Function<Object, @Nullable Object> {
        private final InsertionEngine engine;
        private final BiFunction<Object, Object, @Nullable Object> function;
        int kept;
        boolean drops;
        boolean replaces;

        Rewrite(InsertionEngine engine, BiFunction<Object, Object, @Nullable Object> function) {
            this.engine = engine;
            this.function = function;
        }

        @Override
        public @Nullable Object apply(Object item) {
            Object value = function.apply(engine.keyOf(item), engine.valueOf(item));
            if (value == null) {
                drops = true;
                return null;
            }
            kept++;
            if (value == engine.valueOf(item)) {
                return item;
            }
            replaces = true;
            return engine.item(engine.keyOf(item), value, engine.stampOf(item));
        }
    }
}
