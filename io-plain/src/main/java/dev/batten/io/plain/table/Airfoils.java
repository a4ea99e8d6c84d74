package dev.batten.io.plain.table;

import dev.batten.core.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Knows an airfoil table by the shape of its points, since its counts are often wrong or missing. */
final class Airfoils {
    /** A side runs along x. The curl of a cambered nose may add this share of the chord to its path. */
    private static final double CURL = 0.1;

    /** The thickest wing sections have a mean thickness of 0.3 of the chord. A circle has 0.79. */
    private static final double THICKEST = 0.4;

    /** Counts are at least this many times any coordinate of an airfoil of chord 1. */
    private static final int COUNTS_APART = 8;

    /** A leap back over the whole chord is more than this many of any step along a side. */
    private static final double LEAP = 1.25;

    /** Sides with no line between them must meet within this share of the chord: enough for a blunt tail. */
    private static final double ENDS_APART = 0.02;

    private final Rows rows;

    Airfoils(Rows rows) {
        this.rows = rows;
    }

    /** The blocks without the first row, if that is Lednicer's pair of counts. */
    Optional<List<Block>> withoutCounts(List<Block> blocks) {
        Vec3 counts = rows.point(0);
        if (counts.x() % 1 != 0 || counts.y() % 1 != 0 || counts.z() != 0 || Math.min(counts.x(), counts.y()) < 3) {
            return Optional.empty();
        }
        Block first = blocks.get(0);
        boolean alone = first.size() == 1;
        List<Block> rest = new ArrayList<>(blocks.subList(1, blocks.size()));
        if (!alone) {
            rest.add(0, new Block(1, first.to(), ""));
        }
        boolean addsUp = counts.x() + counts.y() == rows.size() - 1;
        if (rest.size() == 1 && addsUp) {
            for (double count : new double[] {counts.x(), counts.y()}) {
                int split = 1 + (int) count;
                List<Block> sides = List.of(new Block(1, split, ""), new Block(split, rows.size(), ""));
                if (outline(sides).isPresent()) {
                    return Optional.of(sides);
                }
            }
        }
        double reach = IntStream.range(1, rows.size())
                .mapToDouble(row -> rows.point(row).length())
                .max()
                .orElse(0);
        boolean apart = rows.size() > COUNTS_APART && reach <= 2 && Math.min(counts.x(), counts.y()) >= COUNTS_APART;
        boolean sides = outline(rest).isPresent();
        boolean counted = alone ? rest.size() == 2 && (addsUp || sides) : addsUp && sides;
        return apart || counted ? Optional.of(rest) : Optional.empty();
    }

    /** If the blocks are an airfoil's two sides, their rows from the tail round the nose and back. */
    Optional<int[]> outline(List<Block> blocks) {
        if (blocks.size() != 2 || !isSide(blocks.get(0)) || !isSide(blocks.get(1))) {
            return Optional.empty();
        }
        Block first = blocks.get(0);
        Block second = blocks.get(1);
        int[] outline = IntStream.concat(
                        run(first) < 0 ? first.rows() : first.rowsReversed(),
                        run(second) > 0 ? second.rows() : second.rowsReversed())
                .toArray();
        double chord = Math.abs(run(first));
        double thickness = areaWithin(outline) / chord;
        double noseGap = rows.point(outline[first.size() - 1]).distanceTo(rows.point(outline[first.size()]));
        double tailGap = rows.point(outline[0]).distanceTo(rows.point(outline[outline.length - 1]));
        // Two curves that merely run side by side are as far apart at their ends as in the middle.
        boolean closes = noseGap <= thickness / 2 && tailGap <= thickness && thickness <= THICKEST * chord;
        return closes ? Optional.of(outline) : Optional.empty();
    }

    /**
     * If a block goes along one side, leaps back to its start and goes along the other to the same end, its rows from
     * that end round the start and back. The sides may lie any way in space, as a turbine blade's do.
     */
    Optional<int[]> outlineWithin(Block block) {
        int leap = block.from();
        double longest = 0;
        double nextLongest = 0;
        for (int row = block.from() + 1; row < block.to(); row++) {
            double step = rows.point(row).distanceTo(rows.point(row - 1));
            nextLongest = Math.max(nextLongest, Math.min(step, longest));
            leap = step > longest ? row : leap;
            longest = Math.max(step, longest);
        }
        Block first = new Block(block.from(), leap, "");
        Block second = new Block(leap, block.to(), "");
        boolean sides = Math.min(first.size(), second.size()) >= 3
                && longest > LEAP * nextLongest
                && !rows.point(first.middle()).equals(rows.point(second.middle())) // Else it is one path twice.
                && rows.point(first.from()).distanceTo(rows.point(second.from())) <= ENDS_APART * longest
                && rows.point(first.to() - 1).distanceTo(rows.point(second.to() - 1)) <= ENDS_APART * longest;
        return sides
                ? Optional.of(
                        IntStream.concat(first.rowsReversed(), second.rows()).toArray())
                : Optional.empty();
    }

    /** How far a block goes along x. */
    private double run(Block block) {
        return rows.point(block.to() - 1).x() - rows.point(block.from()).x();
    }

    private boolean isSide(Block block) {
        double path = 0;
        for (int row = block.from() + 1; row < block.to(); row++) {
            path += Math.abs(rows.point(row).x() - rows.point(row - 1).x());
        }
        double z = rows.point(rows.size() - 1).z();
        return block.size() >= 3
                && path < (1 + CURL) * Math.abs(run(block))
                && block.rows().allMatch(row -> rows.point(row).z() == z);
    }

    private double areaWithin(int[] outline) {
        Vec3 origin = rows.point(outline[0]);
        double twice = 0;
        for (int i = 2; i < outline.length; i++) {
            twice += rows.point(outline[i - 1])
                    .minus(origin)
                    .cross(rows.point(outline[i]).minus(origin))
                    .z();
        }
        return Math.abs(twice) / 2;
    }
}
