package dev.batten.studio;

import dev.batten.core.Box;
import dev.batten.core.Curve;
import dev.batten.core.Vec3;
import dev.batten.kernel.Kernel;
import dev.batten.kernel.PluginException;
import dev.batten.nurbs.ExactCurve;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.plot.internal.Projection;
import dev.batten.plot.internal.Samples;
import dev.batten.spi.Colour;
import dev.batten.spi.Drawing;
import dev.batten.spi.Item;
import dev.batten.spi.LengthUnit;
import dev.batten.spi.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Carries a drawing to the page and back, with all that it says of each curve. */
final class Sheets {
    private final Kernel kernel;
    private final Recipes recipes;

    Sheets(Kernel kernel) {
        this.kernel = kernel;
        this.recipes = new Recipes(kernel);
    }

    Map<String, ?> opened(Drawing drawing, String name) {
        List<String> notes = new ArrayList<>(drawing.notes());
        List<Map<String, ?>> curves = new ArrayList<>();
        List<Vec3> samples = new ArrayList<>();
        int untyped = 0;
        int inexact = 0;
        for (Item item : drawing.items()) {
            Curve curve = item.curve();
            Optional<Map<String, ?>> recipe = recipes.of(curve);
            if (recipe.isEmpty()) {
                untyped++;
                inexact += curve instanceof ExactCurve ? 0 : 1;
            }
            curves.add(entry(
                    item, recipe.orElseGet(() -> Recipes.polygonOf(NurbsCurve.from(curve, kernel.tolerance())))));
            samples.addAll(Samples.of(curve));
        }
        if (untyped > 0) {
            notes.add("no installed type describes " + untyped + " of the curves, so they became NURBS curves"
                    + (inexact > 0 ? " within " + kernel.tolerance() : ""));
        }
        Projection view = Projection.facing(samples);
        return Map.of(
                "extent",
                extent(samples, view),
                "name",
                name,
                "unit",
                drawing.unit().symbol(),
                "curves",
                curves,
                "view",
                Catalogue.view(view),
                "notes",
                notes.stream().map(Sentences::of).toList());
    }

    /** Two corners of the picture tell the page its zoom, and so how fine the first outlines must be. */
    private static List<Vec3> extent(List<Vec3> samples, Projection view) {
        if (samples.isEmpty()) {
            return samples;
        }
        Box seen =
                Box.around(samples.stream().map(view.flattening()::applyToPoint).toList());
        return Stream.of(seen.min(), seen.max())
                .map(corner -> view.right().times(corner.x()).plus(view.up().times(corner.y())))
                .toList();
    }

    private static Map<String, ?> entry(Item item, Map<String, ?> recipe) {
        Map<String, Object> entry = new HashMap<>(
                Map.of("name", item.name(), "group", item.group(), "level", item.level(), "recipe", recipe));
        item.colour().ifPresent(colour -> entry.put("colour", colour.toHex()));
        return entry;
    }

    Drawing drawing(Values sheet) {
        List<Item> items =
                Json.children(sheet, "curves").stream().map(this::item).toList();
        return Drawing.fromItems(LengthUnit.fromSymbol(sheet.text("unit")), items);
    }

    private Item item(Values entry) {
        Curve curve;
        try {
            curve = recipes.curve(Json.child(entry, "recipe"));
        } catch (IllegalArgumentException | PluginException e) {
            throw new IllegalArgumentException(
                    "first mend or delete \"" + entry.text("label") + "\": " + e.getMessage(), e);
        }
        Item item = Item.of(curve)
                .withName(entry.text("name"))
                .withGroup(entry.text("group"))
                .withLevel(entry.integer("level"));
        return entry.has("colour") ? item.withColour(Colour.fromHex(entry.text("colour"))) : item;
    }
}
