package io.cinnabar.terms;

import java.io.IOException;
import java.io.UncheckedIOException;

/** Collects output into a string, and refuses one that might not fit in a small heap. */
final class BoundedText implements Appendable {
    /** At two bytes a character, the builder, its last growth and the string take less than 256 MB together. */
    static final int LIMIT = 25_000_000;

    /** Something that writes. */
    interface Source {
        void writeTo(Appendable out) throws IOException;
    }

    private final StringBuilder text = new StringBuilder();

    private BoundedText() {}

    static String collect(Source source) {
        BoundedText out = new BoundedText();
        try {
            source.writeTo(out);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return out.text.toString();
    }

    @Override
    public Appendable append(CharSequence more) {
        checkRoomFor(more.length());
        text.append(more);
        return this;
    }

    @Override
    public Appendable append(CharSequence more, int start, int end) {
        return append(more.subSequence(start, end));
    }

    @Override
    public Appendable append(char more) {
        checkRoomFor(1);
        text.append(more);
        return this;
    }

    private void checkRoomFor(int count) {
        if (count > LIMIT - text.length()) {
            throw new IllegalStateException("the text would pass the limit of " + LIMIT
                    + " characters for a string; write it to an Appendable instead");
        }
    }
}
