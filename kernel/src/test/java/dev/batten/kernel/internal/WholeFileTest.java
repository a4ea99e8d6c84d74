package dev.batten.kernel.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class WholeFileTest {
    @TempDir
    Path folder;

    @Test
    void aFailureHalfWayLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("part.igs"), "old");

        assertThatThrownBy(() -> WholeFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }))
                .hasMessage(file + ": it could not be written: No space left on device");
        assertThatThrownBy(() -> WholeFile.write(file, out -> {
                    throw new OutOfMemoryError();
                }))
                .isInstanceOf(OutOfMemoryError.class);

        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("part.igs");
    }

    @Test
    void aMissingFolderAndAFolderAreNamed() {
        Path lost = folder.resolve("nowhere/part.igs");

        assertThatThrownBy(() -> write(lost)).hasMessage(lost + ": its folder does not exist");
        assertThatThrownBy(() -> write(folder)).hasMessage(folder + ": it is a folder, not a file");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aReplacedFileKeepsItsPermissionsAndANewOneGetsTheUsualOnes() throws IOException {
        Path usual = Files.createFile(folder.resolve("usual"));
        Path shared = Files.createFile(folder.resolve("shared"));
        Files.setPosixFilePermissions(shared, PosixFilePermissions.fromString("rw-rw----"));

        write(shared);
        write(folder.resolve("new"));

        assertThat(shared).hasContent("n");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(shared)))
                .isEqualTo("rw-rw----");
        assertThat(Files.getPosixFilePermissions(folder.resolve("new")))
                .isEqualTo(Files.getPosixFilePermissions(usual));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkStaysALinkWhetherItsFileExistsOrNot() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("latest"), Path.of("version-2"));
        Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));

        write(link);
        WholeFile.write(link, out -> out.write('2'));

        assertThat(link).isSymbolicLink();
        assertThat(folder.resolve("version-2")).hasContent("2");
        assertThatThrownBy(() -> write(loop)).hasMessageContaining("its links form a loop");
    }

    private static void write(Path file) throws IOException {
        WholeFile.write(file, out -> out.write('n'));
    }
}
