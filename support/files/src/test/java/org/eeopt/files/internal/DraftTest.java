package org.eeopt.files.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DraftTest {
    @TempDir
    Path folder;

    private Path old() throws IOException {
        return Files.writeString(folder.resolve("a.csv"), "old");
    }

    private void assumePosix() {
        assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
    }

    private static String mode(Path file) throws IOException {
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(file));
    }

    @ParameterizedTest
    @ValueSource(strings = {"rw-------", "rwxrwxr--", "r--r-----"})
    void aReplacedFileKeepsItsPermissionsAndItsDraftIsAsPrivate(String mode) throws IOException {
        assumePosix();
        Path file = Files.setPosixFilePermissions(old(), PosixFilePermissions.fromString(mode));
        Draft.write(
                file, draft -> assertThat(mode(Files.writeString(draft, "new"))).endsWith(mode.substring(3)));
        assertThat(file).hasContent("new");
        assertThat(mode(file)).isEqualTo(mode);
    }

    @Test
    void aLinkStaysALink() throws IOException {
        assumePosix();
        Path link = Files.createSymbolicLink(folder.resolve("link"), old());
        Draft.write(link, draft -> Files.writeString(draft, "new"));
        assertThat(link).isSymbolicLink();
        assertThat(folder.resolve("a.csv")).hasContent("new");
    }

    @Test
    void aFailedWriterChangesNothing() throws IOException {
        Path file = old();
        assertThatThrownBy(() -> Draft.write(file, draft -> {
                    Files.writeString(draft, "half");
                    throw new IOException("full");
                }))
                .hasMessage("full");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a.csv");
    }

    @Test
    void aFailedRenameKeepsTheDraftAndNamesIt() {
        Path file = folder.resolve("a.csv");
        Path kept = folder.resolve(".a.csv.draft");
        assertThatThrownBy(() -> Draft.write(file, draft -> {
                    Files.writeString(draft, "new");
                    Files.createDirectories(file.resolve("in the way"));
                }))
                .hasMessageContaining(kept.toString());
        assertThat(kept).hasContent("new");
    }

    @Test
    void whatAKilledWriterLeftIsTakenOver() throws IOException {
        Files.writeString(folder.resolve(".a.csv.draft"), "half");
        Files.createFile(folder.resolve(".a.csv.lock"));
        Draft.write(old(), draft -> assertThat(draft).isEmptyFile());
        assertThat(folder.toFile().list()).containsExactly("a.csv");
    }

    @Test
    void twoWritersDoNotMixAndTheLastWins() throws IOException {
        Path file = old();
        Draft.write(file, first -> {
            Files.writeString(first, "first");
            Draft.write(file, second -> Files.writeString(second, "second"));
            assertThat(file).hasContent("second");
        });
        assertThat(file).hasContent("first");
        assertThat(folder.toFile().list()).containsExactly("a.csv");
    }

    @Test
    void theLongestNameHasADraftToo() throws IOException {
        assumePosix();
        Path file = folder.resolve("a".repeat(255));
        Draft.write(file, draft -> Files.writeString(draft, "new"));
        assertThat(file).hasContent("new");
    }
}
