package com.example.roads;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.batten.core.Vec3;
import dev.batten.spi.CurveType;
import dev.batten.testkit.CurveTypeContract;
import org.junit.jupiter.api.Test;

class ClothoidTypeTest extends CurveTypeContract {
    @Override
    protected CurveType type() {
        return new ClothoidType();
    }

    @Test
    void endsAtTheFresnelIntegralsOfOne() {
        Vec3 end = new Clothoid(Vec3.ZERO, 0, 0, Math.PI, 1).pointAt(1);
        assertEquals(0.7798934003768228, end.x(), 1e-14);
        assertEquals(0.4382591473903548, end.y(), 1e-14);
    }

    @Test
    void isACircleIfTheCurvatureStaysTheSame() {
        Vec3 halfWay = new Clothoid(Vec3.ZERO, 0, 0.1, 0.1, 100).pointAt(10 * Math.PI);
        assertEquals(0, halfWay.distanceTo(Vec3.of(0, 20)), 1e-12);
    }
}
