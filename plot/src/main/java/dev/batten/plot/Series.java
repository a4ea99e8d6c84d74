package dev.batten.plot;

import dev.batten.plot.internal.Palette;
import dev.batten.plot.svg.Pen;
import dev.batten.spi.Colour;
import dev.batten.spi.Item;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Curves that share a pen and a line in the legend.
 *
 * @param members the curves' places in the drawing
 */
record Series(String label, Pen pen, List<Integer> members) {
    /** Each colour serves once solid and once dashed. More series than that could not be told apart. */
    private static final int MOST = 2 * Palette.COLOURS.size();

    /** Line widths in pixels. A crowd of curves is drawn finer, so that it stays open. */
    private static final double WIDTH = 2;

    private static final double WIDTH_IN_CROWD = 1;
    private static final int CROWD = 40;

    /** The number keeps apart curves that are listed one by one under the same name. */
    private record Key(String label, Optional<Colour> colour, int number) {}

    /** Sorts the curves as finely as a legend can show: one by one, or else by group, by name, or not at all. */
    static List<Series> of(List<Item> items, Colouring colouring) {
        IntFunction<String> label = items.size() <= MOST
                ? i -> labelOf(items.get(i), i)
                : firstWithFewValues(
                        items.size(),
                        List.of(i -> items.get(i).group(), i -> items.get(i).name()));
        Map<Key, List<Integer>> sorted = new LinkedHashMap<>();
        for (int i = 0; i < items.size(); i++) {
            Optional<Colour> own = colouring == Colouring.DRAWING ? items.get(i).colour() : Optional.empty();
            Key key = new Key(label.apply(i), own, items.size() <= MOST ? i : 0);
            sorted.computeIfAbsent(key, unused -> new ArrayList<>()).add(i);
        }
        List<Series> all = new ArrayList<>();
        double width = items.size() > CROWD ? WIDTH_IN_CROWD : WIDTH;
        sorted.forEach((key, members) -> {
            Pen pen = new Pen(key.colour().map(Colour::toHex).orElse(Palette.colour(all.size())), width);
            boolean repeated = key.colour().isEmpty() && all.size() >= Palette.COLOURS.size();
            all.add(new Series(counted(key.label(), members.size()), repeated ? pen.dashed() : pen, members));
        });
        return all;
    }

    /** Returns an item's name or, if it has none, its number from 1. */
    static String labelOf(Item item, int index) {
        return item.name().isBlank() ? "curve " + (index + 1) : item.name();
    }

    private static IntFunction<String> firstWithFewValues(int count, List<IntFunction<String>> labellings) {
        for (IntFunction<String> labelling : labellings) {
            long values =
                    IntStream.range(0, count).mapToObj(labelling).distinct().count();
            if (values > 1 && values <= MOST) {
                return labelling;
            }
        }
        return i -> "";
    }

    private static String counted(String label, int count) {
        String curves = count + (count == 1 ? " curve" : " curves");
        return label.isBlank() ? curves : count == 1 ? label : label + " (" + curves + ")";
    }
}
