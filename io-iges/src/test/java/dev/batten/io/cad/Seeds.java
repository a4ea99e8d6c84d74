package dev.batten.io.cad;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Keeps the small files that the tests read, in the folder named by the property batten.seeds, to seed a fuzzer. */
public final class Seeds {
    private static final int LARGEST = 6000;

    private Seeds() {}

    public static void keep(String format, byte[] bytes) throws IOException {
        String folder = System.getProperty("batten.seeds");
        if (folder != null && bytes.length <= LARGEST) {
            Path seeds = Files.createDirectories(Path.of(folder, format));
            Files.write(seeds.resolve(Integer.toHexString(Arrays.hashCode(bytes))), bytes);
        }
    }
}
