package com.example.trimmer;

import dev.batten.core.Curve;
import dev.batten.core.Interval;
import dev.batten.intersect.Intersection;
import dev.batten.intersect.Intersector;
import dev.batten.kernel.Kernel;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.spi.Drawing;
import dev.batten.spi.Item;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Takes a drawing's first curve as a knife, and cuts every other curve off where it first crosses the knife. */
final class Trimmer {
    private final Kernel kernel;

    @Inject
    Trimmer(Kernel kernel) {
        this.kernel = kernel;
    }

    /** Returns the notes of reading and writing. */
    List<String> trim(Path input, Path output) throws IOException {
        Drawing drawing = kernel.read(input);
        List<Item> items = new ArrayList<>(drawing.items());
        for (int i = 1; i < items.size(); i++) {
            Item item = items.get(i);
            items.set(i, item.withCurve(cut(item.curve(), items.get(0).curve())));
        }
        List<String> notes = new ArrayList<>(drawing.notes());
        notes.addAll(kernel.write(Drawing.fromItems(drawing.unit(), items), output));
        return notes;
    }

    private Curve cut(Curve curve, Curve knife) {
        NurbsCurve nurbs = NurbsCurve.from(curve, kernel.tolerance());
        double start = nurbs.domain().start();
        for (Intersection found : Intersector.within(kernel.tolerance()).between(nurbs, knife)) {
            if (found instanceof Intersection.Crossing crossing && crossing.u() > start) {
                return nurbs.trimmed(Interval.of(start, crossing.u()));
            }
        }
        return curve;
    }
}
