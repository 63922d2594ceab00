package io.cinnabar.json;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonBackReference;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonFilter;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIdentityInfo;
import com.fasterxml.jackson.annotation.JsonIdentityReference;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonIncludeProperties;
import com.fasterxml.jackson.annotation.JsonManagedReference;
import com.fasterxml.jackson.annotation.JsonMerge;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.annotation.ObjectIdGenerators;

/** Classes with one property, {@code v}, under each of the annotations that both versions of Jackson share. */
final class Annotated {
    private Annotated() {}

    static class Plain<T> {
        public T v;
    }

    record Component<T>(T v) {}

    static class Created<T> {
        public final T v;

        @JsonCreator
        Created(@JsonProperty(value = "v", required = true) T v) {
            this.v = v;
        }
    }

    static class Aliased<T> {
        @JsonProperty("w")
        @JsonAlias("v")
        public T v;
    }

    static class Merged<T> {
        @JsonMerge
        public T v;
    }

    static class MergedSkippingNulls<T> {
        @JsonMerge
        @JsonSetter(nulls = Nulls.SKIP, contentNulls = Nulls.SKIP)
        public T v;
    }

    static class NullsAsEmpty<T> {
        @JsonSetter(nulls = Nulls.AS_EMPTY, contentNulls = Nulls.AS_EMPTY)
        public T v;
    }

    static class NullsSkipped<T> {
        @JsonSetter(nulls = Nulls.SKIP, contentNulls = Nulls.SKIP)
        public T v;
    }

    static class NullsRefused<T> {
        @JsonSetter(nulls = Nulls.FAIL, contentNulls = Nulls.FAIL)
        public T v;
    }

    static class SingleAsArray<T> {
        @JsonFormat(
                with = {
                    JsonFormat.Feature.ACCEPT_SINGLE_VALUE_AS_ARRAY,
                    JsonFormat.Feature.WRITE_SINGLE_ELEM_ARRAYS_UNWRAPPED,
                    JsonFormat.Feature.WRITE_SORTED_MAP_ENTRIES
                })
        public T v;
    }

    static class AsStrings<T> {
        @JsonFormat(shape = JsonFormat.Shape.STRING)
        public T v;
    }

    static class Patterned<T> {
        @JsonFormat(pattern = "dd.MM.yyyy")
        public T v;
    }

    static class NonEmpty<T> {
        @JsonInclude(value = JsonInclude.Include.NON_EMPTY, content = JsonInclude.Include.NON_EMPTY)
        public T v;
    }

    static class NonDefault<T> {
        @JsonInclude(value = JsonInclude.Include.NON_DEFAULT, content = JsonInclude.Include.NON_DEFAULT)
        public T v;
    }

    static class Ignoring<T> {
        @JsonIgnoreProperties({"k2", "note"})
        public T v;
    }

    static class Including<T> {
        @JsonIncludeProperties({"k1", "id"})
        public T v;
    }

    static class Filtered<T> {
        @JsonFilter("first")
        public T v;
    }

    static class Ordered<T> {
        @JsonPropertyOrder(alphabetic = true)
        public T v;
    }

    static class Flattened<T> {
        @JsonUnwrapped
        public T v;
    }

    static class Valued<T> {
        @JsonValue
        public T v;
    }

    static class AnyGetter<T> {
        @JsonIgnore
        public T v;

        @JsonAnyGetter
        public T any() {
            return v;
        }
    }

    static class Typed<T> {
        @JsonTypeInfo(use = JsonTypeInfo.Id.NAME)
        @JsonSubTypes(@JsonSubTypes.Type(value = Note.class, name = "note"))
        public T v;
    }

    static class Managing<T> {
        @JsonManagedReference
        public T v;
    }

    static class AsIds<T> {
        @JsonIdentityReference(alwaysAsId = true)
        public T v;
    }

    /** An element that can be sorted, and shows all that it has read. */
    public abstract static class Element implements Comparable<Element> {
        public int id;
        public String note = "";

        @Override
        public int compareTo(Element other) {
            return Integer.compare(id, other.id);
        }

        @Override
        public String toString() {
            return id + note;
        }
    }

    public static class Note extends Element {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME)
    @JsonSubTypes(@JsonSubTypes.Type(value = Circle.class, name = "circle"))
    public abstract static class Figure extends Element {}

    public static class Circle extends Figure {}

    @JsonIdentityInfo(generator = ObjectIdGenerators.PropertyGenerator.class, property = "id")
    public static class Person extends Element {}

    public static class Child extends Element {
        @JsonBackReference
        public Object parent;

        @Override
        public String toString() {
            return super.toString() + (parent == null ? " orphan" : " owned");
        }
    }
}
