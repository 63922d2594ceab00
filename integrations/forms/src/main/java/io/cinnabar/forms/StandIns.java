package io.cinnabar.forms;

import static io.cinnabar.forms.Casts.cast;

import io.cinnabar.arrays.Grid;
import io.cinnabar.arrays.VersionArray;
import io.cinnabar.lists.ConsList;
import io.cinnabar.maps.AbstractGroupedMap;
import io.cinnabar.maps.Digraph;
import io.cinnabar.maps.Injection;
import io.cinnabar.maps.RTree;
import io.cinnabar.sets.EquivalenceClasses;
import java.util.AbstractCollection;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** The collections and maps that Jackson writes in place of containers. They copy one row at a time. */
public final class StandIns {
    private StandIns() {}

    /** Returns what to write for a container, with its inner lists as {@link Row}s if {@code wrapRows} is set. */
    public static Object of(Shape shape, Object container, boolean wrapRows) {
        Function<Collection<?>, List<Object>> row = wrapRows ? Row::new : ArrayList::new;
        return switch (shape) {
            case ROWS -> rows(container, row);
            case GROUPS -> mapOfRows(groups(container), row);
            case PLACES -> mapped((RTree<?, ?>) container, entry -> new Placed<>(entry.getKey(), entry.getValue()));
            // Jackson indexes such a list, and each index into an old version would replay its history.
            default -> container instanceof VersionArray<?> array ? new ArrayList<Object>(array) : container;
        };
    }

    static Collection<List<Object>> rows(Object container, Function<Collection<?>, List<Object>> row) {
        if (container instanceof EquivalenceClasses<?> partition) {
            return mapped(partition.classes(), row);
        }
        Grid<?> grid = (Grid<?>) container;
        return lazy(grid.rows(), () -> {
            Iterator<?> cells = grid.cells().iterator();
            return mapped(Collections.nCopies(grid.rows(), grid.columns()), width -> row.apply(take(cells, width)))
                    .iterator();
        });
    }

    /** Returns each key's values, in the order in which they are written. */
    static Map<Object, ? extends Collection<?>> groups(Object container) {
        if (container instanceof Injection<?, ?>) {
            Injection<Object, Object> map = cast(container);
            return map.asMap()
                    .mapValuesWithKey((key, value) ->
                            ConsList.copyOf(map.valuesOf(key).without(value)).withFirst(value));
        }
        return cast(
                container instanceof Digraph<?> graph
                        ? graph.asMap()
                        : ((AbstractGroupedMap<?, ?, ?, ?>) container).asMap());
    }

    private static Map<Object, Object> mapOfRows(
            Map<Object, ? extends Collection<?>> groups, Function<Collection<?>, List<Object>> row) {
        Collection<Map.Entry<Object, Object>> entries =
                mapped(groups.entrySet(), group -> Map.entry(group.getKey(), row.apply(group.getValue())));
        return new AbstractMap<>() {
            @Override
            public Set<Entry<Object, Object>> entrySet() {
                return new AbstractSet<>() {
                    @Override
                    public int size() {
                        return entries.size();
                    }

                    @Override
                    public Iterator<Entry<Object, Object>> iterator() {
                        return entries.iterator();
                    }
                };
            }
        };
    }

    private static List<Object> take(Iterator<?> cells, int count) {
        List<Object> taken = new ArrayList<>(count);
        while (taken.size() < count) {
            taken.add(cells.next());
        }
        return taken;
    }

    private static <E, R> Collection<R> mapped(Collection<E> source, Function<? super E, R> function) {
        return lazy(source.size(), () -> {
            Iterator<E> elements = source.iterator();
            return new Iterator<R>() {
                @Override
                public boolean hasNext() {
                    return elements.hasNext();
                }

                @Override
                public R next() {
                    return function.apply(elements.next());
                }
            };
        });
    }

    private static <E> Collection<E> lazy(int size, Iterable<E> elements) {
        return new AbstractCollection<>() {
            @Override
            public int size() {
                return size;
            }

            @Override
            public Iterator<E> iterator() {
                return elements.iterator();
            }
        };
    }
}
