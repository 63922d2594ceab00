package io.cinnabar.arrays;

import static io.cinnabar.testkit.Fixtures.require;

import io.cinnabar.arrays.versions.Version;
import io.cinnabar.lists.ListInvariants;
import java.util.Objects;
import java.util.stream.Stream;

/** Checks the insides of the persistent arrays. */
public final class ArrayInvariants {
    private ArrayInvariants() {}

    public static void check(PersistentArray<?> array) {
        if (array instanceof BtArray<?> tree) {
            ListInvariants.check(tree.reversed);
        } else {
            checkLog((VersionArray<?>) array);
        }
    }

    static void check(VersionBitmap bits) {
        check(bits.words);
        require(bits.words.size() == (bits.length() + 63L) / 64, "a word for each 64 bits");
        require(
                bits.length() % 64 == 0 || bits.words.get(bits.words.size() - 1) << bits.length() == 0,
                "no bit past the length");
    }

    static void check(Bitmap bits) {
        require(bits.bytes.length == (bits.length() + 7L) / 8, "a byte for each 8 bits");
        require(
                bits.length() % 8 == 0 || (byte) (bits.bytes[bits.bytes.length - 1] << (bits.length() % 8)) == 0,
                "no bit past the length");
    }

    private static void checkLog(VersionArray<?> array) {
        require(Stream.of(array.cells).allMatch(Objects::nonNull), "no cell is null");
        int age = 0;
        Version version = array.version;
        for (; version.next != null; version = version.next) {
            require(version.index >= 0 && version.index < array.size() && version.element != null, "a record is whole");
            require(++age <= array.room, "the log keeps to its limit");
        }
        require(version.index < 0 && version.element == null, "the newest version is unclaimed");
    }
}
