package dev.batten.plot.svg;

import dev.batten.core.Transform;
import dev.batten.core.Vec3;
import java.util.List;

/**
 * The {@code d} of a path. Steps are relative, which is short, and are taken between points already rounded to tenths
 * of a pixel, so that their errors do not add up.
 */
public final class PathData {
    private final Transform toPage;
    private final StringBuilder data = new StringBuilder();
    private long x;
    private long y;

    /** Starts a path whose points this map takes to the page. */
    public PathData(Transform toPage) {
        this.toPage = toPage;
    }

    public PathData moveTo(Vec3 point) {
        x = 0;
        y = 0;
        return step('M', point);
    }

    public PathData lineTo(Vec3 point) {
        return step('l', point);
    }

    public PathData cubicTo(Vec3 first, Vec3 second, Vec3 end) {
        return step('c', first, second, end);
    }

    /** Adds a polyline, apart from what came before. */
    public PathData polyline(List<Vec3> points) {
        for (int i = 0; i < points.size(); i++) {
            if (i == 0) {
                moveTo(points.get(i));
            } else {
                lineTo(points.get(i));
            }
        }
        return this;
    }

    /** Adds a shape, given in relative commands, around a point. */
    PathData stamp(Vec3 point, String shape) {
        moveTo(point).data.append(shape);
        return this;
    }

    private PathData step(char command, Vec3... points) {
        data.append(command);
        long fromX = x;
        long fromY = y;
        for (Vec3 point : points) {
            Vec3 pixel = toPage.applyToPoint(point);
            x = Math.round(10 * pixel.x());
            y = Math.round(10 * pixel.y());
            append(x - fromX);
            append(y - fromY);
        }
        return this;
    }

    private void append(long tenths) {
        if (tenths >= 0 && Character.isDigit(data.charAt(data.length() - 1))) {
            data.append(' ');
        }
        data.append(Numbers.tenths(tenths));
    }

    @Override
    public String toString() {
        return data.toString();
    }
}
