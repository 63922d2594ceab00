package io.cinnabar.kryo;

import static io.cinnabar.forms.Casts.cast;
import static java.util.Objects.requireNonNull;

import io.cinnabar.core.Equivalence;
import io.cinnabar.forms.Casts;
import io.cinnabar.forms.RunWalk;
import io.cinnabar.sets.EncodedSet;
import io.cinnabar.sets.IntEncoding;
import io.cinnabar.sets.PersistentBag;
import io.cinnabar.sets.PersistentIntSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.apache.commons.lang3.IntegerRange;
import org.jspecify.annotations.Nullable;

/** The codecs of sets and bags. */
final class SetCodecs {
    private SetCodecs() {}

    static <S extends Set<Object>> Codec<S> hashed(
            Class<?> type,
            Function<S, @Nullable Object> equivalence,
            Function<List<Object>, Object> byEquals,
            BiFunction<Equivalence<Object>, List<Object>, Object> byEquivalence) {
        return new Codec<>(
                type,
                (set, out) -> {
                    out.rule(equivalence.apply(set));
                    out.elements(set);
                },
                in -> {
                    Object rule = in.rule();
                    return rule == null
                            ? byEquals.apply(in.elements())
                            : byEquivalence.apply(cast(rule), in.elements());
                });
    }

    static Codec<SortedSet<?>> sorted(Class<?> type, BiFunction<Comparator<Object>, List<Object>, Object> make) {
        return new Codec<>(
                type,
                (set, out) -> {
                    out.rule(Rules.orderOf(set));
                    out.elements(set);
                },
                in -> make.apply(in.order(), in.elements()));
    }

    static Codec<PersistentIntSet> intSet(PersistentIntSet empty) {
        return new Codec<>(empty.getClass(), SetCodecs::writeRuns, in -> empty.union(readRuns(in)));
    }

    /** Each run is its length, and how many ints it skips. A length of 0 ends them. */
    private static void writeRuns(PersistentIntSet set, Sink out) {
        long[] next = {Integer.MIN_VALUE};
        RunWalk.forEach(set, (first, last) -> {
            out.number(last + 1L - first);
            out.number(first - next[0]);
            next[0] = last + 1L;
        });
        out.number(0);
    }

    private static PersistentIntSet readRuns(Source in) {
        PersistentIntSet set = PersistentIntSet.empty();
        List<IntegerRange> runs = new ArrayList<>();
        long next = Integer.MIN_VALUE;
        for (long length = in.number(); length != 0; length = in.number()) {
            int first = after(next, in.number());
            int last = after(first, length - 1);
            runs.add(IntegerRange.of(first, last));
            next = last + 1L;
            if (runs.size() == RunWalk.BATCH) {
                set = set.union(PersistentIntSet.ofRanges(runs));
                runs.clear();
            }
        }
        return set.union(PersistentIntSet.ofRanges(runs));
    }

    private static int after(long start, long distance) {
        if (distance < 0 || distance > Integer.MAX_VALUE - start) {
            throw new IllegalArgumentException("a member lies beyond the greatest int");
        }
        return (int) (start + distance);
    }

    /** Enums are written as constants, so that it is Kryo's choice whether they go by ordinal or by name. */
    static void writeEncoded(EncodedSet<?> set, Sink out) {
        boolean byConstants = Rules.isOfEnums(set.encoding());
        out.rule(set.encoding());
        out.object(byConstants ? set.codes().intersect(List.of()) : set.codes());
        out.elements(byConstants ? set : List.of());
    }

    static EncodedSet<?> readEncoded(Source in) {
        IntEncoding<Object> encoding = cast(requireNonNull(in.rule(), "it needs an encoding"));
        return EncodedSet.ofCodes(encoding, (PersistentIntSet) in.object()).union(in.elements());
    }

    static void writeBag(PersistentBag<?> bag, Sink out) {
        out.rule(Rules.orderOf(bag.distinct()));
        out.each(bag.counts().entrySet(), entry -> {
            out.object(entry.getKey());
            out.number(entry.getValue());
        });
    }

    static PersistentBag<?> readBag(Source in) {
        Object order = in.rule();
        PersistentBag<Object> bag =
                order == null ? PersistentBag.empty() : PersistentBag.empty(Casts.<Comparator<Object>>cast(order));
        for (int left = in.count(); left > 0; left--) {
            bag = bag.with(in.object(), in.count());
        }
        return bag;
    }
}
