package dev.batten.kernel;

import java.io.File;
import java.net.URI;
import java.net.URL;
import java.security.CodeSource;
import java.util.List;

/** Tells where a class came from. */
final class Origins {
    static final String UNKNOWN = "unknown origin";

    /** The packages that hold Batten's own extensions and curves. */
    private static final List<String> OWN_PACKAGES = List.of(
            "dev.batten.core.",
            "dev.batten.nurbs.",
            "dev.batten.kernel.builtin.",
            "dev.batten.io.",
            "dev.batten.plot.");

    private Origins() {}

    static boolean isBuiltIn(Class<?> type) {
        for (String prefix : OWN_PACKAGES) {
            if (type.getName().startsWith(prefix)) {
                return true;
            }
        }
        return false;
    }

    /** Returns the path of the class's jar or folder. */
    static String of(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        return source == null || source.getLocation() == null
                ? UNKNOWN
                : fromUrl(source.getLocation().toString());
    }

    /** Returns the path of the jar or folder that holds a resource. Its name may be escaped in the URL, but not its slashes. */
    static String ofResource(URL url, String name) {
        String text = url.toString();
        int slash = text.length();
        for (int parts = name.split("/", -1).length; parts > 0; parts--) {
            slash = text.lastIndexOf('/', slash - 1);
        }
        return fromUrl(text.substring(0, slash + 1));
    }

    /** Returns the path in the URL of a jar's or folder's root, or the URL itself if it holds none. */
    private static String fromUrl(String url) {
        try {
            return new File(URI.create(url.replaceFirst("^jar:(.*)!/$", "$1"))).getPath();
        } catch (IllegalArgumentException notAFile) {
            return url;
        }
    }
}
