package io.cinnabar.terms.view;

import static java.util.Objects.requireNonNull;

import io.cinnabar.terms.Term;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** A value with the shape that it is seen by. */
public final class TermView implements Term {
    private final @Nullable Object value;
    private final Shape shape;
    private final @Nullable String field;

    private TermView(@Nullable Object value, Shape shape, @Nullable String field) {
        this.value = value;
        this.shape = shape;
        this.field = field;
    }

    public static TermView of(@Nullable Object value) {
        return argument(value, null);
    }

    private static TermView argument(@Nullable Object value, @Nullable String field) {
        return new TermView(value, Shape.of(value == null ? Void.class : value.getClass()), field);
    }

    /** Returns the same value, seen by the shape of one of its supertypes. */
    public TermView as(Shape other) {
        return other == shape ? this : new TermView(value, other, field);
    }

    @Override
    public @Nullable Object value() {
        return value;
    }

    @Override
    public Kind kind() {
        return shape.kind();
    }

    @Override
    public String name() {
        if (value instanceof Enum<?> constant) {
            return constant.name();
        }
        return shape instanceof Leaf ? Literals.of(value, Integer.MAX_VALUE) : shape.name();
    }

    @Override
    public long arity() {
        return value == null ? 0 : shape.arity(value);
    }

    /** Returns the arguments. Asking whether there is another calls no accessor. */
    public Iterator<TermView> iterator() {
        if (value == null) {
            return List.<TermView>of().iterator();
        }
        return shape.fields().isEmpty()
                ? Lazily.map(shape.arguments(value), item -> of(item))
                : Lazily.indexed(shape.fields().size(), this::argumentAt);
    }

    @Override
    public Stream<Term> arguments() {
        return StreamSupport.stream(
                () -> Spliterators.<Term>spliteratorUnknownSize(iterator(), Spliterator.ORDERED),
                Spliterator.ORDERED,
                false);
    }

    @Override
    public Optional<Term> findArgument(long index) {
        return index < 0 || index >= arity() ? Optional.empty() : Optional.of(argumentAt(index));
    }

    @Override
    public Optional<Term> findArgument(String name) {
        return findArgument(shape.fields().indexOf(requireNonNull(name, "field")));
    }

    @Override
    public Optional<String> findField() {
        return Optional.ofNullable(field);
    }

    /** Returns the name and the arity, as {@code Point/2}, which is short however large the value is. */
    @Override
    public String toString() {
        return shape instanceof Leaf ? name() : name() + "/" + arity();
    }

    private TermView argumentAt(long index) {
        List<String> fields = shape.fields();
        return argument(
                shape.argument(requireNonNull(value), index), fields.isEmpty() ? null : fields.get((int) index));
    }
}
