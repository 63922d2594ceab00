package io.cinnabar.sets;

import io.cinnabar.core.errors.Limits;
import io.cinnabar.sets.ints.RunBuffer;
import io.cinnabar.sets.ints.RunCursor;
import io.cinnabar.sets.ints.WordBuffer;
import io.cinnabar.sets.ints.WordCursor;
import java.io.Serial;
import java.util.function.Supplier;

/**
 * What the four bitsets share: they meet other int sets word by word, and never spell out a range that they only need
 * to look at. It is public only so that the compiler can infer it.
 *
 * @param <S> the representation, which every update returns
 */
public abstract class AbstractBitset<S extends AbstractBitset<S>> extends AbstractPersistentIntSet<S> {
    @Serial
    private static final long serialVersionUID = 1;

    AbstractBitset() {}

    @Override
    abstract WordCursor words();

    abstract S load(WordBuffer words);

    /** Returns the least that a word takes. */
    abstract int bytesPerWord();

    @Override
    final RunCursor runs() {
        return words().asRuns();
    }

    @Override
    final S load(RunBuffer runs) {
        return spellOut(runs::cursor);
    }

    @Override
    final S convert(AbstractPersistentIntSet<?> other) {
        return other instanceof AbstractBitset || other.cardinality() < Limits.MANY
                ? load(WordBuffer.of(other.words()))
                : spellOut(other::runs);
    }

    @Override
    final S common(AbstractPersistentIntSet<?> other) {
        return load(WordBuffer.common(words(), other.words()));
    }

    @Override
    final long countCommon(AbstractPersistentIntSet<?> other) {
        return WordBuffer.countCommon(words(), other.words());
    }

    @Override
    final S covering(int first, int last) {
        return load(WordBuffer.common(
                words(), RunBuffer.ofRange(first, last).cursor().asWords()));
    }

    /** A few runs may be more words than the heap can hold, so it counts them first. */
    private S spellOut(Supplier<RunCursor> runs) {
        int words = Limits.check(runs.get().countWords(), bytesPerWord(), "words of 64 bits");
        return Limits.attempt(words, () -> load(WordBuffer.of(runs.get().asWords())));
    }
}
