package dev.batten.cli;

import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What programs may rely on, a fact a line, each of the form "owner: fact": the exported types and the command. */
final class Api {
    private final SortedSet<String> facts = new TreeSet<>();

    private Api() {}

    /** Reads the jars of Batten that are on the class path. */
    static SortedSet<String> current() throws IOException, ClassNotFoundException {
        Path[] jars = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of)
                .filter(entry -> entry.getFileName().toString().matches("batten-.*\\.jar"))
                .toArray(Path[]::new);
        Api api = new Api();
        for (ModuleReference module : ModuleFinder.of(jars).findAll()) {
            api.addModule(module);
        }
        return api.facts;
    }

    /** The facts that break a program written against the recorded ones: those lost, and methods newly demanded. */
    static Set<String> breaks(Set<String> recorded, Set<String> current) {
        Stream<String> lost = recorded.stream().filter(fact -> !current.contains(fact));
        Stream<String> demanded = current.stream()
                .filter(fact -> fact.contains(": abstract ") && !recorded.contains(fact))
                .filter(fact -> recorded.contains(fact.substring(0, fact.indexOf(':')) + ": may be extended"));
        return Stream.concat(lost, demanded).collect(Collectors.toCollection(TreeSet::new));
    }

    private void addModule(ModuleReference module) throws IOException, ClassNotFoundException {
        Set<String> exported = module.descriptor().exports().stream()
                .filter(export -> !export.isQualified())
                .map(ModuleDescriptor.Exports::source)
                .collect(Collectors.toSet());
        exported.forEach(name -> facts.add(module.descriptor().name() + ": exports " + name));
        try (ModuleReader reader = module.open();
                Stream<String> files = reader.list()) {
            for (String file :
                    files.filter(name -> name.matches("dev/[^-]*\\.class")).toList()) {
                String name = file.replace(".class", "").replace('/', '.');
                Class<?> type = Class.forName(name, false, Api.class.getClassLoader());
                if (exported.contains(type.getPackageName()) && isVisible(type)) {
                    addType(type);
                }
                addOptions(type);
            }
        }
    }

    private static boolean isVisible(Class<?> type) {
        return type == null || (isVisible(type.getModifiers()) && isVisible(type.getEnclosingClass()));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private void addType(Class<?> type) {
        String owner = type.getName() + ": ";
        facts.add(owner + (type.isInterface() ? "interface" : type.isEnum() ? "enum" : "class"));
        if (!type.isSealed() && !type.isEnum() && !Modifier.isFinal(type.getModifiers())) {
            facts.add(owner + "may be extended");
        }
        Stream.concat(Stream.of(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .filter(parent -> !Objects.equals(parent, Object.class) && parent != null)
                .forEach(parent -> facts.add(owner + "is a " + parent.getTypeName()));
        Stream.<Member[]>of(type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
                .flatMap(Stream::of)
                .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
                .filter(member -> !Set.of("equals", "hashCode", "toString").contains(member.getName()))
                .forEach(member -> facts.add(owner + signature(member).replace(type.getName() + ".", "")));
    }

    private static String signature(Member member) {
        String declared =
                member instanceof Field field ? field.toGenericString() : ((Executable) member).toGenericString();
        return declared.replace("public ", "").replace("java.lang.", "");
    }

    private void addOptions(Class<?> type) {
        Command command = type.getAnnotation(Command.class);
        String owner = command == null || type == Batten.class ? "batten" : "batten " + command.name();
        if (command != null) {
            facts.add(owner + ": command");
        }
        for (Field field : type.getDeclaredFields()) {
            Option option = field.getAnnotation(Option.class);
            for (String name : option == null ? new String[0] : option.names()) {
                facts.add(owner + ": option " + name);
            }
        }
    }
}
