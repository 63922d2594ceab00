package io.cinnabar.kryo;

import static io.cinnabar.forms.Casts.cast;

import io.cinnabar.core.Equivalence;
import io.cinnabar.lists.RrbList;
import io.cinnabar.sets.InsertionOrderSet;
import io.cinnabar.sets.PersistentSet;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes a view as a container of its contents, and leaves behind whatever else it could see. */
final class ViewCodec {
    static final Codec<Object> CODEC = new Codec<>(Object.class, ViewCodec::write, ViewCodec::read);

    private static final int COPY = 0;
    private static final int DESCENDING = 1;
    private static final int ENTRIES = 2;
    private static final int ELEMENTS = 3;
    private static final int ENTRY = 4;
    private static final int JDK_LIST = 5;
    private static final int JDK_SET = 6;
    private static final int JDK_MAP = 7;

    private ViewCodec() {}

    /** Returns whether a view is of one of the JDK's classes, which may hold null, since others hand them out too. */
    static boolean isOfTheJdk(Class<?> view) {
        return view.getName().startsWith("java.");
    }

    private static void write(Object view, Sink out) {
        if (view instanceof Map.Entry<?, ?> entry) {
            out.number(ENTRY);
            out.object(entry.getKey());
            out.object(entry.getValue());
        } else if (view instanceof NavigableMap<?, ?> map) {
            out.number(DESCENDING);
            out.object(map.descendingMap());
        } else if (view instanceof NavigableSet<?> set && !(view instanceof PersistentSet<?>)) {
            out.number(DESCENDING);
            out.object(set.descendingSet());
        } else if (view instanceof Map<?, ?> map) {
            out.number(JDK_MAP);
            out.entries(map.entrySet());
        } else if (isOfTheJdk(view.getClass()) && !(view instanceof Set<?>)) {
            out.number(JDK_LIST);
            out.elements((Collection<?>) view);
        } else if (view instanceof Set<?> set && !(view instanceof PersistentSet<?>)) {
            writeSet(set, out);
        } else {
            out.number(COPY);
            out.object(copy(view));
        }
    }

    private static void writeSet(Set<?> set, Sink out) {
        if (ViewClasses.ENTRY_SETS.contains(set.getClass())) {
            out.number(ENTRIES);
            out.entries(cast(set));
        } else {
            out.number(isOfTheJdk(set.getClass()) ? JDK_SET : ELEMENTS);
            out.elements(set);
        }
    }

    private static Object copy(Object view) {
        // The parts of a key set are containers with its order or equivalence.
        return view instanceof PersistentSet<?> keys
                ? keys.partition(key -> true).matching()
                : RrbList.copyOf((Collection<?>) view);
    }

    private static Object read(Source in) {
        int tag = in.count();
        return switch (tag) {
            case COPY -> in.object();
            case DESCENDING -> {
                Object forward = in.object();
                yield forward instanceof NavigableMap<?, ?> map
                        ? map.descendingMap()
                        : ((NavigableSet<?>) forward).descendingSet();
            }
            case ENTRIES -> setOf(in.entries());
            case ELEMENTS -> setOf(in.elements());
            case JDK_LIST -> in.<@Nullable Object>each(in::objectOrNull);
            case JDK_SET ->
                Collections.unmodifiableSet(new LinkedHashSet<>(in.<@Nullable Object>each(in::objectOrNull)));
            case JDK_MAP -> {
                Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
                in.repeat(() -> map.put(in.objectOrNull(), in.objectOrNull()));
                yield Collections.unmodifiableMap(map);
            }
            case ENTRY -> Map.entry(in.object(), in.object());
            default -> throw new IllegalArgumentException("no view has the tag " + tag);
        };
    }

    /** A table's equivalence may have told apart what {@code equals} does not. */
    private static Set<?> setOf(List<?> elements) {
        Set<?> set = InsertionOrderSet.copyOf(elements);
        return set.size() == elements.size() ? set : InsertionOrderSet.copyOf(Equivalence.identity(), elements);
    }
}
