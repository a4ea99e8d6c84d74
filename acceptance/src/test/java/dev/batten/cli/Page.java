package dev.batten.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A page of the manual as a program. Its {@code java} blocks are statements, and each {@code ./batten} line of its
 * {@code sh} blocks is a command; all run in the order of the page. A block that declares a public type is a file.
 */
final class Page {
    static final String MAIN_CLASS = "ThisPage";

    private static final Pattern BLOCK =
            Pattern.compile("^ *```(\\w*)\\n(.*?)^ *```", Pattern.MULTILINE | Pattern.DOTALL);
    private static final Pattern IMPORT = Pattern.compile("^import .*;.*$", Pattern.MULTILINE);
    private static final Pattern PUBLIC_TYPE =
            Pattern.compile("^public (?:final |abstract )?(?:class|record|interface|enum) (\\w+)", Pattern.MULTILINE);

    private final StringBuilder imports;
    private final List<String> statements = new ArrayList<>();
    private final Map<String, String> types = new LinkedHashMap<>();

    Page(Path file, String commonImports) throws IOException {
        imports = new StringBuilder(commonImports);
        for (MatchResult block : BLOCK.matcher(Files.readString(file)).results().toList()) {
            if (block.group(1).equals("java")) {
                addJava(block.group(2));
            } else if (block.group(1).equals("sh")) {
                addCommands(block.group(2));
            }
        }
    }

    private void addJava(String block) {
        IMPORT.matcher(block).results().forEach(line -> imports.append(line.group() + "\n"));
        String code = IMPORT.matcher(block).replaceAll("");
        Matcher type = PUBLIC_TYPE.matcher(code);
        if (type.find()) {
            types.put(type.group(1), code);
        } else {
            statements.add(code);
        }
    }

    private void addCommands(String block) {
        block.replace("\\\n", " ")
                .lines()
                .map(String::strip)
                .filter(line -> line.startsWith("./batten"))
                .map(line -> line.replace("\\", "\\\\").replace("\"", "\\\""))
                .forEach(line -> statements.add(PageCommand.class.getName() + ".run(\"" + line + "\");"));
    }

    boolean hasCode() {
        return !statements.isEmpty() || !types.isEmpty();
    }

    /** Writes the sources into a folder, and returns their paths. */
    List<String> writeSources(Path folder) throws IOException {
        Map<String, String> sources = new LinkedHashMap<>(types);
        sources.put(
                MAIN_CLASS,
                "public class " + MAIN_CLASS
                        + " { public static void main(String[] unusedArguments) throws Exception {\n"
                        + String.join("\n", statements) + "\n}}\n");
        List<String> paths = new ArrayList<>();
        for (Map.Entry<String, String> source : sources.entrySet()) {
            paths.add(Files.writeString(folder.resolve(source.getKey() + ".java"), imports + source.getValue())
                    .toString());
        }
        return paths;
    }
}
