package com.example.trimmer;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.batten.core.Curve;
import dev.batten.core.Interval;
import dev.batten.core.Vec3;
import dev.batten.kernel.Kernel;
import dev.batten.nurbs.CircularArc;
import dev.batten.nurbs.Segment;
import dev.batten.spi.Drawing;
import dev.batten.spi.LengthUnit;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainTest {
    @Test
    void cutsAnArcAtTheKnifeAndLeavesTheRest(@TempDir Path folder) throws IOException {
        Curve knife = Segment.of(Vec3.of(3, 0), Vec3.of(3, 10));
        Curve arc = CircularArc.of(Vec3.ZERO, Vec3.X, Vec3.Y, 5, Interval.of(0, Math.PI));
        Curve clear = Segment.of(Vec3.of(8, 0), Vec3.of(9, 9));
        Path input = folder.resolve("in.igs");
        Path output = folder.resolve("out.stp");
        Kernel kernel = Kernel.create();
        kernel.write(Drawing.of(LengthUnit.MILLIMETRE, List.of(knife, arc, clear)), input);

        Main.main(new String[] {input.toString(), output.toString()});

        List<Curve> curves = kernel.read(output).curves();
        Curve cut = curves.get(1);
        assertEquals(0, cut.pointAt(cut.domain().start()).distanceTo(Vec3.of(5, 0)), 1e-9);
        assertEquals(0, cut.pointAt(cut.domain().end()).distanceTo(Vec3.of(3, 4)), 1e-9);
        assertEquals(List.of(knife, cut, clear), curves);
    }
}
