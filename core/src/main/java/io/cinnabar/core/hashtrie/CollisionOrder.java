package io.cinnabar.core.hashtrie;

import io.cinnabar.core.keys.Order;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Comparator;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Orders keys of any classes as far as is safe: by class, then naturally if the class compares with itself. */
enum CollisionOrder implements Comparator<Object> {
    INSTANCE;

    private static final AtomicLong NEXT_RANK = new AtomicLong();

    private static final ClassValue<Long> RANK = new ClassValue<>() {
        @Override
        protected Long computeValue(Class<?> type) {
            return NEXT_RANK.getAndIncrement();
        }
    };

    private static final ClassValue<Boolean> SELF_COMPARABLE = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return declaresComparable(type, type);
        }
    };

    @Override
    public int compare(Object left, Object right) {
        Class<?> type = left.getClass();
        if (type != right.getClass()) {
            return Long.compare(RANK.get(type), RANK.get(right.getClass()));
        }
        return SELF_COMPARABLE.get(type) ? Order.NATURAL.compare(left, right) : 0;
    }

    /**
     * Looks through the supertypes for {@code Comparable<T>}, where T is a plain class that {@code key} extends. A
     * generic T will not do: {@code Pair<L, R>} claims to be comparable, and throws if its parts are not.
     */
    private static boolean declaresComparable(@Nullable Type type, Class<?> key) {
        if (type instanceof ParameterizedType generic) {
            return generic.getRawType() == Comparable.class
                    ? generic.getActualTypeArguments()[0] instanceof Class<?> other && other.isAssignableFrom(key)
                    : declaresComparable(generic.getRawType(), key);
        }
        return type instanceof Class<?> plain
                && (declaresComparable(plain.getGenericSuperclass(), key)
                        || Stream.of(plain.getGenericInterfaces()).anyMatch(parent -> declaresComparable(parent, key)));
    }
}
