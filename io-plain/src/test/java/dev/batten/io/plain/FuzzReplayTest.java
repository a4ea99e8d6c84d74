package dev.batten.io.plain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FuzzReplayTest {
    @ParameterizedTest
    @ValueSource(strings = {"table", "json"})
    void seedsAndFindingsAreReadOrRefusedWhereverTheyAreCut(String folder) throws IOException {
        List<Path> files;
        try (Stream<Path> listed = Files.list(Path.of("src/test/resources/fuzz", folder))) {
            files = listed.toList();
        }
        assertThat(files).isNotEmpty();
        for (Path file : files) {
            byte[] bytes = Files.readAllBytes(file);
            for (int length = 0; length <= bytes.length; length++) {
                byte[] start = Arrays.copyOf(bytes, length);
                assertThatCode(() -> Fuzzing.read(folder.equals("json") ? Reading.JSON : Reading.TABLE, start))
                        .as("%d bytes of %s", length, file)
                        .doesNotThrowAnyException();
            }
        }
    }
}
