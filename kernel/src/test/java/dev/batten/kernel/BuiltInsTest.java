package dev.batten.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.batten.core.Curve;
import dev.batten.core.Interval;
import dev.batten.core.KnotVector;
import dev.batten.core.Vec3;
import dev.batten.nurbs.CircularArc;
import dev.batten.nurbs.EllipticalArc;
import dev.batten.nurbs.Helix;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.nurbs.Polyline;
import dev.batten.nurbs.Segment;
import dev.batten.spi.Colour;
import dev.batten.spi.CurveType;
import dev.batten.spi.Drawing;
import dev.batten.spi.Item;
import dev.batten.spi.LengthUnit;
import dev.batten.spi.Values;
import dev.batten.testkit.CurveTypeContract;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class BuiltInsTest {
    private final Kernel kernel = Kernel.create();

    @TestFactory
    Stream<DynamicTest> eachTypeKeepsThePluginsContract() {
        return kernel.curveTypes().stream()
                .map(type -> dynamicTest(type.name(), () -> {
                    CurveTypeContract contract = new CurveTypeContract() {
                        @Override
                        protected CurveType type() {
                            return type;
                        }
                    };
                    contract.describesItself();
                    contract.isDefinedOnItsDomainAlone();
                    contract.derivativesAgreeWithDifferences();
                    contract.survivesTheJsonRoundTrip();
                    contract.leavesOtherCurvesAlone();
                    contract.followsATransform();
                    contract.anyExactFormIsExact();
                }));
    }

    /** Documents like this one are in users' hands: never change it to make the test pass. */
    @Test
    void aFormat1DocumentOfEveryTypeOpens() throws IOException {
        Drawing drawing;
        try (InputStream in = getClass().getResourceAsStream("every-type-format-1.json")) {
            drawing = kernel.read(in, "every-type.json");
        }

        List<Vec3> corner = List.of(Vec3.X, Vec3.of(1, 1), Vec3.Y);
        KnotVector knots = KnotVector.of(2, 0, 0, 0, 1, 1, 1);
        Vec3 centre = Vec3.of(1, 2, 3);
        assertThat(drawing.unit()).isEqualTo(LengthUnit.INCH);
        assertThat(drawing.notes()).isEmpty();
        assertThat(drawing.items().get(0))
                .isEqualTo(Item.of(NurbsCurve.of(knots, corner, 1, 0.5, 1))
                        .withName("arc")
                        .withGroup("rim")
                        .withColour(Colour.of(255, 128, 0))
                        .withLevel(7));
        assertThat(drawing.curves().subList(1, 8))
                .containsExactly(
                        NurbsCurve.of(knots, corner),
                        Segment.of(Vec3.ZERO, centre),
                        Polyline.of(corner),
                        CircularArc.of(centre, Vec3.Y, Vec3.Z, 2, Interval.of(0.5, 2)),
                        CircularArc.of(Vec3.ZERO, Vec3.X, Vec3.Y, 5, Interval.of(0, 2 * Math.PI)),
                        EllipticalArc.of(centre, Vec3.Z, Vec3.X, 4, 2, Interval.of(-1, 1)),
                        Helix.of(centre, Vec3.X, Vec3.Y, 3, -0.5, Interval.of(0, 20)));
        assertThat(drawing.curves().stream().map(curve -> kernel.typeOf(curve).orElseThrow()))
                .containsAll(kernel.curveTypes());
    }

    @Test
    void tiltedCurvesComeBackFromJsonBitForBit() throws IOException {
        Vec3 x = Vec3.of(0.3, -0.7, 0.2);
        Vec3 y = Vec3.of(1, 1, 3);
        List<Curve> curves = List.of(
                CircularArc.of(y, x, y, 0.1, Interval.of(1, 1 + 2 * Math.PI)),
                EllipticalArc.of(x, y, x, 0.1, 0.7, Interval.of(-3, 2)),
                Helix.of(x, x, y, 1.0 / 3, 0.1, Interval.of(-30, 2)),
                NurbsCurve.of(KnotVector.of(1, 0, 0, 1, 1), List.of(x, y), 2, 2));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        kernel.write(Drawing.of(LengthUnit.METRE, curves), out, "a.json");

        assertThat(kernel.read(new ByteArrayInputStream(out.toByteArray()), "a.json")
                        .curves())
                .isEqualTo(curves);
    }

    @Test
    void schemesGiveTheStepsOfTheirExponents() {
        assertThat(middleParameter("uniform", Values.EMPTY)).isEqualTo(0.5);
        assertThat(middleParameter("centripetal", Values.EMPTY)).isCloseTo(1.0 / 3, within(1e-15));
        assertThat(middleParameter("chord-length", Values.EMPTY)).isCloseTo(1.0 / 5, within(1e-15));
        assertThat(middleParameter("power", Values.EMPTY.with("exponent", 2))).isCloseTo(1.0 / 17, within(1e-15));
    }

    @Test
    void aWrongNameOrKeyIsRefusedWithTheRightOnes() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> kernel.curve("spiral", Values.EMPTY))
                .withMessageContainingAll("\"spiral\"", "circular-arc, elliptical-arc, helix, line, nurbs, polyline");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> kernel.parameterization("power", Values.EMPTY.with("exp", 1)))
                .withMessage("power takes no \"exp\", only exponent");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> kernel.parameterization("power", Values.EMPTY))
                .withMessageStartingWith("power needs \"exponent\"");
    }

    private double middleParameter(String scheme, Values options) {
        return kernel.parameterization(scheme, options).parametersOf(List.of(Vec3.ZERO, Vec3.X, Vec3.of(1, 4)))[1];
    }
}
