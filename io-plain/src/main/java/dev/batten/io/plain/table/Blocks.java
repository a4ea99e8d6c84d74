package dev.batten.io.plain.table;

import dev.batten.core.Limit;
import dev.batten.core.LimitException;
import dev.batten.io.plain.table.Remarks.Kind;
import dev.batten.nurbs.Polyline;
import dev.batten.spi.FormatContext;
import dev.batten.spi.FormatException;
import dev.batten.spi.Item;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Decides which blocks of rows make one curve, and makes the polylines. */
final class Blocks {
    enum Rule {
        AUTO,
        JOIN,
        SEPARATE
    }

    private final Rows rows;
    private final FormatContext context;
    private final Remarks remarks;

    Blocks(Rows rows, FormatContext context, Remarks remarks) {
        this.rows = rows;
        this.context = context;
        this.remarks = remarks;
    }

    List<Item> curves(Rule rule) throws FormatException {
        if (rows.size() == 0) {
            throw new FormatException(
                    "line 1", "no row has numbers in the columns of x and y; choose others with the option columns");
        }
        Airfoils airfoils = new Airfoils(rows);
        List<Block> blocks = asWritten();
        String title = blocks.get(0).title();
        Optional<List<Block>> counted = airfoils.withoutCounts(blocks);
        if (counted.isPresent()) {
            remarks.add(Kind.COUNTS, rows.line(0));
            blocks = counted.get();
        }
        if (rule == Rule.JOIN) {
            return List.of(curve(
                    new Block(blocks.get(0).from(), rows.size(), title).rows().toArray(), title));
        }
        if (rule == Rule.AUTO) {
            blocks = withLonePointsJoined(blocks);
            Optional<int[]> unbroken = blocks.size() == 1 ? airfoils.outlineWithin(blocks.get(0)) : Optional.empty();
            if (unbroken.isPresent()) {
                context.note("the rows go along two sides from the same start, and are joined there; the option"
                        + " blocks=join keeps their order");
                return List.of(curve(unbroken.get(), title));
            }
            Optional<int[]> outline = airfoils.outline(blocks);
            if (outline.isPresent()) {
                context.note(
                        "joined the two blocks as an airfoil's sides; the option blocks=separate keeps them apart");
                return List.of(curve(outline.get(), title));
            }
        }
        List<Item> curves = new ArrayList<>();
        for (Block block : blocks) {
            try {
                context.limits().check(Limit.CURVES, curves.size() + 1L);
            } catch (LimitException e) {
                throw new FormatException("line " + rows.line(block.from()), e);
            }
            curves.add(curve(block.rows().toArray(), curves.isEmpty() ? title : block.title()));
        }
        if (curves.size() > 1 && rule == Rule.AUTO) {
            context.note("read " + curves.size() + " blocks as separate curves; the option blocks=join makes them one");
        }
        return curves;
    }

    /** In a file with a blank line after every row, only a wider gap sets blocks apart. */
    private List<Block> asWritten() {
        List<Rows.Start> starts = rows.starts;
        if (starts.size() == rows.size() && starts.size() > 1) {
            int spacing =
                    starts.stream().skip(1).mapToInt(Rows.Start::gap).min().orElseThrow();
            starts = starts.stream()
                    .filter(start -> start.row() == 0
                            || start.gap() > spacing
                            || !start.title().isEmpty())
                    .toList();
        }
        List<Block> blocks = new ArrayList<>();
        for (int i = 0; i < starts.size(); i++) {
            int end = i + 1 < starts.size() ? starts.get(i + 1).row() : rows.size();
            blocks.add(new Block(starts.get(i).row(), end, starts.get(i).title()));
        }
        return blocks;
    }

    /** The blank lines around a single point are stray ones, unless a title shows that a new block starts. */
    private List<Block> withLonePointsJoined(List<Block> blocks) {
        List<Block> joined = new ArrayList<>(List.of(blocks.get(0)));
        for (int i = 1; i < blocks.size(); i++) {
            Block block = blocks.get(i);
            Block lone = block.size() == 1 ? block : blocks.get(i - 1);
            if (lone.size() == 1 && block.title().isEmpty()) {
                remarks.add(Kind.LONE_POINT, rows.line(lone.from()));
                Block before = joined.remove(joined.size() - 1);
                joined.add(new Block(before.from(), block.to(), before.title()));
            } else {
                joined.add(block);
            }
        }
        return joined;
    }

    private Item curve(int[] order, String name) throws FormatException {
        double[] xyz = new double[3 * order.length];
        int count = 0;
        for (int i = 0; i < order.length; i++) {
            if (i > 0 && rows.point(order[i]).equals(rows.point(order[i - 1]))) {
                remarks.add(Kind.REPEAT, rows.line(order[i]));
            } else {
                rows.point(order[i]).copyTo(xyz, count++);
            }
        }
        if (count < 2) {
            int line = rows.line(order[0]);
            throw new FormatException(
                    "line " + line,
                    "a curve needs two different points, and there is only this one"
                            + (order.length < rows.size() ? "; give the option blocks=join or skip=" + line : ""));
        }
        return Item.of(Polyline.fromCoordinates(Arrays.copyOf(xyz, 3 * count))).withName(name);
    }
}
