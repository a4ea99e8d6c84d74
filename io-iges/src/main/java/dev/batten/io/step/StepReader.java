package dev.batten.io.step;

import dev.batten.core.Limit;
import dev.batten.core.Limits;
import dev.batten.core.Transform;
import dev.batten.io.cad.Figure;
import dev.batten.io.cad.Flattening;
import dev.batten.io.cad.Look;
import dev.batten.io.cad.Notes;
import dev.batten.io.cad.Resolver;
import dev.batten.io.step.Units.Scale;
import dev.batten.spi.Drawing;
import dev.batten.spi.FormatContext;
import dev.batten.spi.FormatException;
import dev.batten.spi.Item;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Reads one file. A shape is a product definition, or a representation that belongs to none; the drawing is made of the
 * shapes that no other uses.
 */
final class StepReader {
    private final FormatContext context;
    private final Limits limits;
    private final Notes notes = new Notes();
    private final Part21 file;
    private final Products products;
    private final Units units;
    private final Assembly assembly;
    private final Styles styles;
    private final Resolver<Instance, Figure> shapes;
    private final Map<Scale, Items> items = new HashMap<>();
    private final Set<Instance> used = new HashSet<>();
    private final int expectedItems;
    private long itemsRead;

    StepReader(byte[] bytes, FormatContext context) throws FormatException {
        this.context = context;
        limits = context.limits();
        file = Part21Parser.parse(bytes, context);
        products = new Products(file);
        units = new Units(products.leading(), limits, notes);
        assembly = new Assembly(file, products, units);
        styles = new Styles(file, notes);
        shapes = new Resolver<>(limits);
        expectedItems = file.curves().size();
    }

    Drawing read() throws FormatException {
        Census census = new Census(file, notes);
        Figure model;
        try {
            model = model(census);
        } catch (IllegalArgumentException e) {
            throw new FormatException("the whole model", e);
        }
        List<Item> placed = Flattening.items(model, context.tolerance().distance(), notes);
        census.noteTheRest(curve -> items.values().stream().anyMatch(reader -> reader.hasRead(curve)));
        if (placed.isEmpty()) {
            context.note("the file holds no curves to read, among " + census.summary());
        }
        notes.sendTo(context);
        return Drawing.fromItems(units.drawingUnit(), placed);
    }

    /** A file with no shape at all is read by its loose geometry. */
    private Figure model(Census census) throws FormatException {
        Collection<Instance> candidates = products.all();
        Figure.Builder model = new Figure.Builder(limits);
        for (Instance shape : candidates) {
            figureOf(shape);
        }
        for (Instance shape : candidates) {
            model.add(used.contains(shape) ? Figure.EMPTY : figureOf(shape));
        }
        if (candidates.isEmpty()) {
            for (Instance item : census.looseGeometry()) {
                notes.count("item", "in no representation taken to be in mm", item);
                model.add(new Walk(item).item(item, new Scale(1, 1)));
            }
        }
        return model.build();
    }

    private Figure figureOf(Instance shape) throws FormatException {
        return shapes.resolve(shape, () -> new Walk(shape).shape());
    }

    /** One pass through a shape, in which an item counts once however many faces or representations share it. */
    private final class Walk {
        private final Instance shape;
        private final Resolver<Instance, Figure> met = new Resolver<>(limits);

        Walk(Instance shape) {
            this.shape = shape;
        }

        Figure shape() throws FormatException {
            Figure.Builder all = new Figure.Builder(limits);
            for (Instance representation : products.representationsOf(shape)) {
                for (Instance item : Products.itemsOf(representation)) {
                    all.add(item(item, units.of(representation)));
                }
                addComponents(representation, all);
            }
            if (shape.kind() == Kind.PRODUCT_DEFINITION) {
                addComponents(shape, all);
            }
            for (Instance child : assembly.unplacedIn(shape)) {
                if (!used.contains(child)) {
                    notes.count("component", "with no placement left where it was defined", child);
                    all.add(use(child));
                }
            }
            return all.build();
        }

        private void addComponents(Instance parent, Figure.Builder all) throws FormatException {
            for (Assembly.Component component : assembly.componentsOf(parent)) {
                all.add(use(component.shape()).placed(component.transform()));
            }
        }

        private Figure use(Instance child) throws FormatException {
            used.add(child);
            Figure figure = figureOf(child);
            return child.kind() == Kind.PRODUCT_DEFINITION
                    ? figure.offering(Look.inGroup(Products.nameOf(child)))
                    : figure;
        }

        Figure item(Instance item, Scale scale) throws FormatException {
            return met.isResolved(item)
                    ? Figure.EMPTY
                    : met.resolve(item, () -> read(item, scale).offering(styles.of(item)));
        }

        private Figure read(Instance item, Scale scale) throws FormatException {
            if (item.kind().isCurve() || item.kind() == Kind.EDGE_CURVE || item.kind() == Kind.POLY_LOOP) {
                limits.check(Limit.CURVES, ++itemsRead);
                double share = Math.min(1, (double) itemsRead / expectedItems);
                context.progress(Part21Parser.SHARE + (1 - Part21Parser.SHARE) * share);
                return items.computeIfAbsent(scale, key -> new Items(key, limits, notes))
                        .of(item);
            }
            switch (item.kind()) {
                case CONTAINER -> {
                    return contents(item, scale);
                }
                case CURVE_BOUNDED_SURFACE -> {
                    return contents(item, scale).asBorder();
                }
                case MAPPED_ITEM -> {
                    return mapped(item.attributes(), scale);
                }
                case CARTESIAN_POINT -> notes.count("point", "skipped", item);
                case OTHER -> notes.count("item", "of the type " + item.keyword() + " skipped", item);
                default -> {} // Frames draw nothing, and the census counts surfaces and annotation.
            }
            return Figure.EMPTY;
        }

        private Figure contents(Instance container, Scale scale) throws FormatException {
            Figure.Builder all = new Figure.Builder(limits);
            for (Instance part : container.references()) {
                all.add(item(part, scale));
            }
            return all.build();
        }

        private Figure mapped(Attributes attributes, Scale scale) throws FormatException {
            Attributes map = attributes.instance(Kind.REPRESENTATION_MAP).attributes();
            Instance origin = map.instance();
            Instance source = map.instance();
            Transform transform =
                    Placements.between(origin, units.of(source).length(), attributes.instance(), scale.length());
            return use(products.shapeBehind(source, shape)).placed(transform);
        }
    }
}
