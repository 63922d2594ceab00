package io.cinnabar.lists;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.patch.PatchFailedException;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnifiedDiffTest {
    /** Some of them look like the format's own lines. */
    private static final List<String> LINES =
            List.of("a", "b", "c", "", " ", "-- a", "++ b", "@@ -1 +1 @@", "\\ x", "\tü", "d\r");

    @Test
    void aHunkMarksItsElements() {
        List<Hunk.Line<String>> lines = List.of(
                new Hunk.Line<>(Hunk.Mark.UNCHANGED, "b"),
                new Hunk.Line<>(Hunk.Mark.DELETED, "c"),
                new Hunk.Line<>(Hunk.Mark.INSERTED, "X"),
                new Hunk.Line<>(Hunk.Mark.UNCHANGED, "d"));
        assertEquals(List.of(new Hunk<>(1, 4, 1, 4, lines)), hunks("abcde", "abXde", 1));
    }

    @Test
    void changesShareAHunkUpToTwiceTheContextApart() {
        assertThat(hunks("a1234b", "x1234y", 2)).hasSize(1);
        assertThat(hunks("a12345b", "x12345y", 2)).hasSize(2);
        assertThat(hunks("0a12345b6", "0x12345y6", Integer.MAX_VALUE).get(0).lines())
                .hasSize(11);
        assertThat(hunks("abc", "abc", 3)).isEmpty();
    }

    @Test
    void theTextIsThatOfDiff() {
        assertEquals("--- old\n+++ new\n@@ -1,2 +1,2 @@\n-a\n-b\n+x\n+y\n", text("ab", "xy", 3));
        assertEquals("--- old\n+++ new\n@@ -0,0 +1 @@\n+a\n@@ -2 +2,0 @@\n-c\n", text("bc", "ab", 0));
        assertEquals("", text("ab", "ab", 3));
        PersistentList<String> a = letters("a");
        assertEquals(
                "--- a b\t\n+++ c\n@@ -1 +0,0 @@\n-A\n",
                a.diff(List.of()).toUnifiedDiff(a, "a b", "c", 3, line -> line.toUpperCase(Locale.ROOT)));
    }

    @Test
    void whatWouldNotBeAPatchIsRefused() {
        PersistentList<String> a = letters("ab");
        ListDiff<String> diff = a.diff(List.of("a", "two\nlines"));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> diff.toUnifiedDiff(a, "old", "new", 3))
                .withMessageContaining("two\nlines");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> diff.toUnifiedDiff(a, "old\n", "new", 3))
                .withMessageContaining("name");
        assertThatIllegalArgumentException().isThrownBy(() -> diff.hunks(a, -1)).withMessageContaining("context");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> diff.hunks(letters("ax"), 1))
                .withMessageContaining("does not fit");
    }

    @Test
    void aPeerReadsIt() throws PatchFailedException {
        PersistentList<String> a = letters("abcdefghijklmnop");
        PersistentList<String> b = letters("XabcdefgYijklmnp");
        List<String> text = a.diff(b).toUnifiedDiff(a, "old", "new", 2).lines().toList();
        assertEquals(b, UnifiedDiffUtils.parseUnifiedDiff(text).applyTo(a));
    }

    @Test
    void theProgramPatchAppliesIt(@TempDir Path folder) throws IOException, InterruptedException {
        assumeTrue(
                Pattern.compile(File.pathSeparator)
                        .splitAsStream(System.getenv().getOrDefault("PATH", ""))
                        .anyMatch(directory -> Files.isExecutable(Path.of(directory, "patch"))),
                "patch is not installed");
        Random random = new Random(1);
        StringBuilder patch = new StringBuilder();
        List<String> expected = new ArrayList<>();
        for (int i = 0; i < 300; i++) {
            PersistentList<String> a = lines(random, i % 10 == 0 ? 1 : 60);
            PersistentList<String> b = a;
            for (int edits = random.nextInt(5); edits > 0; edits--) {
                int from = random.nextInt(b.size() + 1);
                b = b.withSpliced(from, Math.min(b.size(), from + random.nextInt(4)), lines(random, 4));
            }
            Files.writeString(folder.resolve("file " + i), content(a));
            patch.append(a.diff(b).toUnifiedDiff(a, "file " + i, "file " + i, i % 4));
            expected.add(content(b));
        }
        Files.writeString(folder.resolve("all.diff"), patch);
        Process process = new ProcessBuilder("patch", "--force", "--fuzz=0", "-p0", "-i", "all.diff")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor(), output);
        assertThat(output).doesNotContain("offset");
        for (int i = 0; i < expected.size(); i++) {
            assertEquals(expected.get(i), Files.readString(folder.resolve("file " + i)));
        }
    }

    private static PersistentList<String> lines(Random random, int bound) {
        return random.ints(random.nextInt(bound), 0, LINES.size())
                .mapToObj(LINES::get)
                .collect(PersistentList.toPersistentList());
    }

    private static String content(List<String> lines) {
        return lines.stream().map(line -> line + "\n").collect(Collectors.joining());
    }

    private static List<Hunk<String>> hunks(String a, String b, int context) {
        return letters(a).diff(letters(b)).hunks(ConsList.copyOf(letters(a)), context);
    }

    private static String text(String a, String b, int context) {
        return letters(a).diff(letters(b)).toUnifiedDiff(letters(a), "old", "new", context);
    }

    private static PersistentList<String> letters(String text) {
        return EditCosts.codePoints(text).map(Character::toString);
    }
}
