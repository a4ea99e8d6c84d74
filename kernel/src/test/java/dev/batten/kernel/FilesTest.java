package dev.batten.kernel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.spy;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import dev.batten.core.KnotVector;
import dev.batten.core.Limit;
import dev.batten.core.LimitException;
import dev.batten.core.Limits;
import dev.batten.core.Tolerance;
import dev.batten.core.Vec3;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.spi.Drawing;
import dev.batten.spi.FileFormat;
import dev.batten.spi.FormatContext;
import dev.batten.spi.FormatException;
import dev.batten.spi.LengthUnit;
import dev.batten.spi.Parameter;
import dev.batten.spi.Values;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mockito.ArgumentCaptor;

/** How the kernel picks a format, what it hands over, and what it makes of the outcome. */
class FilesTest {
    private static final NurbsCurve ARCH =
            NurbsCurve.of(KnotVector.of(2, 0, 0, 0, 1, 1, 1), List.of(Vec3.ZERO, Vec3.of(1, 2, 1), Vec3.of(3, 0)));
    private static final Drawing DRAWING = Drawing.of(LengthUnit.INCH, List.of(ARCH, ARCH.reversed()));

    private final Kernel kernel = Kernel.create();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"a.igs", "a.IGES", "a.Stp", "a.step", "a.b.JSON"})
    void theEndingPicksTheFormatInAnyCase(String name) throws IOException {
        kernel.write(DRAWING, folder.resolve(name));
        Drawing read = kernel.read(folder.resolve(name));

        assertThat(read.curves()).isEqualTo(DRAWING.curves());
        assertThat(read.unit()).isEqualTo(LengthUnit.INCH);
        assertThat(read.notes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"a.igs, b.stp, iges", "a.stp, b.igs, step", "a.json, b.txt, json", "a.igs, no-ending, iges"})
    void contentCountsBeforeAWrongEnding(String written, String renamed, String format) throws IOException {
        Drawing read = kernel.read(new ByteArrayInputStream(bytesOf(written, FileOptions.DEFAULT)), renamed);

        assertThat(read.curves()).isEqualTo(DRAWING.curves());
        assertThat(read.notes()).singleElement().asString().startsWith("read as " + format);
    }

    @Test
    void anUnknownEndingIsRefusedUnlessTheFormatIsNamed() throws IOException {
        Path file = Files.writeString(folder.resolve("a.survey"), "0 0\n1 2\n3 1\n");

        assertThatThrownBy(() -> kernel.read(file))
                .isInstanceOf(FormatException.class)
                .hasMessageContainingAll("a.survey", ".igs", ".csv");
        assertThat(kernel.read(file, FileOptions.DEFAULT.withFormat("points")).curves())
                .hasSize(1);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> kernel.write(DRAWING, file, FileOptions.DEFAULT.withFormat("points")))
                .withMessage("the format points cannot be written");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.igs", "a.stp"})
    void theTimestampIsAllThatMakesTwoWritesDiffer(String name) throws IOException {
        FileOptions then = FileOptions.DEFAULT.withTimestamp(Instant.parse("2001-02-03T04:05:06Z"));

        assertThat(bytesOf(name, then)).isEqualTo(bytesOf(name, then)).isNotEqualTo(bytesOf(name, FileOptions.DEFAULT));
    }

    @Test
    void streamsAreLeftOpen() throws IOException {
        ByteArrayOutputStream out = spy(new ByteArrayOutputStream());
        kernel.write(DRAWING, out, "a.json");
        InputStream in = spy(new ByteArrayInputStream(out.toByteArray()));
        kernel.read(in, "a.json");

        verify(out, never()).close();
        verify(in, never()).close();
    }

    @Test
    void aFormatGetsTheSettingsAndItsOwnOptionsAlone() throws IOException {
        FileFormat.Output format = Mocks.named("mine", FileFormat.Output.class);
        when(format.parameters()).thenReturn(List.of(Parameter.optional("pen", Parameter.Kind.INTEGER, "the pen")));
        Kernel own = Kernel.builder().add(format).tolerance(Tolerance.of(0.25)).build();
        Values pen = Values.EMPTY.with("pen", 3);

        own.write(DRAWING, folder.resolve("a.mine"), FileOptions.DEFAULT.withValues(pen.with("separator", "tab")));

        ArgumentCaptor<FormatContext> context = ArgumentCaptor.captor();
        verify(format).write(any(), any(), context.capture());
        assertThat(context.getValue().options()).isEqualTo(pen);
        assertThat(context.getValue().name()).isEqualTo("a.mine");
        assertThat(context.getValue().tolerance()).isEqualTo(Tolerance.of(0.25));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> bytesOf("a.json", FileOptions.DEFAULT.withValues(pen)))
                .withMessageStartingWith("no format has the option \"pen\"");
    }

    @Test
    void aFormatThatStreamsGetsProgressForNothing() throws IOException {
        Path table = Files.writeString(folder.resolve("a.csv"), "1,2\n3,4\n".repeat(100_000));
        List<Double> shares = new ArrayList<>();

        kernel.read(table, FileOptions.DEFAULT.withProgress(shares::add));

        assertThat(shares).isSorted().anyMatch(share -> share > 0.4 && share < 0.6);
    }

    @Test
    void aFaultNamesTheFileThenThePlace() throws IOException {
        Path broken = Files.writeString(folder.resolve("a.csv"), "0,0\n1,1\nNaN,2\n3,3\n4,4\n");
        Path empty = Files.createFile(folder.resolve("a.igs"));

        assertThatThrownBy(() -> kernel.read(broken)).hasMessageStartingWith(broken + ": line 3");
        assertThatThrownBy(() -> kernel.read(empty)).hasMessage(empty + ": the file is empty");
        assertThatThrownBy(() -> kernel.read(folder)).hasMessage(folder + ": it is a folder, not a file");
    }

    @ParameterizedTest
    @EnumSource(names = {"FILE_SIZE", "CURVES", "CONTROL_POINTS", "DEGREE"})
    void evenAFormatThatIgnoresTheLimitsIsHeldToThem(Limit limit) throws IOException {
        FileFormat.Input format = Mocks.named("lax", FileFormat.Input.class);
        when(format.read(any(), any())).thenAnswer(call -> {
            call.<InputStream>getArgument(0).transferTo(OutputStream.nullOutputStream());
            return DRAWING;
        });
        Kernel strict = Kernel.builder()
                .add(format)
                .limits(Limits.DEFAULT.with(limit, 1))
                .build();

        assertThatThrownBy(() -> strict.read(new ByteArrayInputStream("two".getBytes(UTF_8)), "a.lax"))
                .isInstanceOf(FormatException.class)
                .cause()
                .isInstanceOfSatisfying(
                        LimitException.class, e -> assertThat(e.limit()).isEqualTo(limit));
    }

    private byte[] bytesOf(String name, FileOptions options) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        kernel.write(DRAWING, out, name, options);
        return out.toByteArray();
    }
}
