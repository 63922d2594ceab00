package io.cinnabar.sets;

import static java.lang.Integer.MAX_VALUE;
import static java.lang.Integer.MIN_VALUE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.cinnabar.testkit.Fixtures;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ReadOnlyBufferException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openjdk.jol.info.GraphLayout;
import org.roaringbitmap.RoaringBitmap;

/** Roaring's format, both ways against RoaringBitmap, and on bytes that are not what they should be. */
class RoaringFormatTest {
    /** An array, runs, a bitmap, and in the last chunk an array again. */
    private static final AdaptiveIntSet MIXED = AdaptiveIntSet.of(
                    IntStream.range(0, 5000).map(i -> (2 << 16) + 3 * i).toArray())
            .union(List.of(1, 5, 9, -1))
            .withRangeClosed(70_000, 70_100)
            .withRangeClosed(70_200, 70_300);

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void generatedSetsGoBothWays(int seed) throws IOException {
        Random random = new Random(seed);
        for (int round = 0; round < 10; round++) {
            checkBothWays(generated(random, round));
        }
    }

    @ParameterizedTest
    @CsvSource({
        // the runs' length, period and number: on either side of each choice between two kinds
        "1, 1, 1",
        "3, 9, 1",
        "4, 9, 1",
        "1, 16, 4096",
        "1, 15, 4097",
        "3, 30, 2047",
        "3, 30, 2048",
        "65536, 65536, 3",
        "65536, 65536, 4",
        "9, 65536, 8",
        "9, 65536, 9",
        "1, 65536, 300",
        "1, 3, 100000"
    })
    void setsAtTheLimitsOfAKindGoBothWays(int length, int period, int count) throws IOException {
        checkBothWays(IntStream.range(0, length * count)
                .map(i -> -1 - (i / length * period + i % length))
                .toArray());
    }

    @Test
    void theBytesDependOnTheMembersAlone() {
        PersistentIntSet grown = PersistentIntSet.empty();
        for (int member = 65_535; member > 65_000; member--) {
            grown = member % 5 == 0 && member < 65_535 ? grown : grown.with(member);
        }
        PersistentIntSet paged = PersistentIntSet.of(
                        IntStream.range(0, 3000).map(i -> 2 * i).toArray())
                .withRangeClosed(0, 5000)
                .withRangeClosed(61_440, 65_535);
        for (PersistentIntSet set : List.of(grown, paged)) {
            RoaringBitmap expected = RoaringBitmap.bitmapOf(set.intStream().toArray());
            expected.runOptimize();
            assertArrayEquals(bytesOf(expected), RoaringFormat.write(set));
        }
    }

    @ParameterizedTest
    @EnumSource
    void everyRepresentationIsWritten(IntSetRepresentation representation) {
        assertArrayEquals(
                RoaringFormat.write(MIXED),
                RoaringFormat.write(representation.empty().union(MIXED)));
    }

    @Test
    void allTheIntsGoBothWaysAndStaySmall() {
        RoaringBitmap theirs = RoaringBitmap.bitmapOfRange(0, 1L << 32);
        PersistentIntSet all = PersistentIntSet.empty().withRangeClosed(MIN_VALUE, MAX_VALUE);
        assertArrayEquals(bytesOf(theirs), RoaringFormat.write(all));
        AdaptiveIntSet read = RoaringFormat.read(bytesOf(theirs));
        assertEquals(all, read);
        assertThat(GraphLayout.parseInstance(read).totalSize()).isLessThan(100);
    }

    @Test
    void aSparseSetIsReadAsSmallAsItIsLoaded() {
        AdaptiveIntSet sparse =
                AdaptiveIntSet.of(IntStream.range(0, 256).map(i -> i << 16).toArray());
        assertEquals(
                GraphLayout.parseInstance(sparse).totalSize(),
                GraphLayout.parseInstance(RoaringFormat.read(RoaringFormat.write(sparse)))
                        .totalSize());
    }

    @Test
    void aMemberKeepsItsBitsAndRunsThatTouchAreJoined() {
        assertEquals(
                "[-1, 7]",
                RoaringFormat.read(hex("3a300000 02000000 00000000 ffff0000 18000000 1a000000 0700 ffff"))
                        .toString());
        AdaptiveIntSet joined = RoaringFormat.read(hex("3b300000 01 00002700 0200 00001300 14001300"));
        IntSetInvariants.check(joined);
        assertEquals(PersistentIntSet.empty().withRangeClosed(0, 39), joined);
    }

