package dev.batten.io.iges;

import dev.batten.core.Limits;
import dev.batten.core.Transform;
import dev.batten.core.Vec3;
import dev.batten.io.cad.Figure;
import dev.batten.io.cad.Resolver;
import dev.batten.io.cad.Vertices;
import dev.batten.io.iges.Links.Link;
import dev.batten.io.iges.Links.Role;
import dev.batten.spi.FormatException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the edges of a solid, a shell, a face, a loop or an edge list, each once. */
final class Edges {
    /** Gives the figure of an edge's curve. */
    interface Figures {
        Figure of(Entity entity) throws FormatException;
    }

    private final IgesFile file;
    private final Structure structure;
    private final Placements placements;
    private final Limits limits;
    private final Figures figures;
    private final Resolver<Entity, List<Figure>> edgeLists;
    private final Resolver<Entity, List<Vec3>> vertexLists;

    Edges(IgesFile file, Structure structure, Placements placements, Limits limits, Figures figures) {
        this.file = file;
        this.structure = structure;
        this.placements = placements;
        this.limits = limits;
        this.figures = figures;
        this.edgeLists = new Resolver<>(limits);
        this.vertexLists = new Resolver<>(limits);
    }

    Figure of(Entity entity) throws FormatException {
        Figure.Builder edges = new Figure.Builder(limits);
        if (entity.type == Type.EDGE_LIST) {
            edgeList(entity).forEach(edges::add);
        } else {
            gather(entity, new HashSet<>(), edges);
        }
        return edges.build();
    }

    private void gather(Entity holder, Set<Link> seen, Figure.Builder edges) throws FormatException {
        for (Link link : structure.linksOf(holder)) {
            Entity part = link.target();
            if (link.role() != Role.PART || !seen.add(link)) {
                continue;
            }
            if (holder.type == Type.LOOP) {
                edges.add(element(holder, part, edgeList(part), link.index()).placed(placements.of(part)));
            } else {
                int expected =
                        holder.type == Type.SOLID ? Type.SHELL : holder.type == Type.SHELL ? Type.FACE : Type.LOOP;
                gather(file.target(holder, part.number, expected), seen, edges);
            }
        }
    }

    /** A curve should end at its vertices, but some writers give the whole of a circle or a longer line. */
    private List<Figure> edgeList(Entity list) throws FormatException {
        return edgeLists.resolve(list, () -> {
            Fields fields = file.fields(list);
            List<Figure> edges = new ArrayList<>();
            for (int left = fields.count(5); left > 0; left--) {
                Figure curve = figures.of(file.target(list, fields.integer()));
                Vertices ends = new Vertices(vertex(list, fields), vertex(list, fields), file.global.resolution());
                edges.add(curve.size() == 1 ? curve.cutAt(ends, limits) : curve);
            }
            return edges;
        });
    }

    private Vec3 vertex(Entity source, Fields pointers) throws FormatException {
        Entity list = file.target(source, pointers.integer(), Type.VERTEX_LIST);
        return element(source, list, vertexLists.resolve(list, () -> vertices(list)), pointers.integer());
    }

    private List<Vec3> vertices(Entity list) throws FormatException {
        Fields fields = file.fields(list);
        Transform transform = placements.of(list);
        List<Vec3> vertices = new ArrayList<>();
        for (int left = fields.count(3); left > 0; left--) {
            fields.requireMore();
            vertices.add(transform.applyToPoint(Curves.point(fields)));
        }
        return vertices;
    }

    private static <T> T element(Entity source, Entity list, List<T> elements, int index) throws FormatException {
        if (index < 1 || index > elements.size()) {
            throw new FormatException(
                    source.toString(),
                    "dangling reference: it needs element " + index + " of " + list + ", which has " + elements.size());
        }
        return elements.get(index - 1);
    }
}
