package com.example;

import dev.batten.core.Vec3;
import dev.batten.kernel.Kernel;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.nurbs.fit.Interpolator;
import dev.batten.spi.Drawing;
import dev.batten.spi.LengthUnit;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Fits a curve and writes it to the file that the first argument names. */
public final class FirstCurve {
    private FirstCurve() {}

    public static void main(String[] arguments) throws IOException {
        List<Vec3> points = List.of(Vec3.of(0, 0), Vec3.of(10, 15), Vec3.of(20, 0), Vec3.of(30, 10));
        NurbsCurve curve = Interpolator.ofDegree(3).through(points);
        Kernel.create().write(Drawing.of(LengthUnit.MILLIMETRE, List.of(curve)), Path.of(arguments[0]));
    }
}
