package dev.batten.kernel;

import dev.batten.spi.Extension;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The extensions of one kind: Batten's own, then the others, each group in the order of their names. */
final class Registry<T extends Extension> {
    private final String noun;
    private final List<Installed<T>> installed;

    /** A name belongs to a built-in first, then to one that was given, then to the first class name that was found. */
    Registry(String noun, Class<T> kind, List<Extension> given, ClassLoader loader, List<PluginException> problems) {
        List<T> claimants = new ArrayList<>();
        given.stream().filter(kind::isInstance).map(kind::cast).forEach(claimants::add);
        for (T found : Discovery.find(kind, loader, problems)) {
            if (given.stream().noneMatch(extension -> extension.getClass() == found.getClass())) {
                claimants.add(found);
            }
        }
        claimants.sort(Comparator.comparing(extension -> !Origins.isBuiltIn(extension.getClass())));

        Map<String, Installed<T>> byName = new HashMap<>();
        for (T claimant : claimants) {
            try {
                claim(byName, Installed.of(claimant));
            } catch (PluginException e) {
                problems.add(e);
            }
        }
        this.noun = noun;
        this.installed = byName.values().stream()
                .sorted(Comparator.comparing((Installed<T> each) -> !each.isBuiltIn())
                        .thenComparing(Installed::name))
                .toList();
    }

    private static <T extends Extension> void claim(Map<String, Installed<T>> byName, Installed<T> claimant) {
        Installed<T> holder = byName.putIfAbsent(claimant.name(), claimant);
        if (holder != null) {
            Class<?> owner = holder.extension().getClass();
            throw claimant.fault("takes the name \"" + claimant.name() + "\", which is in use by " + owner.getName()
                    + " (" + Origins.of(owner) + ")");
        }
    }

    List<Installed<T>> installed() {
        return installed;
    }

    List<T> extensions() {
        return installed.stream().map(Installed::extension).toList();
    }

    Installed<T> named(String name) {
        for (Installed<T> each : installed) {
            if (each.name().equals(name)) {
                return each;
            }
        }
        throw new IllegalArgumentException("the " + noun + " \"" + name + "\" is not installed; there are "
                + installed.stream().map(Installed::name).collect(Collectors.joining(", ")));
    }
}
