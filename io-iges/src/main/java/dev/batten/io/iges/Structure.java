package dev.batten.io.iges;

import dev.batten.core.Limits;
import dev.batten.io.cad.Resolver;
import dev.batten.io.iges.Links.Link;
import dev.batten.io.iges.Links.Role;
import dev.batten.spi.FormatException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Who refers to each entity, and as what. This decides what is drawn, since writers set status flags as they please. */
final class Structure {
    private final IgesFile file;
    private final Resolver<Entity, List<Link>> links;
    private final Map<Entity, Set<Role>> roles = new HashMap<>();
    private final Map<Entity, Entity> groups = new HashMap<>();

    /** Follows every reference, so a circle is found even where nothing leads into it. */
    Structure(IgesFile file, Limits limits) throws FormatException {
        this.file = file;
        this.links = new Resolver<>(limits);
        for (Entity entity : file.entities) {
            linksOf(entity);
        }
        file.entities.stream().filter(e -> e.isGroup() && has(e, Role.PART)).forEach(e -> give(e, Role.MEMBER));
        passThroughGroups(Role.MEMBER);
        passThroughGroups(Role.ANNOTATION);
    }

    List<Link> linksOf(Entity entity) throws FormatException {
        return Links.mayHaveAny(entity) ? links.resolve(entity, () -> follow(entity)) : List.of();
    }

    private List<Link> follow(Entity entity) throws FormatException {
        List<Link> all = new Links(file, entity).all;
        for (Link link : all) {
            give(link.target(), link.role());
            if (link.role() == Role.LISTED) {
                groups.putIfAbsent(link.target(), entity);
            }
            linksOf(link.target());
        }
        return all;
    }

    private boolean give(Entity entity, Role role) {
        return roles.computeIfAbsent(entity, key -> EnumSet.noneOf(Role.class)).add(role);
    }

    /** What is listed in a group belongs wherever the group does. */
    private void passThroughGroups(Role role) throws FormatException {
        Deque<Entity> open = new ArrayDeque<>();
        file.entities.stream().filter(e -> e.isGroup() && has(e, role)).forEach(open::add);
        while (!open.isEmpty()) {
            for (Link link : linksOf(open.remove())) {
                if (give(link.target(), role) && link.target().isGroup()) {
                    open.add(link.target());
                }
            }
        }
    }

    boolean has(Entity entity, Role role) {
        return roles.getOrDefault(entity, Set.of()).contains(role);
    }

    Optional<Entity> groupOf(Entity entity) {
        return Optional.ofNullable(groups.get(entity));
    }

    /** Tells whether an entity is drawn by itself in the model. A group only gives its members a name there. */
    boolean isTopLevel(Entity entity) {
        return standsAlone(entity) && !has(entity, Role.MEMBER);
    }

    /** Returns what is drawn by itself in a subfigure or a group. Some writers list the parts of members as well. */
    List<Entity> membersOf(Entity holder) throws FormatException {
        List<Entity> members = new ArrayList<>();
        gather(holder, new HashSet<>(), members);
        return members;
    }

    private void gather(Entity holder, Set<Entity> seen, List<Entity> members) throws FormatException {
        for (Link link : linksOf(holder)) {
            if (!seen.add(link.target())) {
                continue;
            }
            if (link.target().isGroup()) {
                gather(link.target(), seen, members);
            } else if (standsAlone(link.target())) {
                members.add(link.target());
            }
        }
    }

    /** A curve that builds a surface is one of the model's own only if somebody has put it in a group. */
    private boolean standsAlone(Entity entity) {
        boolean definition = entity.isGroup() || entity.type == Type.SUBFIGURE || entity.type == Type.NETWORK;
        return !definition
                && !has(entity, Role.PART)
                && !has(entity, Role.PARAMETRIC)
                && !has(entity, Role.ANNOTATION)
                && (!has(entity, Role.SUPPORT) || (entity.isCurve() && has(entity, Role.LISTED)));
    }
}