    @Test
    void setsFollowOneAnotherInAStream() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        RoaringFormat.write(MIXED, out);
        RoaringFormat.write(Ranges.empty(), out);
        out.write(42);
        InputStream in = new ByteArrayInputStream(out.toByteArray()) {
            @Override
            public synchronized int read(byte[] target, int from, int length) {
                return super.read(target, from, Math.min(length, 3));
            }
        };
        assertEquals(MIXED, RoaringFormat.read(in));
        assertSame(AdaptiveIntSet.empty(), RoaringFormat.read(in));
        assertEquals(42, in.read());
        assertThrows(EOFException.class, () -> RoaringFormat.read(in));
    }

    @Test
    void aSetIsReadFromAPipe() throws IOException {
        assertEquals(MIXED, RoaringFormat.read(Fixtures.pipeOf(RoaringFormat.write(MIXED))));
    }

    @Test
    void aBufferIsUsedFromItsPositionAndKeepsItsOrder() {
        int size = RoaringFormat.sizeInBytes(MIXED);
        ByteBuffer buffer = ByteBuffer.allocateDirect(1 + 2 * size).put((byte) 42);
        RoaringFormat.write(MIXED, buffer);
        assertEquals(ByteOrder.BIG_ENDIAN, buffer.order());
        RoaringFormat.write(MIXED, buffer.order(ByteOrder.LITTLE_ENDIAN));
        ByteBuffer in = buffer.flip().position(1).asReadOnlyBuffer();
        assertEquals(List.of(MIXED, MIXED), List.of(RoaringFormat.read(in), RoaringFormat.read(in)));
        assertEquals(List.of(0, ByteOrder.BIG_ENDIAN), List.of(in.remaining(), in.order()));
        assertThrows(ReadOnlyBufferException.class, () -> RoaringFormat.write(MIXED, in.rewind()));
    }

    @Test
    void aBufferThatFailsIsLeftAsItWas() {
        ByteBuffer small = ByteBuffer.allocate(100).position(2);
        assertThatThrownBy(() -> RoaringFormat.write(MIXED, small))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessage("the set takes 8247 bytes, but the buffer has room for 98");
        assertArrayEquals(new byte[100], small.array());
        assertThrows(IllegalArgumentException.class, () -> RoaringFormat.read(small));
        assertEquals(2, small.position());
    }

    @Test
    void bytesAfterTheSetAreRefusedInAnArray() {
        assertThatThrownBy(() -> RoaringFormat.read(hex("3a300000 00000000 00")))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("ends at byte 8, but the array has 9");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3a30 | ends at byte 2: 4 bytes were expected from 0 on, for the cookie
            3a300100 00000000 | byte 0: the cookie is 77882,
            ffffffff | byte 0: the cookie is 4294967295,
            3a300000 01000100 | byte 4: there are said to be 65537 containers
            3a300000 ffffffff | byte 4: there are said to be 4294967295 containers
            3a300000 02000000 05000000 05000000 | byte 12: the containers' keys do not ascend: 5 follows 5
            3a300000 01000000 00000000 11000000 0700 | byte 12, in container 0: its offset is 17, but it starts at 16
            3a300000 02000000 00000000 01000000 18000000 ffffffff 0700 | byte 20, in container 1: its offset is 42949
            3b300000 00 00000200 0100 0700 0700 | byte 13, in container 0: an array does not ascend: 7 follows 7
            3b300000 00 00000200 0100 0700 | byte 13, in container 0: 6 bytes were expected from 9 on, for an array
            3b300000 01 00000000 0000 | byte 11, in container 0: it has 0 members, but the header says 1
            3b300000 01 00000500 0100 00000400 | byte 11, in container 0: it has 5 members, but the header says 6
            3b300000 01 00000100 0100 ffff0100 | byte 11, in container 0: the run 65535..65536 ends past 65535
            3b300000 01 00000500 0200 00000400 04000000 | byte 15, in container 0: the run 4..4 starts before 5,
            """)
    void anErrorSaysWhatAndWhere(String bytes, String message) {
        assertThatThrownBy(() -> RoaringFormat.read(hex(bytes)))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(message);
        assertThatThrownBy(() -> RoaringFormat.read(new ByteArrayInputStream(hex(bytes))))
                .isInstanceOf(IOException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aBitmapMustHaveTheMembersThatAreClaimed() {
        byte[] bytes = RoaringFormat.write(MIXED);
        bytes[8000] ^= 1;
        assertThatThrownBy(() -> RoaringFormat.read(bytes))
                .hasMessageContaining("byte 53, in container 2: it has 5001 members, but the header says 5000");
    }

    @Test
    void everyTruncationIsRefused() {
        byte[] bytes = RoaringFormat.write(MIXED);
        for (int length = 0; length < bytes.length; length += length < 60 || length > 8230 ? 1 : 101) {
            byte[] cut = Arrays.copyOf(bytes, length);
            assertThatThrownBy(() -> RoaringFormat.read(cut))
                    .isInstanceOf(IllegalArgumentException.class)
                    .hasMessageContaining("ends at byte " + length);
            assertThrows(EOFException.class, () -> RoaringFormat.read(new ByteArrayInputStream(cut)));
        }
    }

    @Test
    void damagedBytesAreRefusedOrMeanWhatTheyDoToRoaring() throws IOException {
        byte[] bytes = RoaringFormat.write(MIXED);
        int accepted = 0;
        for (int bit = 0; bit < 56 * Byte.SIZE; bit++) {
            byte[] damaged = bytes.clone();
            damaged[bit / Byte.SIZE] ^= (byte) (1 << bit % Byte.SIZE);
            try {
                AdaptiveIntSet set = RoaringFormat.read(damaged);
                IntSetInvariants.check(set);
                assertEquals(AdaptiveIntSet.of(roaringOf(damaged).toArray()), set);
                accepted++;
            } catch (IllegalArgumentException refused) {
                assertThat(refused).hasMessageStartingWith("Roaring data ");
            }
        }
        assertThat(accepted).isBetween(20, 200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"3a300000 00000100", "3a300000 ffffff7f", "3b30ffff", "3b300000 01 0000ffff ffff"})
    void aClaimedSizeAllocatesNothingInAdvance(String claim) {
        byte[] bytes = hex(claim);
        assertThat(Fixtures.allocatedBy(() -> List.of(
                        assertThrows(IllegalArgumentException.class, () -> RoaringFormat.read(bytes)),
                        assertThrows(IOException.class, () -> RoaringFormat.read(new ByteArrayInputStream(bytes))))))
                .isLessThan(60_000);
    }

    private static void checkBothWays(int[] members) throws IOException {
        AdaptiveIntSet ours = AdaptiveIntSet.of(members);
        RoaringBitmap theirs = RoaringBitmap.bitmapOf(members);
        byte[] plain = bytesOf(theirs);
        theirs.runOptimize();
        byte[] written = RoaringFormat.write(ours);
        assertArrayEquals(bytesOf(theirs), written);
        assertEquals(theirs, roaringOf(written));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        RoaringFormat.write(ours, out);
        assertArrayEquals(written, out.toByteArray());
        for (AdaptiveIntSet read :
                List.of(RoaringFormat.read(plain), RoaringFormat.read(new ByteArrayInputStream(written)))) {
            IntSetInvariants.check(read);
            assertEquals(ours, read);
            assertArrayEquals(written, RoaringFormat.write(read));
        }
    }

    /** Some stretches, each with its own scales of run and gap, at the ends of the signed and the unsigned ints too. */
    private static int[] generated(Random random, int stretches) {
        IntStream.Builder members = IntStream.builder();
        for (int stretch = 0; stretch < stretches; stretch++) {
            int at = List.of(0, MAX_VALUE, random.nextInt()).get(random.nextInt(3)) - random.nextInt(70_000);
            int length = 1 << Math.max(0, random.nextInt(-6, 14));
            int gap = 2 << random.nextInt(random.nextBoolean() ? 6 : 20);
            for (int left = 1 << random.nextInt(15); left > 0; at += random.nextInt(gap)) {
                for (int run = random.nextInt(length); run >= 0; run--, left--) {
                    members.add(at++);
                }
            }
        }
        return members.build().toArray();
    }

    private static byte[] bytesOf(RoaringBitmap bitmap) {
        ByteBuffer buffer = ByteBuffer.allocate(bitmap.serializedSizeInBytes());
        bitmap.serialize(buffer);
        return buffer.array();
    }

    private static RoaringBitmap roaringOf(byte[] bytes) throws IOException {
        RoaringBitmap bitmap = new RoaringBitmap();
        bitmap.deserialize(ByteBuffer.wrap(bytes));
        return bitmap;
    }

    private static byte[] hex(String digits) {
        return HexFormat.of().parseHex(digits.replace(" ", ""));
    }
}
