package io.cinnabar.kryo;

import static io.cinnabar.forms.Casts.cast;
import static java.util.Objects.requireNonNull;

import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.serializers.ClosureSerializer;
import io.cinnabar.core.Equivalence;
import io.cinnabar.forms.Casts;
import io.cinnabar.sets.EncodedSet;
import io.cinnabar.sets.IntEncoding;
import java.io.Serializable;
import java.time.DayOfWeek;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Writes comparators, equivalences and encodings. The standard ones get a tag, since their classes are hidden, so that
 * users can neither register them nor open them to Kryo.
 */
final class Rules {
    private static final int NONE = 0;
    private static final int OWN = 1;
    private static final int REVERSED = 2;
    private static final int BY_KEY = 3;
    private static final int BY_HASH = 4;
    private static final int BY_CODE = 5;
    private static final int ENUMS = 6;
    private static final int BY_FUNCTIONS = 7;
    private static final int FIRST_CONSTANT = 16;

    /** Their places are part of the format. */
    private static final List<Object> CONSTANTS = List.of(
            Comparator.<String>naturalOrder(),
            Comparator.<String>reverseOrder(),
            String.CASE_INSENSITIVE_ORDER,
            Equivalence.identity(),
            IntEncoding.characters(),
            IntEncoding.dates());

    private static final IntEncoding<Integer> ANY_ENCODING = IntEncoding.of(code -> code, code -> code);
    private static final Map<Class<?>, Integer> TAGS = Map.of(
            Collections.reverseOrder(String.CASE_INSENSITIVE_ORDER).getClass(), REVERSED,
            Equivalence.by(Function.identity()).getClass(), BY_KEY,
            Equivalence.of(Object::hashCode, Object::equals).getClass(), BY_HASH,
            requireNonNull(EncodedSet.empty(ANY_ENCODING).comparator()).getClass(), BY_CODE,
            IntEncoding.enums(DayOfWeek.class).getClass(), ENUMS,
            ANY_ENCODING.getClass(), BY_FUNCTIONS);

    private Rules() {}

    /** Returns the order of a sorted set or map, which is never null, or null for anything else. */
    static @Nullable Object orderOf(Object container) {
        if (container instanceof SortedSet<?> set) {
            return orNatural(set.comparator());
        }
        return container instanceof SortedMap<?, ?> map ? orNatural(map.comparator()) : null;
    }

    static Comparator<Object> orNatural(@Nullable Comparator<?> order) {
        return order == null ? Casts.naturalOrder() : cast(order);
    }

    static boolean isOfEnums(IntEncoding<?> encoding) {
        return TAGS.getOrDefault(encoding.getClass(), OWN) == ENUMS;
    }

    static void write(@Nullable Object rule, StreamSink out) {
        if (rule == null) {
            out.number(NONE);
            return;
        }
        int constant = CONSTANTS.indexOf(rule);
        int tag = constant >= 0 ? FIRST_CONSTANT + constant : TAGS.getOrDefault(rule.getClass(), OWN);
        out.number(tag);
        switch (tag) {
            case OWN -> function(rule, out);
            case REVERSED -> write(((Comparator<?>) rule).reversed(), out);
            case BY_CODE -> write(JavaForms.partsOf(rule).get(0), out);
            case ENUMS ->
                out.kryo().writeClass(out.output(), (Class<?>)
                        JavaForms.partsOf(rule).get(0));
            case BY_KEY -> function(JavaForms.partsOf(rule).get(0), out);
            case BY_HASH, BY_FUNCTIONS -> {
                // One object may be both functions, and is then given once.
                List<Object> parts = JavaForms.partsOf(rule);
                function(parts.get(0), out);
                function(parts.get(parts.size() - 1), out);
            }
            default -> {}
        }
    }

    static @Nullable Object read(StreamSource in) {
        int tag = in.count();
        return switch (tag) {
            case NONE -> null;
            case OWN -> in.object();
            case REVERSED -> Collections.reverseOrder(in.order());
            case BY_KEY -> Equivalence.by(Casts.<Function<Object, Object>>cast(in.object()));
            case BY_HASH -> {
                BiPredicate<Object, Object> equality = cast(in.object());
                yield Equivalence.of(Casts.<ToIntFunction<Object>>cast(in.object()), equality);
            }
            case BY_CODE ->
                EncodedSet.empty((IntEncoding<?>) requireNonNull(read(in))).comparator();
            case ENUMS ->
                IntEncoding.enums(Casts.<Class<DayOfWeek>>cast(
                        in.kryo().readClass(in.input()).getType()));
            case BY_FUNCTIONS -> {
                IntFunction<Object> decoder = cast(in.object());
                yield IntEncoding.of(Casts.<ToIntFunction<Object>>cast(in.object()), decoder);
            }
            default -> {
                if (tag < FIRST_CONSTANT || tag >= FIRST_CONSTANT + CONSTANTS.size()) {
                    throw new IllegalArgumentException("no order, equivalence or encoding has the tag " + tag);
                }
                yield CONSTANTS.get(tag - FIRST_CONSTANT);
            }
        };
    }

    /** Kryo would write any other lambda by the name of a class that no reader has. */
    private static void function(Object function, StreamSink out) {
        if (function.getClass().isHidden()
                && !(function instanceof Serializable
                        && out.kryo().getClassResolver().getRegistration(ClosureSerializer.Closure.class) != null)) {
            throw new KryoException("A container's order, equivalence or encoding holds a lambda, "
                    + function.getClass().getName()
                    + ". Use a class or an enum, or make it Serializable and register Kryo's ClosureSerializer");
        }
        out.object(function);
    }
}
