package dev.batten.io.step;

import dev.batten.core.internal.Interrupts;
import dev.batten.spi.FormatException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Which representations make up the shape of each product definition. */
final class Products {
    /** From a shape's definition to its product: a property, an aspect, the product's shape, the product. */
    private static final int LONGEST_CHAIN = 4;

    private final Map<Instance, Set<Instance>> shapes = new LinkedHashMap<>();
    private final Map<Instance, Instance> definers = new HashMap<>();
    private final Map<Instance, Instance> owners = new HashMap<>();
    private final Map<Instance, List<Instance>> neighbours = new HashMap<>();
    private final Set<Instance> assemblies = new LinkedHashSet<>();
    private final Set<Instance> components = new HashSet<>();

    Products(Part21 file) throws FormatException {
        for (Instance usage : file.all(Kind.NEXT_ASSEMBLY_USAGE_OCCURRENCE)) {
            assemblies.add(parentIn(usage));
            components.add(childIn(usage));
        }
        readNeighbours(file);
        List<Instance> definitions = file.all(Kind.SHAPE_DEFINITION_REPRESENTATION);
        for (Instance definition : definitions) {
            Instance representation = definitionOf(definition).skip(1).instance();
            Instance product = subjectOf(definitionOf(definition).instance());
            if (product.kind() == Kind.PRODUCT_DEFINITION) {
                shapeOf(product).add(representation);
                definers.putIfAbsent(representation, product);
            }
        }
        for (Instance definition : definitions) {
            addAspect(definitionOf(definition));
        }
        assemblies.forEach(this::shapeOf);
        shapes.replaceAll((product, representations) -> joinedTo(representations));
        shapes.forEach((product, all) -> all.forEach(representation -> owners.putIfAbsent(representation, product)));
        if (owners.isEmpty()) {
            file.all(Kind.SHAPE_REPRESENTATION).forEach(this::standInForProduct);
        }
    }

    /** In a file with no product, the first of each set of joined representations stands for one. */
    private void standInForProduct(Instance representation) {
        if (!owners.containsKey(representation)) {
            shapes.put(representation, representationsOf(representation));
            shapeOf(representation).forEach(joined -> owners.put(joined, representation));
        }
    }

    /** Returns the product definitions that have a shape or components. */
    Collection<Instance> all() {
        return shapes.keySet();
    }

    /** Returns the representation whose unit suits the whole file: the first of the topmost product. */
    Optional<Instance> leading() {
        return Stream.concat(all().stream().filter(product -> !components.contains(product)), all().stream())
                .flatMap(product -> representationsOf(product).stream())
                .findFirst();
    }

    /** Returns the representations of a product or, for a representation, itself and those joined to it. */
    Set<Instance> representationsOf(Instance shape) {
        return shape.kind() == Kind.PRODUCT_DEFINITION ? shapes.getOrDefault(shape, Set.of()) : joinedTo(Set.of(shape));
    }

    /** Returns what is placed when one shape uses a representation: the product that it belongs to, if it is another. */
    Instance shapeBehind(Instance representation, Instance user) {
        Instance owner = owners.getOrDefault(representation, representation);
        return definers.getOrDefault(representation, owner.equals(user) ? representation : owner);
    }

    static Instance parentIn(Instance usage) throws FormatException {
        return usage.attributes("PRODUCT_DEFINITION_RELATIONSHIP", 0).skip(3).instance();
    }

    static Instance childIn(Instance usage) throws FormatException {
        return usage.attributes("PRODUCT_DEFINITION_RELATIONSHIP", 0).skip(4).instance();
    }

    static List<Instance> itemsOf(Instance representation) throws FormatException {
        Attributes attributes = representation.attributes("REPRESENTATION", 0).skip(1);
        return attributes.skipsNothing() ? List.of() : attributes.instances();
    }

    /** Returns the two representations of a relationship. */
    static Attributes endsOf(Instance relationship) throws FormatException {
        return relationship.attributes("REPRESENTATION_RELATIONSHIP", 0).skip(2);
    }

    /** Returns what a property or an aspect is of; anything else is its own subject. */
    static Instance subjectOf(Instance property) throws FormatException {
        boolean of = property.kind() == Kind.PROPERTY_DEFINITION || property.kind() == Kind.SHAPE_ASPECT;
        return of ? property.attributes().skip(2).instance() : property;
    }

    /** Returns the name of a product definition's product, or failing that its identifier. */
    static String nameOf(Instance definition) throws FormatException {
        Instance version = definition.attributes().instance();
        Instance product =
                version.attributes("PRODUCT_DEFINITION_FORMATION", 0).skip(2).instance();
        Attributes attributes = product.attributes("PRODUCT", 0);
        String identifier = attributes.string();
        String name = attributes.string();
        return name.isEmpty() ? identifier : name;
    }

    private static Attributes definitionOf(Instance definition) throws FormatException {
        return definition.attributes("PROPERTY_DEFINITION_REPRESENTATION", 0);
    }

    private Set<Instance> shapeOf(Instance product) {
        return shapes.computeIfAbsent(product, key -> new LinkedHashSet<>());
    }

    /**
     * Older files hang a part's wireframe on an aspect of its shape, and a component's mapped item on its usage. The
     * aspects of an assembly are left alone: they pick out faces of its components, in those components' coordinates.
     */
    private void addAspect(Attributes definition) throws FormatException {
        Instance subject = definition.instance();
        for (int i = 0; i < LONGEST_CHAIN; i++) {
            subject = subjectOf(subject);
        }
        Instance representation = definition.instance();
        if (definers.containsKey(representation)) {
            return;
        }
        if (subject.kind() == Kind.NEXT_ASSEMBLY_USAGE_OCCURRENCE) {
            shapeOf(parentIn(subject)).add(representation);
        } else if (subject.kind() == Kind.PRODUCT_DEFINITION && !assemblies.contains(subject)) {
            shapeOf(subject).add(representation);
        }
    }

    /** A plain relationship joins two representations into one shape, unless it places a component. */
    private void readNeighbours(Part21 file) throws FormatException {
        Set<Instance> placing = new HashSet<>();
        for (Instance placement : file.all(Kind.CONTEXT_DEPENDENT_SHAPE_REPRESENTATION)) {
            placing.add(placement.attributes().instance());
        }
        for (Instance relationship : file.all(Kind.SHAPE_REPRESENTATION_RELATIONSHIP)) {
            Attributes ends = endsOf(relationship);
            if (!placing.contains(relationship) && !ends.skipsNothing()) {
                Instance first = ends.instance();
                Instance second = ends.skipsNothing() ? first : ends.instance();
                neighbours.computeIfAbsent(first, key -> new ArrayList<>()).add(second);
                neighbours.computeIfAbsent(second, key -> new ArrayList<>()).add(first);
            }
        }
    }

    /** Adds all that is joined to some representations, stopping short of those that define other products. */
    private Set<Instance> joinedTo(Set<Instance> representations) {
        Set<Instance> all = new LinkedHashSet<>(representations);
        List<Instance> open = new ArrayList<>(representations);
        for (int i = 0; i < open.size(); i++) {
            Interrupts.check();
            for (Instance next : neighbours.getOrDefault(open.get(i), List.of())) {
                if (next.kind() != Kind.DRAUGHTING_MODEL && !definers.containsKey(next) && all.add(next)) {
                    open.add(next);
                }
            }
        }
        return all;
    }
}
