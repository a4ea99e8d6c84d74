package dev.batten.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** A program written against a release keeps working in every later one. */
class ApiIT {
    private static final Path RECORD = Program.ROOT.resolve("acceptance/api.txt");

    @Test
    void allThatWasReleasedIsStillThereAndAllThatIsThereIsRecorded() throws Exception {
        Set<String> current = Api.current();
        assertThat(Api.breaks(new TreeSet<>(Files.readAllLines(RECORD)), current))
                .as("changes that would break programs")
                .isEmpty();
        if (Boolean.getBoolean("api.record")) {
            Files.writeString(RECORD, String.join("\n", current) + "\n");
        }
        current.removeAll(new TreeSet<>(Files.readAllLines(RECORD)));
        assertThat(current)
                .as("new API, which stays for good; if users need it, record it with mvn verify -Dapi.record=true")
                .isEmpty();
    }

    @Test
    void aLostMethodAndANewDutyAreBreaksButANewMethodIsNot() {
        Set<String> recorded = Set.of("A: may be extended", "A: default void old()");
        Set<String> current = Set.of("A: may be extended", "A: abstract void duty()", "A: default void gift()");
        assertThat(Api.breaks(recorded, current)).containsExactly("A: abstract void duty()", "A: default void old()");
    }
}
