package io.cinnabar.terms.view;

import io.cinnabar.terms.Term.Kind;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The shape of every {@link Map.Entry}. */
final class EntryShape extends Shape {
    static final Shape INSTANCE = new EntryShape();

    private EntryShape() {
        super(Kind.ENTRY, "Entry", List.of("key", "value"));
    }

    @Override
    public Declared generalize(Declared type) {
        return type.as(Map.Entry.class);
    }

    @Override
    public List<Declared> argumentTypes(Declared type) {
        Declared entry = generalize(type);
        return List.of(entry.argument(0), entry.argument(1));
    }

    @Override
    @Nullable
    Object argument(Object value, long index) {
        Map.Entry<?, ?> entry = (Map.Entry<?, ?>) value;
        return index == 0 ? entry.getKey() : entry.getValue();
    }
}
