package dev.batten.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.when;

import dev.batten.core.Curve;
import dev.batten.core.Interval;
import dev.batten.core.Tolerance;
import dev.batten.core.Vec3;
import dev.batten.nurbs.Segment;
import dev.batten.spi.CurveType;
import dev.batten.spi.Drawing;
import dev.batten.spi.Extension;
import dev.batten.spi.FileFormat;
import dev.batten.spi.FormatContext;
import dev.batten.spi.LengthUnit;
import dev.batten.spi.ParameterizationScheme;
import dev.batten.spi.Values;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** Whatever a plugin does wrong is laid at its door, and the rest go on working. */
class FaultyPluginsTest {
    private static final List<Vec3> POINTS = List.of(Vec3.ZERO, Vec3.X, Vec3.Y);
    private static final Drawing LINE = drawingOf(Segment.of(Vec3.ZERO, Vec3.X));

    /** A parabola that is NaN over some parameters. */
    private record Holed(double from, double to) implements Curve {
        @Override
        public Interval domain() {
            return Interval.UNIT;
        }

        @Override
        public Vec3 pointAt(double u) {
            return Vec3.of(u, u > from && u < to ? Double.NaN : u * u);
        }
    }

    private record Unhashable(String name, String description, List<String> endings) implements FileFormat.Input {
        @Override
        public Drawing read(InputStream in, FormatContext context) {
            return LINE;
        }

        @Override
        public boolean equals(Object other) {
            throw new UnsupportedOperationException();
        }

        @Override
        public int hashCode() {
            throw new UnsupportedOperationException();
        }
    }

    @Test
    void oneThatCannotBeComparedStopsNoReading() throws IOException {
        Kernel kernel = kernelWith(new Unhashable("odd", "An odd format.", List.of("odd")));

        Drawing read = kernel.read(new ByteArrayInputStream(new byte[] {1}), "part.odd", FileOptions.DEFAULT);

        assertThat(read.curves()).isEqualTo(LINE.curves());
    }

    @Test
    void oneThatCannotDescribeItselfIsLeftOut() {
        CurveType throwing = Mocks.named("throwing", CurveType.class);
        when(throwing.parameters()).thenThrow(new NoClassDefFoundError("com/example/Missing"));
        FileFormat dotted = Mocks.named("dotted", FileFormat.Input.class);
        when(dotted.endings()).thenReturn(List.of(".DOT"));
        CurveType sound = Mocks.named("sound", CurveType.class);

        Kernel kernel = kernelWith(
                throwing,
                dotted,
                sound,
                Mocks.named("Two Words", CurveType.class),
                Mocks.named(null, ParameterizationScheme.class),
                Mocks.named("neither", FileFormat.class));

        assertThat(kernel.curveTypes()).contains(sound).doesNotContain(throwing);
        assertThat(kernel.problems())
                .extracting(Throwable::getMessage)
                .satisfiesExactlyInAnyOrder(
                        message -> assertThat(message).contains("com/example/Missing"),
                        message -> assertThat(message).contains("[.DOT]", "without the dot"),
                        message -> assertThat(message).contains("\"Two Words\""),
                        message -> assertThat(message).contains("\"null\""),
                        message -> assertThat(message).contains("must implement FileFormat.Input"));
    }

    @Test
    void aNameOrAnEndingInUseStaysWithItsOwner() throws IOException {
        CurveType usurper = Mocks.named("line", CurveType.class);
        FileFormat.Output writer = Mocks.named("a-json", FileFormat.Output.class);
        when(writer.endings()).thenReturn(List.of("json"));

        Kernel kernel = kernelWith(usurper, writer);

        assertThat(kernel.problems())
                .extracting(Throwable::getMessage)
                .satisfiesExactlyInAnyOrder(
                        message ->
                                assertThat(message).contains(usurper.getClass().getName(), "\"line\"", "LineType"),
                        message ->
                                assertThat(message).contains(writer.getClass().getName(), ".json"));
        assertThat(kernel.curve("line", Values.EMPTY.with("start", Vec3.ZERO).with("end", Vec3.X)))
                .isEqualTo(LINE.curves().get(0));
        assertThat(jsonOf(LINE, kernel)).contains("\"line\"");
    }

    @Test
    void aTypeMayRefuseItsValuesButNotFail() {
        CurveType type = Mocks.named("spiral", CurveType.class);
        when(type.create(any()))
                .thenThrow(new IllegalArgumentException("no such spiral"))
                .thenThrow(new ArithmeticException("/ by zero"))
                .thenReturn(null)
                .thenReturn(new Holed(0.4, 0.6));
        ThrowingCallable create = () -> kernelWith(type).curve("spiral", Values.EMPTY);

        assertThatIllegalArgumentException()
                .isThrownBy(create)
                .withMessageStartingWith(
                        "no such spiral (says " + type.getClass().getName());
        assertBlamed(type, "/ by zero", create);
        assertBlamed(type, "returned null", create);
        assertBlamed(new Holed(0, 0), "NaN", create);
    }

