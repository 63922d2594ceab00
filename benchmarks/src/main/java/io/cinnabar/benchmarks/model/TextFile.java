package io.cinnabar.benchmarks.model;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Reads text as people save it: UTF-8, or UTF-16 or UTF-32 with a byte order mark. It never guesses an encoding. */
final class TextFile {
    static final int MAX_MEBIBYTES = 64;

    private static final String ADVICE = "; save it as UTF-8, or as UTF-16 with a byte order mark";

    /** UTF-32 comes first, because its little-endian mark starts with that of UTF-16. */
    private static final List<Charset> MARKED = List.of(
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE);

    private TextFile() {}

    /** Returns the text, with its mark. An error message starts with {@code what}. */
    static String read(Path file, String what) {
        int limit = MAX_MEBIBYTES << 20;
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(limit + 1);
        } catch (IOException e) {
            throw UsageException.ofFile("cannot read " + what, e);
        }
        if (bytes.length > limit) {
            throw new UsageException(what + " is larger than the limit of " + MAX_MEBIBYTES + " MiB");
        }
        Charset charset = MARKED.stream()
                .filter(each -> startsWithMark(bytes, each))
                .findFirst()
                .orElse(StandardCharsets.UTF_8);
        CharBuffer decoded = CharBuffer.allocate(bytes.length);
        CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(bytes), decoded, true);
        String text = decoded.flip().toString();
        if (result.isError()) {
            throw new UsageException(what + " is not valid " + charset + " at line " + lineAtEnd(text) + ADVICE);
        }
        int nul = text.indexOf(0);
        if (nul >= 0) {
            throw new UsageException(
                    what + " has a NUL character at line " + lineAtEnd(text.substring(0, nul)) + ADVICE);
        }
        return text;
    }

    private static boolean startsWithMark(byte[] bytes, Charset charset) {
        byte[] mark = "\uFEFF".getBytes(charset);
        return bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length);
    }

    private static long lineAtEnd(String text) {
        return (text + ".").lines().count();
    }
}
