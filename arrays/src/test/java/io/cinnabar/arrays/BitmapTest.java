package io.cinnabar.arrays;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.cinnabar.testkit.Fixtures;
import io.cinnabar.testkit.Serialization;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BitmapTest {
    /** The model is a string of ones and zeros. */
    @Property(tries = 200, seed = "1")
    void updatesMatchAString(@ForAll long seed) {
        Random random = new Random(seed);
        int length = random.nextInt(1, 300);
        StringBuilder model = new StringBuilder("1".repeat(length));
        Bitmap bits = Bitmap.filled(length, true);
        for (int step = 0; step < 40; step++) {
            int at = random.nextInt(length) & (random.nextBoolean() ? -1 : -8);
            switch (random.nextInt(5)) {
                case 0 -> {
                    bits.flip(at);
                    model.setCharAt(at, (char) (model.charAt(at) ^ 1));
                }
                case 1 -> {
                    boolean value = random.nextBoolean();
                    bits.set(at, value);
                    model.setCharAt(at, value ? '1' : '0');
                }
                case 2 -> {
                    int to = random.nextInt(length) & (random.nextBoolean() ? -1 : -8);
                    int count = random.nextInt(length - Math.max(at, to) + 1);
                    bits.copyFrom(bits, at, to, count);
                    model.replace(to, to + count, model.substring(at, at + count));
                }
                case 3 -> {
                    int count = random.nextInt(Math.min(64, length - at) + 1);
                    long value = random.nextLong();
                    assertEquals(
                            Long.parseUnsignedLong("0" + model.substring(at, at + count), 2), bits.getBits(at, count));
                    bits.setBits(at, count, value);
                    model.replace(
                            at,
                            at + count,
                            ("0".repeat(64) + Long.toBinaryString(value))
                                    .substring(128 - Long.numberOfLeadingZeros(value) - count));
                }
                default -> {
                    bits.flipAll();
                    IntStream.range(0, length).forEach(i -> model.setCharAt(i, (char) (model.charAt(i) ^ 1)));
                }
            }
            ArrayInvariants.check(bits);
            assertEquals(model.toString(), bits.toBinaryString().replace(".", ""));
        }
        int cut = random.nextInt(length + 1);
        assertEquals(model.chars().filter(bit -> bit == '1').count(), bits.cardinality());
        assertThat(List.of(
                        Bitmap.parse(bits.toString()),
                        Serialization.copy(bits),
                        Bitmap.copyOf(bits.toBitSet(), length),
                        Bitmap.copyOf(bits.toByteArray(), length),
                        VersionBitmap.copyOf(bits).toBitmap(),
                        Bitmap.concatAll(List.of(bits.slice(0, cut), bits.slice(cut, length)))))
                .containsOnly(bits);
    }

    @Property(tries = 100, seed = "1")
    void versionsMatchBitSets(@ForAll long seed) {
        Random random = new Random(seed);
        int length = random.nextInt(1, 200);
        List<VersionBitmap> versions = new ArrayList<>(List.of(VersionBitmap.filled(length, false)));
        List<BitSet> models = new ArrayList<>(List.of(new BitSet()));
        for (int step = 0; step < 60; step++) {
            int from = random.nextInt(4) == 0 ? random.nextInt(step + 1) : step;
            int other = random.nextInt(step + 1);
            int at = random.nextInt(length);
            VersionBitmap bits = versions.get(from);
            BitSet model = (BitSet) models.get(from).clone();
            assertEquals(model.get(at), bits.get(at));
            versions.add(
                    switch (random.nextInt(12)) {
                        case 0 -> {
                            model.or(models.get(other));
                            yield bits.union(versions.get(other));
                        }
                        case 1 -> {
                            model.and(models.get(other));
                            yield bits.intersect(versions.get(other));
                        }
                        case 2 -> {
                            model.andNot(models.get(other));
                            yield bits.difference(versions.get(other));
                        }
                        case 3 -> {
                            model.xor(models.get(other));
                            yield bits.symmetricDifference(versions.get(other));
                        }
                        case 4 -> {
                            model.flip(0, length);
                            yield bits.complement();
                        }
                        case 5 -> {
                            model.set(at, length);
                            yield bits.resize(at, false).resize(length, true);
                        }
                        case 6 -> {
                            model.set(at);
                            yield bits.withReplaced(at, true);
                        }
                        default -> {
                            model.flip(at);
                            yield bits.withFlipped(at);
                        }
                    });
            models.add(model);
        }
        for (int i = 0; i < versions.size(); i++) {
            VersionBitmap bits = versions.get(i);
            ArrayInvariants.check(bits);
            assertEquals(models.get(i), bits.toBitmap().toBitSet());
            assertEquals(models.get(i).cardinality(), bits.cardinality());
        }
        assertEquals(versions.get(30), Serialization.copy(versions.get(30)));
    }

    @Test
    void bitZeroIsTheMostSignificant() throws IOException {
        Bitmap bits = Bitmap.filled(12, false);
        bits.set(0);
        bits.setBits(6, 4, 0b1011);
        assertEquals("<12:82C0>", bits.toString());
        assertEquals(0x82, bits.getByte(0));
        assertEquals("<4:F0>", Bitmap.filled(4, true).toString());
        assertThrows(IndexOutOfBoundsException.class, () -> bits.getByte(1));
        assertThrows(IndexOutOfBoundsException.class, () -> bits.get(12));
        assertThrows(IndexOutOfBoundsException.class, () -> bits.setBits(9, 4, -1));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> bits.or(Bitmap.filled(3, true)))
                .withMessageContaining("12 and 3");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        bits.writeTo(out);
        assertEquals(
                "<16:82C0>",
                Bitmap.readFrom(new ByteArrayInputStream(out.toByteArray()), 9).toString());
        assertThat(bits).isGreaterThan(Bitmap.filled(11, true)).isLessThan(Bitmap.filled(12, true));
    }

    @Test
    void bytesAreReadFromAPipe() throws IOException {
        assertEquals(Bitmap.filled(16, true), Bitmap.readFrom(Fixtures.pipeOf(new byte[] {-1, -1, 0}), 2));
    }

    @ParameterizedTest
    @CsvSource({
        "'', 0",
        "4:F0>, 0",
        "<:>, 1",
        "<-1:>, 1",
        "<4;F0>, 2",
        "<4:G0>, 3",
        "<4:F>, 4",
        "<4:F1>, 4",
        "<3:F0>, 3",
        "<4:F000>, 5",
        "<4:F0, 5",
        "<4:F0>x, 6",
        "<2147483648:>, 10",
        "<2147483647:00>, 14"
    })
    void malformedTextGivesItsPosition(String text, int position) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Bitmap.parse(text))
                .withMessageContaining("position " + position + ":");
    }
}