    @Test
    void aNaNBetweenTheProbesIsBlamedWhenItIsMet() {
        Holed holed = new Holed(0.41, 0.43);
        GuardedCurve.probe(holed);
        Kernel kernel = Kernel.create();

        Drawing inches = kernel.guarded(drawingOf(holed)).convertedTo(LengthUnit.INCH);
        assertBlamed(holed, "NaN", () -> inches.curves().get(0).pointAt(0.42));
        assertBlamed(holed, "NaN", () -> kernel.toNurbs(drawingOf(holed), Tolerance.DEFAULT));
        assertBlamed(holed, "NaN", () -> kernel.write(drawingOf(holed), OutputStream.nullOutputStream(), "a.igs"));
    }

    @Test
    void aTypeThatThrowsAtOtherCurvesDoesNotStopThemBeingSaved() throws IOException {
        Curve parabola = new Holed(0, 0);
        CurveType careless = Mocks.named("careless", CurveType.class);
        when(careless.valuesOf(any())).thenThrow(new ClassCastException("not mine"));
        CurveType sound = Mocks.named("sound", CurveType.class);
        when(sound.valuesOf(parabola)).thenReturn(Optional.of(Values.EMPTY));
        Kernel kernel = kernelWith(careless, sound);

        assertThat(jsonOf(drawingOf(parabola), kernel)).contains("\"sound\"");
        assertThat(jsonOf(kernel.guarded(drawingOf(parabola)), kernel)).contains("\"sound\"");
        assertThat(kernel.typeOf(parabola)).contains(sound);
        assertThat(kernel.write(drawingOf(parabola), OutputStream.nullOutputStream(), "a.json"))
                .singleElement()
                .asString()
                .contains(careless.getClass().getName(), "not mine");
    }

    @Test
    void whatASchemeReturnsIsChecked() {
        ParameterizationScheme scheme = Mocks.named("odd", ParameterizationScheme.class);
        when(scheme.create(any()))
                .thenReturn(points -> new double[] {0, 1})
                .thenReturn(points -> new double[] {0, Double.NaN, 1})
                .thenReturn(points -> new double[] {0, 1, 1})
                .thenReturn(points -> new double[] {points.get(3).x()});
        ThrowingCallable use =
                () -> kernelWith(scheme).parameterization("odd", Values.EMPTY).parametersOf(POINTS);

        assertBlamed(scheme, "2 parameters for 3 points", use);
        assertBlamed(scheme, "NaN for point 1", use);
        assertBlamed(scheme, "1.0 for point 2 after 1.0", use);
        assertBlamed(scheme, "IndexOutOfBounds", use);
    }

    @Test
    void aFormatThatFailsIsBlamedAndOneThatCannotLookIsPassedOver() throws IOException {
        FileFormat.Input reader = Mocks.named("in", FileFormat.Input.class);
        when(reader.recognizes(any())).thenThrow(new ArrayIndexOutOfBoundsException(80));
        FileFormat.Output writer = Mocks.named("out", FileFormat.Output.class);
        doThrow(new StackOverflowError()).when(writer).write(any(), any(), any());
        Kernel kernel = kernelWith(reader, writer);
        byte[] table = "0 0\n1 2\n3 1\n".getBytes(StandardCharsets.UTF_8);

        assertBlamed(reader, "returned null", () -> kernel.read(new ByteArrayInputStream(table), "a.in"));
        assertBlamed(writer, "StackOverflow", () -> kernel.write(LINE, OutputStream.nullOutputStream(), "a.out"));
        Drawing read = kernel.read(new ByteArrayInputStream(table), "a.txt");
        assertThat(read.curves()).hasSize(1);
        assertThat(read.notes())
                .singleElement()
                .asString()
                .contains(reader.getClass().getName(), "passed over");
    }

    private static void assertBlamed(Object culprit, String fault, ThrowingCallable call) {
        assertThatThrownBy(call).hasMessageContaining(fault).isInstanceOfSatisfying(PluginException.class, e -> {
            assertThat(e.className()).isEqualTo(culprit.getClass().getName());
            assertThat(e.getMessage()).contains(e.className(), e.origin());
        });
    }

    private static Kernel kernelWith(Extension... extensions) {
        Kernel.Builder builder = Kernel.builder();
        List.of(extensions).forEach(builder::add);
        return builder.build();
    }

    private static Drawing drawingOf(Curve curve) {
        return Drawing.of(LengthUnit.MILLIMETRE, List.of(curve));
    }

    private static String jsonOf(Drawing drawing, Kernel kernel) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        kernel.write(drawing, out, "a.json");
        return out.toString(StandardCharsets.UTF_8);
    }
}
