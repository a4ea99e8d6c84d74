package dev.batten.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ValuesTest {
    @ParameterizedTest
    @ValueSource(doubles = {1, 1e-200, 1e200})
    void lengthsNeitherOverflowNorUnderflow(double scale) {
        Vec3 vector = Vec3.of(2, 3, 6).times(scale);
        assertThat(vector.length() / scale).isCloseTo(7, within(1e-14));
        assertThat(vector.normalized().z()).isCloseTo(6 / 7.0, within(1e-15));
        assertThat(vector.perpendicular().dot(Vec3.of(2, 3, 6))).isCloseTo(0, within(1e-14));
    }

    @Test
    void blendsGiveTheirEndsExactly() {
        assertThat(Vec3.of(1e16, 0.1).towards(Vec3.of(1, 0.3), 1)).isEqualTo(Vec3.of(1, 0.3));
        assertThat(Interval.of(-1e16, 0.3).at(1)).isEqualTo(0.3);
    }

    @Test
    void theTwoZerosAreEqual() {
        assertThat(Vec3.of(-0.0, 0)).isEqualTo(Vec3.ZERO).hasSameHashCodeAs(Vec3.ZERO);
        assertThat(Interval.of(-0.0, 1)).isEqualTo(Interval.UNIT).hasSameHashCodeAs(Interval.UNIT);
    }

    @Test
    void aBoxHoldsItsPoints() {
        Box box = Box.around(List.of(Vec3.of(1, -2, 3), Vec3.of(0, 5, 4)));
        assertThat(box.min()).isEqualTo(Vec3.of(0, -2, 3));
        assertThat(box.max()).isEqualTo(Vec3.of(1, 5, 4));
    }

    @Test
    void linesAndPlanesMeasureInUnitsOfLength() {
        assertThat(Line.of(Vec3.X, Vec3.of(0, 5)).parameterOf(Vec3.of(7, 2))).isEqualTo(2);
        assertThat(Plane.of(Vec3.Z, Vec3.of(0, 0, -5)).heightOf(Vec3.of(1, 1, 3)))
                .isEqualTo(-2);
    }

    @Test
    void linesAndPlanesAreComparedByValue() {
        assertThat(Line.of(Vec3.X, Vec3.of(0, 5)))
                .isEqualTo(Line.of(Vec3.X, Vec3.Y))
                .isNotEqualTo(Line.of(Vec3.X, Vec3.Z));
        assertThat(Plane.of(Vec3.ZERO, Vec3.of(0, 0, 2))).isEqualTo(Plane.XY).hasSameHashCodeAs(Plane.XY);
    }

    @Test
    void badValuesAreRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> Interval.of(1, 0));
        assertThatIllegalArgumentException().isThrownBy(() -> Interval.of(0, Double.NaN));
        assertThatIllegalArgumentException().isThrownBy(() -> Tolerance.of(0));
        assertThatIllegalArgumentException().isThrownBy(() -> Tolerance.of(Double.NaN));
        assertThatIllegalArgumentException().isThrownBy(() -> Line.of(Vec3.X, Vec3.ZERO));
        assertThatIllegalArgumentException().isThrownBy(() -> Plane.of(Vec3.of(Double.NaN, 0), Vec3.Z));
        assertThatIllegalArgumentException().isThrownBy(() -> Box.around(List.of()));
        assertThatIllegalArgumentException().isThrownBy(() -> Limits.DEFAULT.with(Limit.CURVES, 0));
    }

    @Test
    void aLimitNamesItselfAndChangesAlone() {
        Limits few = Limits.DEFAULT.with(Limit.CURVES, 3);
        few.check(Limit.CURVES, 3);
        assertThat(few.get(Limit.DEGREE)).isEqualTo(Limits.DEFAULT.get(Limit.DEGREE));
        assertThatThrownBy(() -> few.check(Limit.CURVES, 4))
                .isInstanceOf(LimitException.class)
                .hasMessage("the limit on curves is 3, and this needs at least 4");
    }

    @Test
    void theToleranceThatIsAdvisedIsRoundedUp() {
        assertThat(new ToleranceException(Tolerance.of(1e-9), 1.201e-6, "this").finest())
                .isEqualTo(Tolerance.of(1.3e-6));
    }
}
