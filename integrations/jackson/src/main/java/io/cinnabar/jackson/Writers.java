package io.cinnabar.jackson;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.type.WritableTypeId;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.ser.ContextualSerializer;
import com.fasterxml.jackson.databind.ser.Serializers;
import com.fasterxml.jackson.databind.ser.std.StdDelegatingSerializer;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import com.fasterxml.jackson.databind.type.CollectionType;
import com.fasterxml.jackson.databind.type.ResolvedRecursiveType;
import com.fasterxml.jackson.databind.type.TypeFactory;
import com.fasterxml.jackson.databind.util.Converter;
import io.cinnabar.arrays.Bitmap;
import io.cinnabar.arrays.Grid;
import io.cinnabar.arrays.VersionBitmap;
import io.cinnabar.core.elements.Elements;
import io.cinnabar.lists.ConsList;
import io.cinnabar.maps.AbstractMultiMap;
import io.cinnabar.maps.Digraph;
import io.cinnabar.maps.Injection;
import io.cinnabar.maps.RTree;
import io.cinnabar.sets.EquivalenceClasses;
import io.cinnabar.sets.PersistentIntSet;
import java.io.IOException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes the containers that Jackson would not write well as the collections or maps that they are. */
final class Writers extends Serializers.Base {
    @Override
    public @Nullable JsonSerializer<?> findSerializer(SerializationConfig config, JavaType type, BeanDescription bean) {
        Class<?> raw = type.getRawClass();
        if (Grid.class.isAssignableFrom(raw)) {
            return standIn(type, Shape.ROWS, (Grid<?> grid) -> grid.toLists());
        }
        if (AbstractMultiMap.class.isAssignableFrom(raw)) {
            return standIn(type, Shape.GROUPS, (AbstractMultiMap<?, ?, ?, ?> map) -> lists(map.asMap()));
        }
        if (raw == Digraph.class) {
            return standIn(type, Shape.GROUPS, (Digraph<?> graph) -> lists(graph.asMap()));
        }
        if (raw == Injection.class) {
            return standIn(
                    type,
                    Shape.GROUPS,
                    (Injection<Object, Object> map) -> lists(map.asMap()
                            .mapValuesWithKey((key, value) -> ConsList.copyOf(
                                            map.valuesOf(key).without(value))
                                    .withFirst(value))));
        }
        if (raw == EquivalenceClasses.class) {
            return standIn(
                    type,
                    Shape.ROWS,
                    (EquivalenceClasses<?> partition) ->
                            partition.classes().stream().map(List::copyOf).toList());
        }
        return raw == Bitmap.class || raw == VersionBitmap.class ? ToStringSerializer.instance : null;
    }

    @Override
    public @Nullable JsonSerializer<?> findCollectionSerializer(
            SerializationConfig config,
            CollectionType type,
            BeanDescription bean,
            TypeSerializer elementTypes,
            JsonSerializer<Object> elements) {
        if (type.isTypeOrSubTypeOf(PersistentIntSet.class)) {
            return new IntSets(true);
        }
        return type.hasRawClass(RTree.class)
                ? standIn(
                        type,
                        Shape.PLACES,
                        (RTree<?, ?> tree) -> tree.stream()
                                .map(entry -> new Shape.Placed<>(entry.getKey(), entry.getValue()))
                                .toList())
                : null;
    }

    private static Map<Object, List<?>> lists(Map<?, ? extends Collection<?>> groups) {
        Map<Object, List<?>> lists = new LinkedHashMap<>();
        groups.forEach((key, values) -> lists.put(key, List.copyOf(values)));
        return lists;
    }

    private static <C> JsonSerializer<?> standIn(JavaType type, Shape shape, Function<C, Object> plain) {
        return new StdDelegatingSerializer(new Converter<Object, Object>() {
            @Override
            public Object convert(Object container) {
                return plain.apply(Elements.<C>cast(container));
            }

            @Override
            public JavaType getInputType(TypeFactory types) {
                return type;
            }

            @Override
            public JavaType getOutputType(TypeFactory types) {
                return shape.plainType(type, types);
            }
        });
    }

    /**
     * Writes runs, unless the property is declared as something that could not read them back, such as
     * {@code Set<Integer>}.
     */
    private static final class IntSets extends JsonSerializer<PersistentIntSet> implements ContextualSerializer {
        private final boolean byRuns;

        IntSets(boolean byRuns) {
            this.byRuns = byRuns;
        }

        @Override
        public JsonSerializer<?> createContextual(SerializerProvider provider, @Nullable BeanProperty property) {
            return new IntSets(property == null || namesIntSet(property.getType()));
        }

        @Override
        public boolean isEmpty(SerializerProvider provider, PersistentIntSet set) {
            return set.isEmpty();
        }

        @Override
        public void serialize(PersistentIntSet set, JsonGenerator out, SerializerProvider provider) throws IOException {
            out.writeStartArray(set);
            writeMembers(set, out);
            out.writeEndArray();
        }

        @Override
        public void serializeWithType(
                PersistentIntSet set, JsonGenerator out, SerializerProvider provider, TypeSerializer types)
                throws IOException {
            WritableTypeId id = types.writeTypePrefix(out, types.typeId(set, JsonToken.START_ARRAY));
            writeMembers(set, out);
            types.writeTypeSuffix(out, id);
        }

        private void writeMembers(PersistentIntSet set, JsonGenerator out) throws IOException {
            if (byRuns) {
                Runs.write(set, out);
                return;
            }
            for (int member : set) {
                out.writeNumber(member);
            }
        }

        private static boolean namesIntSet(JavaType type) {
            return type.isTypeOrSubTypeOf(PersistentIntSet.class)
                    || (type.isArrayType() && namesIntSet(type.getContentType()))
                    || type.getBindings().getTypeParameters().stream()
                            .anyMatch(part -> !(part instanceof ResolvedRecursiveType) && namesIntSet(part));
        }
    }
}
