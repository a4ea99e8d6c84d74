package dev.batten.io.iges;

import dev.batten.core.Curve;
import dev.batten.core.Limits;
import dev.batten.core.Transform;
import dev.batten.io.cad.Figure;
import dev.batten.io.cad.Flattening;
import dev.batten.io.cad.Look;
import dev.batten.io.cad.Notes;
import dev.batten.io.cad.Resolver;
import dev.batten.io.cad.Splines;
import dev.batten.io.iges.Links.Link;
import dev.batten.io.iges.Links.Role;
import dev.batten.spi.Drawing;
import dev.batten.spi.FormatContext;
import dev.batten.spi.FormatException;
import dev.batten.spi.Item;
import java.util.List;
import java.util.Optional;

/** Reads one file: makes a figure of each entity that nothing else owns, and places their curves. */
final class IgesReader {
    private final FormatContext context;
    private final Limits limits;
    private final Notes notes = new Notes();
    private final IgesFile file;
    private final Structure structure;
    private final Curves curves;
    private final Looks looks;
    private final Placements placements;
    private final Edges edges;
    private final Resolver<Entity, Figure> figures;
    private int figuresMade;

    IgesReader(byte[] bytes, FormatContext context) throws FormatException {
        this.context = context;
        limits = context.limits();
        file = new IgesFile(bytes, context, notes);
        structure = new Structure(file, limits);
        curves = new Curves(file.global.resolution(), new Splines(limits, notes), notes);
        looks = new Looks(file, structure, notes);
        placements = new Placements(file, limits);
        figures = new Resolver<>(limits);
        edges = new Edges(file, structure, placements, limits, this::figureOf);
    }

    Drawing read() throws FormatException {
        Global global = file.global;
        Figure.Builder model = new Figure.Builder(limits);
        Transform toRealSize;
        try {
            toRealSize = Transform.scaling(1 / global.scale());
            for (Entity entity : file.entities) {
                if (structure.isTopLevel(entity)) {
                    model.add(figureOf(entity));
                }
            }
        } catch (IllegalArgumentException e) {
            throw new FormatException("the whole model", e);
        }
        for (Entity entity : file.entities) {
            Skipped.note(entity, structure, figures, notes);
        }
        List<Item> items =
                Flattening.items(model.build().placed(toRealSize), global.resolution() / global.scale(), notes);
        if (items.isEmpty()) {
            context.note("the file holds no curves to read");
        }
        notes.sendTo(context);
        return Drawing.fromItems(global.unit(), items);
    }

    /** Returns what an entity draws, in the space of its owner. */
    private Figure figureOf(Entity entity) throws FormatException {
        return figures.resolve(entity, () -> {
            context.progress((double) figuresMade++ / file.entities.size());
            Figure figure = entity.isSingleCurve() ? curve(entity) : holder(entity);
            if (entity.isHidden() && figure.size() > 0 && structure.isTopLevel(entity)) {
                notes.count("hidden object", "read like the visible ones", entity);
            }
            return figure;
        });
    }

    private Figure curve(Entity entity) throws FormatException {
        Fields fields = file.fields(entity);
        Optional<? extends Curve> curve = curves.read(entity, fields);
        if (curve.isEmpty()) {
            notes.count("curve", "of no length skipped", entity);
            return Figure.EMPTY;
        } else if (entity.isFlaggedParametric()) {
            notes.count("curve", "flagged as parametric, but not used so, read as lying in space", entity);
        }
        return placedAndDressed(Figure.of(curve.get()), entity, fields);
    }

    private Figure holder(Entity entity) throws FormatException {
        if (entity.isGroup()) {
            return all(structure.membersOf(entity));
        } else if (!Links.mayHaveAny(entity)) {
            return Figure.EMPTY;
        }
        Links links = new Links(file, entity);
        Fields rest = links.fields;
        return switch (entity.type) {
            case Type.COMPOSITE -> {
                if (structure.isTopLevel(entity)) {
                    notes.count("composite curve", "read as separate members, in order", entity);
                }
                yield placedAndDressed(parts(links), entity, rest);
            }
            case Type.PLANE, Type.BOUNDARY, Type.CURVE_ON_SURFACE, Type.BOUNDED_SURFACE, Type.TRIMMED_SURFACE ->
                placedAndDressed(parts(links).asBorder(), entity, rest);
            case Type.SOLID, Type.SHELL -> placedAndDressed(edges.of(entity), entity, rest);
            case Type.FACE, Type.LOOP, Type.EDGE_LIST ->
                placedAndDressed(edges.of(entity).asBorder(), entity, rest);
            case Type.SUBFIGURE, Type.NETWORK ->
                all(structure.membersOf(entity))
                        .placed(placements.of(entity))
                        .offering(Look.inGroup(file.fields(entity).skip(1).string()));
            case Type.INSTANCE, Type.NETWORK_INSTANCE ->
                looks.dress(placements.instance(parts(links), entity, rest), entity, rest);
            case Type.SOLID_INSTANCE -> placedAndDressed(parts(links), entity, rest);
            case Type.SOLID_ASSEMBLY -> placedAndDressed(assembly(entity, links), entity, rest);
            case Type.RECTANGULAR_ARRAY ->
                placedAndDressed(placements.rectangularArray(parts(links), rest), entity, rest);
            case Type.CIRCULAR_ARRAY -> placedAndDressed(placements.circularArray(parts(links), rest), entity, rest);
            default -> Figure.EMPTY;
        };
    }

    /** The list of solids is followed by one of their matrices. */
    private Figure assembly(Entity entity, Links links) throws FormatException {
        Figure.Builder solids = new Figure.Builder(limits);
        for (Link link : links.all) {
            solids.add(figureOf(link.target()).placed(placements.chain(entity, links.fields.integer())));
        }
        return solids.build();
    }

    private Figure parts(Links links) throws FormatException {
        return all(links.all.stream()
                .filter(link -> link.role() == Role.PART)
                .map(Link::target)
                .toList());
    }

    private Figure all(List<Entity> entities) throws FormatException {
        Figure.Builder all = new Figure.Builder(limits);
        for (Entity entity : entities) {
            all.add(figureOf(entity));
        }
        return all.build();
    }

    private Figure placedAndDressed(Figure figure, Entity entity, Fields rest) throws FormatException {
        return looks.dress(figure.placed(placements.of(entity)), entity, rest);
    }
}
