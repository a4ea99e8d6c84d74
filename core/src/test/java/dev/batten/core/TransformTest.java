package dev.batten.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TransformTest {
    private static final Vec3 POINT = Vec3.of(3, -1, 2);

    private static void assertClose(Vec3 actual, double x, double y, double z) {
        assertThat(actual.distanceTo(Vec3.of(x, y, z))).as("%s", actual).isLessThan(1e-14);
    }

    @Test
    void aRotationTurnsCounterclockwiseAboutItsLine() {
        assertClose(Transform.rotation(Line.of(Vec3.X, Vec3.Z), Math.PI / 2).applyToPoint(POINT), 2, 2, 2);
        Line diagonal = Line.of(Vec3.ZERO, Vec3.of(1, 1, 1));
        assertClose(Transform.rotation(diagonal, 2 * Math.PI / 3).applyToPoint(POINT), 2, 3, -1);
    }

    @Test
    void projectionAndReflectionActAlongTheNormal() {
        Plane plane = Plane.of(Vec3.Y, Vec3.of(1, 1));
        assertClose(Transform.projection(plane).applyToPoint(POINT), 2.5, -1.5, 2);
        assertClose(Transform.reflection(plane).applyToPoint(POINT), 2, -2, 2);
        assertThat(Transform.reflection(plane).determinant()).isCloseTo(-1, within(1e-15));
    }

    @Test
    void compositionAppliesTheFirstMapFirst() {
        Transform both = Transform.translation(Vec3.X).then(Transform.scaling(2));
        assertClose(both.applyToPoint(POINT), 8, -2, 4);
        assertClose(both.applyToVector(POINT), 6, -2, 4);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1e-120, 1e120})
    void theInverseUndoesAMapOfAnyScale(double scale) {
        Transform map = Transform.of(Vec3.of(1, 2, 0), Vec3.of(0, 1, 3), Vec3.of(2, 0, 1), POINT)
                .then(Transform.scaling(scale));
        assertClose(map.inverse().applyToPoint(map.applyToPoint(Vec3.of(4, 5, 6))), 4, 5, 6);
    }

    @Test
    void aProjectionHasNoInverseEvenIfRoundingLeavesItADeterminant() {
        for (Vec3 normal : List.of(Vec3.Z, Vec3.of(1, 2, 3), Vec3.of(0.3, 0.7, 0.1))) {
            assertThatIllegalArgumentException()
                    .isThrownBy(Transform.projection(Plane.of(POINT, normal))::inverse)
                    .withMessageContaining("flattens space");
        }
    }

    @Test
    void numbersThatAreNotFiniteAreRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> Transform.scaling(Double.NaN));
        assertThatIllegalArgumentException().isThrownBy(() -> Transform.translation(Vec3.of(Double.NaN, 0)));
    }
}
