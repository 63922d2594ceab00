package io.cinnabar.sets;

import io.cinnabar.core.elements.SerialElements;
import io.cinnabar.core.errors.Errors;
import io.cinnabar.sets.ints.RunBuffer;
import io.cinnabar.sets.ints.WordBuffer;
import io.cinnabar.sets.ints.WordCursor;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.io.Serializable;

/**
 * The serialized form of the int sets: the name of the {@link IntSetRepresentation}, a count, and that many pairs of
 * numbers. For a bitset a pair is a word's distance from the one before and its 64 bits. For the others it is a run's
 * distance from the one before and its length less one. Counts, distances and lengths take seven bits a byte, low bits
 * first. So no stream can describe words or runs that are out of order, or more memory than it pays for.
 */
final class SerialIntSet implements Serializable {
    @Serial
    private static final long serialVersionUID = 1;

    private transient AbstractPersistentIntSet<?> set;

    SerialIntSet(AbstractPersistentIntSet<?> set) {
        this.set = set;
    }

    @Serial
    private void writeObject(ObjectOutputStream out) throws IOException {
        out.defaultWriteObject();
        out.writeUTF(set.representation().name());
        if (set instanceof AbstractBitset) {
            WordBuffer words = WordBuffer.of(set.words());
            writeNumber(out, words.size());
            for (int at = 0; at < words.size(); at++) {
                writeNumber(out, words.index(at) - (at == 0 ? WordCursor.MIN_INDEX : words.index(at - 1) + 1));
                out.writeLong(words.word(at));
            }
        } else {
            RunBuffer runs = RunBuffer.of(set.runs());
            writeNumber(out, runs.size());
            for (int run = 0; run < runs.size(); run++) {
                writeNumber(out, runs.first(run) - (run == 0 ? Integer.MIN_VALUE : runs.last(run - 1) + 1L));
                writeNumber(out, runs.length(run) - 1);
            }
        }
    }

    @Serial
    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        String name = in.readUTF();
        AbstractPersistentIntSet<?> empty = (AbstractPersistentIntSet<?>) SerialElements.construct(
                () -> IntSetRepresentation.valueOf(name).empty());
        set = empty instanceof AbstractBitset<?> bitset ? bitset.load(readWords(in)) : empty.load(readRuns(in));
    }

    @Serial
    private void readObjectNoData() throws InvalidObjectException {
        throw Errors.proxyRequired();
    }

    @Serial
    private Object readResolve() {
        return set;
    }

    private static WordBuffer readWords(ObjectInputStream in) throws IOException {
        WordBuffer words = new WordBuffer();
        long next = WordCursor.MIN_INDEX;
        for (long left = readNumber(in); left > 0; left--) {
            int index = atMost(next + readNumber(in), WordCursor.MAX_INDEX);
            words.add(index, in.readLong());
            next = index + 1L;
        }
        return words;
    }

    private static RunBuffer readRuns(ObjectInputStream in) throws IOException {
        RunBuffer runs = new RunBuffer();
        long next = Integer.MIN_VALUE;
        for (long left = readNumber(in); left > 0; left--) {
            long first = next + readNumber(in);
            int last = atMost(first + readNumber(in), Integer.MAX_VALUE);
            runs.add((int) first, last);
            next = last + 1L;
        }
        return runs;
    }

    private static int atMost(long value, int limit) throws InvalidObjectException {
        if (value > limit) {
            throw new InvalidObjectException("a member lies beyond the greatest int");
        }
        return (int) value;
    }

    private static void writeNumber(ObjectOutputStream out, long number) throws IOException {
        long rest = number;
        for (; rest >= 0x80; rest >>= 7) {
            out.writeByte((int) rest | 0x80);
        }
        out.writeByte((int) rest);
    }

    private static long readNumber(ObjectInputStream in) throws IOException {
        long number = 0;
        for (int shift = 0; shift < Integer.SIZE; shift += 7) {
            int next = in.readUnsignedByte();
            number |= (next & 0x7FL) << shift;
            if (next < 0x80) {
                return number;
            }
        }
        throw new InvalidObjectException("a number is longer than five bytes");
    }
}
