package io.cinnabar.benchmarks.keys;

import io.cinnabar.benchmarks.model.Scratch;
import io.cinnabar.benchmarks.model.UsageException;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/**
 * Text as people save it: UTF-8, or UTF-16 or UTF-32 with a byte order mark. It never guesses an encoding. The file is
 * read once, so it may be a pipe, into a copy in UTF-8 that can be read again and again without filling the heap.
 */
final class TextFile {
    static final int MAX_MEBIBYTES = 64;

    private static final String ADVICE = "; save it as UTF-8, or as UTF-16 with a byte order mark";
    private static final char MARK = '\uFEFF';

    /** UTF-32 comes first, because its little-endian mark starts with that of UTF-16. */
    private static final List<Charset> MARKED = List.of(
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE);

    private final Path copy = Scratch.file();
    private final String what;
    private long line = 1;
    private char last;

    /** Reads a file. An error message starts with {@code what}. */
    TextFile(Path file, String what) {
        this.what = what;
        try (InputStream in = Files.newInputStream(file);
                BufferedWriter out = Files.newBufferedWriter(copy)) {
            requireSmall(Files.size(file));
            transcode(in, out);
        } catch (IOException e) {
            throw UsageException.ofFile("cannot read " + what, e);
        }
    }

    /** Returns the text from its start, without byte order marks: joining files leaves them in the middle too. */
    BufferedReader open() throws IOException {
        return Files.newBufferedReader(copy);
    }

    @Override
    public String toString() {
        return what;
    }

    private void transcode(InputStream in, BufferedWriter out) throws IOException {
        byte[] start = in.readNBytes(4);
        Charset charset = MARKED.stream()
                .filter(each -> startsWithMark(start, each))
                .findFirst()
                .orElse(StandardCharsets.UTF_8);
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer bytes = ByteBuffer.allocate(1 << 16).put(start);
        CharBuffer chars = CharBuffer.allocate(bytes.capacity());
        long total = start.length;
        for (boolean ended = false; !ended; bytes.compact()) {
            int count = in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
            ended = count == 0;
            total += count;
            requireSmall(total);
            CoderResult result =
                    decoder.decode(bytes.position(bytes.position() + count).flip(), chars.clear(), ended);
            write(chars.flip(), out);
            if (result.isError()) {
                throw new UsageException(what + " is not valid " + charset + " at line " + line + ADVICE);
            }
        }
    }

    private void write(CharBuffer chars, BufferedWriter out) throws IOException {
        char[] kept = new char[chars.remaining()];
        int count = 0;
        while (chars.hasRemaining()) {
            char next = chars.get();
            if (next == 0) {
                throw new UsageException(what + " has a NUL character at line " + line + ADVICE);
            }
            line += next == '\r' || (next == '\n' && last != '\r') ? 1 : 0;
            last = next;
            if (next != MARK) {
                kept[count++] = next;
            }
        }
        out.write(kept, 0, count);
    }

    private void requireSmall(long bytes) {
        if (bytes > MAX_MEBIBYTES << 20) {
            throw new UsageException(what + " is larger than the limit of " + MAX_MEBIBYTES + " MiB");
        }
    }

    private static boolean startsWithMark(byte[] bytes, Charset charset) {
        byte[] mark = String.valueOf(MARK).getBytes(charset);
        return bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length);
    }
}
