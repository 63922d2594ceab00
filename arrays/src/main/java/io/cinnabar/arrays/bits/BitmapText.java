package io.cinnabar.arrays.bits;

import io.cinnabar.arrays.Bitmap;
import java.io.ByteArrayOutputStream;
import java.util.HexFormat;

/** Reads the text form of a bitmap, such as {@code <12:ABC0>}. */
public final class BitmapText {
    private final CharSequence text;
    private int at;

    private BitmapText(CharSequence text) {
        this.text = text;
    }

    public static Bitmap parse(CharSequence text) {
        return new BitmapText(text).bitmap();
    }

    private Bitmap bitmap() {
        expect('<');
        int length = length();
        expect(':');
        // It grows as digits arrive, so that a length that the text claims allocates nothing.
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (long bit = 0; bit < length; bit += Byte.SIZE) {
            bytes.write((digit(length - bit) << 4) | digit(length - bit - 4));
        }
        expect('>');
        if (at < text.length()) {
            throw malformed("the end");
        }
        return Bitmap.copyOf(bytes.toByteArray(), length);
    }

    private int length() {
        int start = at;
        long length = 0;
        for (; at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9'; at++) {
            length = 10 * length + text.charAt(at) - '0';
            if (length > Integer.MAX_VALUE) {
                throw malformed("a length of at most " + Integer.MAX_VALUE);
            }
        }
        if (at == start) {
            throw malformed("a length in decimal digits");
        }
        return (int) length;
    }

    private int digit(long bitsLeft) {
        if (at == text.length() || !HexFormat.isHexDigit(text.charAt(at))) {
            throw malformed("a hexadecimal digit");
        }
        int digit = HexFormat.fromHexDigit(text.charAt(at));
        if (bitsLeft < 4 && (digit & (0xF >> Math.max(0, bitsLeft))) != 0) {
            throw malformed("zeros in the bits past the length");
        }
        at++;
        return digit;
    }

    private void expect(char wanted) {
        if (at == text.length() || text.charAt(at) != wanted) {
            throw malformed("'" + wanted + "'");
        }
        at++;
    }

    private IllegalArgumentException malformed(String wanted) {
        return new IllegalArgumentException("malformed bitmap at position " + at + ": expected " + wanted
                + ", but found " + (at < text.length() ? "'" + text.charAt(at) + "'" : "the end"));
    }
}
