package com.example.roads;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import dev.batten.core.Vec3;
import dev.batten.spi.ParameterizationScheme;
import dev.batten.spi.Values;
import dev.batten.testkit.ParameterizationSchemeContract;
import java.util.List;
import org.junit.jupiter.api.Test;

class FoleyNielsonTest extends ParameterizationSchemeContract {
    @Override
    protected ParameterizationScheme scheme() {
        return new FoleyNielson();
    }

    @Test
    void lengthensBothChordsAtARightAngle() {
        double[] u = scheme().create(Values.EMPTY).parametersOf(List.of(Vec3.ZERO, Vec3.X, Vec3.of(1, 3)));

        double first = 1 + 1.5 * (Math.PI / 2) * 3 / 4;
        double second = 3 * (1 + 1.5 * (Math.PI / 2) / 4);
        assertArrayEquals(new double[] {0, first / (first + second), 1}, u, 1e-15);
    }
}
