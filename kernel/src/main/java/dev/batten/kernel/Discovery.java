package dev.batten.kernel;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;

/** Finds the providers of one service, and says what kept each of the others from loading. */
final class Discovery<T> {
    /** A loader that cannot even list its resources fails for ever. No real set of plugins has this many faults. */
    private static final int MOST_ERRORS = 1000;

    private final Class<T> service;
    private final List<PluginException> problems;
    private final Map<String, ServiceLoader.Provider<T>> byClassName = new TreeMap<>();

    private Discovery(Class<T> service, List<PluginException> problems) {
        this.service = service;
        this.problems = problems;
    }

    /** Returns an instance of each provider, in the order of their class names, and adds to the problems. */
    static <T> List<T> find(Class<T> service, ClassLoader loader, List<PluginException> problems) {
        Discovery<T> discovery = new Discovery<>(service, problems);
        discovery.explain(discovery.scan(loader), loader);
        discovery.byClassName.values().forEach(provider -> discovery.reportCopies(provider.type(), loader));
        ClassLoader own = Discovery.class.getClassLoader();
        if (own != loader) { // The caller's loader need not see Batten's own providers.
            Discovery<T> home = new Discovery<>(service, problems);
            home.scan(own);
            home.byClassName.values().removeIf(provider -> !Origins.isBuiltIn(provider.type()));
            discovery.byClassName.putAll(home.byClassName);
        }
        return discovery.instantiate();
    }

    private List<Throwable> scan(ClassLoader loader) {
        List<Throwable> errors = new ArrayList<>();
        Iterator<ServiceLoader.Provider<T>> providers =
                ServiceLoader.load(service, loader).stream().iterator();
        while (errors.size() < MOST_ERRORS) {
            try {
                if (!providers.hasNext()) {
                    break;
                }
                ServiceLoader.Provider<T> provider = providers.next();
                byClassName.putIfAbsent(provider.type().getName(), provider);
            } catch (ServiceConfigurationError | LinkageError | SecurityException e) {
                errors.add(e);
            }
        }
        return errors;
    }

    /** Of two versions of one plugin, a class loader takes the first and says nothing. */
    private void reportCopies(Class<?> type, ClassLoader loader) {
        if (Origins.isBuiltIn(type)) {
            return;
        }
        String file = type.getName().replace('.', '/') + ".class";
        List<String> origins = loader.resources(file)
                .map(url -> Origins.ofResource(url, file))
                .distinct()
                .toList();
        for (int i = 1; i < origins.size(); i++) {
            problems.add(new PluginException(
                    type.getName(),
                    origins.get(i),
                    "is left out, since " + origins.get(0) + " holds it too; keep one",
                    null));
        }
    }

    private List<T> instantiate() {
        List<T> instances = new ArrayList<>();
        for (ServiceLoader.Provider<T> provider : byClassName.values()) {
            try {
                instances.add(provider.get());
            } catch (ServiceConfigurationError | LinkageError e) {
                problems.add(new PluginException(provider.type(), "could not be made: " + rootCause(e), e));
            }
        }
        return instances;
    }

    /** The service loader's errors name no jar, and often not the class, so both are looked up in the service files. */
    private void explain(List<Throwable> errors, ClassLoader loader) {
        if (errors.isEmpty()) {
            return;
        }
        declarations(loader).forEach((className, origin) -> {
            if (!byClassName.containsKey(className)) {
                Throwable error = errorOf(className, loader, errors);
                errors.removeIf(other -> other.toString().equals(error.toString()));
                problems.add(new PluginException(className, origin, "could not be loaded: " + reason(error), error));
            }
        });
        errors.stream() // Those of named modules, which have no service files.
                .map(this::reason)
                .distinct()
                .forEach(reason -> problems.add(new PluginException(
                        "for " + service.getSimpleName(), Origins.UNKNOWN, "could not be loaded: " + reason, null)));
    }

    private static Throwable errorOf(String className, ClassLoader loader, List<Throwable> errors) {
        try {
            Class.forName(className, false, loader);
        } catch (LinkageError | SecurityException e) {
            return e;
        } catch (ClassNotFoundException e) {
            // The service loader has said so too.
        }
        return errors.stream()
                .filter(error ->
                        List.of(String.valueOf(error.getMessage()).split(" ")).contains(className))
                .findFirst()
                .orElseGet(() -> new ServiceConfigurationError("its service file is malformed"));
    }

    private String reason(Throwable error) {
        return error instanceof ServiceConfigurationError
                ? String.valueOf(error.getMessage()).replace(service.getName() + ": ", "")
                : error.toString();
    }

    /** Returns the jar or folder of each class that a service file names. */
    private Map<String, String> declarations(ClassLoader loader) {
        String file = "META-INF/services/" + service.getName();
        Map<String, String> origins = new TreeMap<>();
        try {
            for (URL url : Collections.list(loader.getResources(file))) {
                URLConnection connection = url.openConnection();
                connection.setUseCaches(false); // A cached connection would keep the jar open for good.
                try (InputStream in = connection.getInputStream()) {
                    String origin = Origins.ofResource(url, file);
                    new String(in.readAllBytes(), StandardCharsets.UTF_8)
                            .lines()
                            .map(line -> line.replaceFirst("#.*", "").strip())
                            .filter(line -> !line.isEmpty())
                            .forEach(className -> origins.putIfAbsent(className, origin));
                }
            }
        } catch (IOException unreadable) {
            // The service loader met this too, and its error is reported as it stands.
        }
        return origins;
    }

    private static Throwable rootCause(Throwable error) {
        Throwable cause = error.getCause();
        return cause != null && error instanceof Error ? rootCause(cause) : error;
    }
}
