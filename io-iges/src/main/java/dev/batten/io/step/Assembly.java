package dev.batten.io.step;

import dev.batten.core.Transform;
import dev.batten.spi.FormatException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Where the relationships between representations place one shape in another. */
final class Assembly {
    /** A product definition, or a representation of no product, and the map from its space to its parent's. */
    record Component(Instance shape, Transform transform) {}

    private final Products products;
    private final Units units;
    private final Map<Instance, List<Component>> components = new HashMap<>();
    private final Map<Instance, List<Instance>> unplaced = new HashMap<>();
    private final Map<Instance, Set<Instance>> items = new HashMap<>();

    Assembly(Part21 file, Products products, Units units) throws FormatException {
        this.products = products;
        this.units = units;
        Set<Instance> done = new HashSet<>();
        for (Instance placement : file.all(Kind.CONTEXT_DEPENDENT_SHAPE_REPRESENTATION)) {
            Attributes attributes = placement.attributes();
            Instance relationship = attributes.instance();
            Instance usage = Products.subjectOf(attributes.instance());
            if (usage.kind() == Kind.NEXT_ASSEMBLY_USAGE_OCCURRENCE) {
                done.add(relationship);
                if (done.add(usage)) { // A component with two representations may be placed once for each.
                    placeUsage(usage, relationship);
                }
            }
        }
        for (Instance relationship : file.all(Kind.REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION)) {
            if (!done.contains(relationship)) {
                placeRepresentation(relationship);
            }
        }
        for (Instance usage : file.all(Kind.NEXT_ASSEMBLY_USAGE_OCCURRENCE)) {
            if (!done.contains(usage)) {
                unplaced.computeIfAbsent(Products.parentIn(usage), key -> new ArrayList<>())
                        .add(Products.childIn(usage));
            }
        }
    }

    /** Returns what is placed in a product definition or in a representation. */
    List<Component> componentsOf(Instance parent) {
        return components.getOrDefault(parent, List.of());
    }

    /** Returns the products that an assembly uses with no relationship to place them. Mapped items may do that. */
    List<Instance> unplacedIn(Instance parent) {
        return unplaced.getOrDefault(parent, List.of());
    }

    /** The child's representation should come first. Some files swap the two, which the products give away. */
    private void placeUsage(Instance usage, Instance relationship) throws FormatException {
        Instance parent = Products.parentIn(usage);
        Instance child = Products.childIn(usage);
        Attributes ends = Products.endsOf(relationship);
        Instance first = ends.instance();
        Instance second = ends.instance();
        Set<Instance> inParent = products.representationsOf(parent);
        Set<Instance> inChild = products.representationsOf(child);
        boolean swapped = (inParent.contains(first) || inChild.contains(second))
                && !inChild.contains(first)
                && !inParent.contains(second);
        Instance shape = inChild.isEmpty() && !products.all().contains(child) ? (swapped ? second : first) : child;
        UnaryOperator<Transform> towardsParent = swapped ? Transform::inverse : UnaryOperator.identity();
        add(parent, new Component(shape, transform(relationship, first, second, towardsParent)));
    }

    private void placeRepresentation(Instance relationship) throws FormatException {
        Attributes ends = Products.endsOf(relationship);
        Instance child = ends.instance();
        Instance parent = ends.instance();
        if (child.kind() == Kind.SHAPE_REPRESENTATION && parent.kind() == Kind.SHAPE_REPRESENTATION) {
            Instance shape = products.shapeBehind(child, products.shapeBehind(parent, relationship));
            add(parent, new Component(shape, transform(relationship, child, parent, UnaryOperator.identity())));
        }
    }

    private void add(Instance parent, Component component) {
        components.computeIfAbsent(parent, key -> new ArrayList<>()).add(component);
    }

    /** Returns the map from the first representation to the second, finished as the caller asks. */
    private Transform transform(Instance relationship, Instance first, Instance second, UnaryOperator<Transform> finish)
            throws FormatException {
        try {
            return relationship.kind() == Kind.REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION
                    ? finish.apply(movedBy(relationship.attributes().instance(), first, second))
                    : Transform.IDENTITY;
        } catch (IllegalArgumentException e) {
            throw new FormatException(relationship.toString(), e);
        }
    }

    /** Each frame is in the unit of the representation that holds it. Some files list the two the wrong way round. */
    private Transform movedBy(Instance operator, Instance first, Instance second) throws FormatException {
        if (operator.kind() != Kind.ITEM_DEFINED_TRANSFORMATION) {
            return Placements.frame(operator, units.of(second).length());
        }
        Attributes frames = operator.attributes();
        Instance a = frames.instance();
        Instance b = frames.instance();
        boolean swapped = holds(first, b) && holds(second, a) && !(holds(first, a) && holds(second, b));
        return Placements.between(
                swapped ? b : a,
                units.of(first).length(),
                swapped ? a : b,
                units.of(second).length());
    }

    private boolean holds(Instance representation, Instance item) throws FormatException {
        Set<Instance> held = items.get(representation);
        if (held == null) {
            held = new HashSet<>(Products.itemsOf(representation));
            items.put(representation, held);
        }
        return held.contains(item);
    }
}
