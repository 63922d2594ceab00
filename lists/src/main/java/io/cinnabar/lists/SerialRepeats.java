package io.cinnabar.lists;

import static java.util.Objects.requireNonNull;

import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.elements.SerialElements;
import io.cinnabar.core.errors.Errors;
import io.cinnabar.lists.repeats.Stretch;
import io.cinnabar.lists.repeats.Stretches;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The serialized form of a long list that is mostly repeats, which would otherwise take gigabytes. It is the name of
 * the {@link ListKind}, and then the steps of a stack machine that joins the list together again.
 */
final class SerialRepeats implements Serializable {
    /** A shorter list is written element by element, in at most some tens of megabytes. */
    static final int MIN_SIZE = 1 << 22;

    @Serial
    private static final long serialVersionUID = 1;

    /** Ends the steps, with the list alone on the stack. */
    private static final int END = 0;

    /** Pushes the elements that follow. */
    private static final int ELEMENTS = 1;

    /** Joins as many lists from the top of the stack as the int that follows says. */
    private static final int JOIN = 2;

    /** Gives the top of the stack the next number, counting from 0. */
    private static final int NUMBER = 3;

    /** Pushes the list with the number that follows. */
    private static final int REPEAT = 4;

    private transient AbstractSequence<?, ?> list;

    SerialRepeats(AbstractSequence<?, ?> list) {
        this.list = list;
    }

    @Serial
    private void writeObject(ObjectOutputStream out) throws IOException {
        out.defaultWriteObject();
        out.writeUTF(list.kind().name());
        List<Step> steps = new ArrayList<>();
        Stretches.visit(requireNonNull(list.stretch()), new Stretches.Visitor() {
            @Override
            public boolean read(Stretch stretch) {
                return steps.add(new Step(ELEMENTS, stretch.size(), stretch));
            }

            @Override
            public void repeated(Stretch stretch, int number) {
                steps.add(new Step(REPEAT, number, null));
            }

            @Override
            public void completed(int parts, boolean numbered) {
                if (parts > 1) {
                    steps.add(new Step(JOIN, parts, null));
                }
                if (numbered) {
                    steps.add(new Step(NUMBER, 0, null));
                }
            }
        });
        for (Step step : steps) {
            step.write(out);
        }
        out.writeByte(END);
    }

    @Serial
    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        String kind = in.readUTF();
        if (!kind.equals(ListKind.RRB_LIST.name()) && !kind.equals(ListKind.CORD.name())) {
            throw new InvalidObjectException("a list of the kind " + kind + " has no repeats");
        }
        PersistentList<Object> empty = Elements.cast(ListKind.valueOf(kind).copyOf(List.of()));
        List<Object> stack = new ArrayList<>();
        List<Object> numbered = new ArrayList<>();
        for (int step = in.readUnsignedByte(); step != END; step = in.readUnsignedByte()) {
            switch (step) {
                case ELEMENTS -> stack.add(empty.concat(SerialElements.read(in)));
                case JOIN -> {
                    int count = in.readInt();
                    stack.add(SerialElements.construct(() -> {
                        List<Object> parts = stack.subList(stack.size() - count, stack.size());
                        Object joined = empty.concatAll(Elements.<List<List<Object>>>cast(parts));
                        parts.clear();
                        return joined;
                    }));
                }
                case NUMBER -> numbered.add(SerialElements.construct(() -> stack.get(stack.size() - 1)));
                case REPEAT -> {
                    int number = in.readInt();
                    stack.add(SerialElements.construct(() -> numbered.get(number)));
                }
                default -> throw new InvalidObjectException("unknown step: " + step);
            }
        }
        if (stack.size() != 1) {
            throw new InvalidObjectException("the steps leave " + stack.size() + " lists, not one");
        }
        list = (AbstractSequence<?, ?>) stack.get(0);
    }

    @Serial
    private void readObjectNoData() throws InvalidObjectException {
        throw Errors.proxyRequired();
    }

    @Serial
    private Object readResolve() {
        return list;
    }

    private record Step(int code, int argument, @Nullable Stretch elements) {
        void write(ObjectOutputStream out) throws IOException {
            out.writeByte(code);
            if (code != NUMBER) {
                out.writeInt(argument);
            }
            if (elements != null) {
                for (Iterator<Object> all = elements.iterator(); all.hasNext(); ) {
                    out.writeObject(all.next());
                }
            }
        }
    }
}
