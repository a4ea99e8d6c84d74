package dev.batten.cli;

import static dev.batten.cli.Program.JAR;
import static dev.batten.cli.Program.ROOT;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher in a checkout of its own, with a stand-in for Maven that chatters and delivers the real jar. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
    /** The shell makes the names with accents, since this JVM's locale may not allow them. */
    private static final String SET_UP = """
            set -e
            export LANG=C REAL_JAR=$2 BUILDS=$PWD/builds PATH=$PWD/bin:$PATH
            unset LC_ALL LC_CTYPE
            home="$PWD/mon café"
            mkdir -p bin "$home/core/src/main" "$home/examples" "ailleurs à part"
            cp "$1/batten" "$home"
            cp -R "$1/examples/data" "$home/examples"
            ln -s "../mon café/batten" bin/shortcut
            printf '#!/bin/sh\\necho Chatter; echo built >>"$BUILDS"; cp "$REAL_JAR" cli/target/batten.jar\\n' >bin/mvn
            chmod +x bin/mvn
            cd "ailleurs à part"
            """;

    @TempDir
    Path folder;

    @Test
    void buildsOnceAndRunsFromAnywhereWithAccentsUnderAPlainLocale() throws Exception {
        Program program = shell("""
                cp "$home/examples/data/naca2412.dat" "profil d'été.dat"
                "$home/batten" fit "profil d'été.dat" -o "aile ğ.igs" | tail -n 1
                test -s "aile ğ.igs"
                shortcut eval "aile ğ.igs" --count 100000 | head -n 1
                """).succeeded();

        assertThat(program.out()).isEqualTo("Wrote 1 curve in mm to aile ğ.igs\ncurve,name,u,x,y,z\n");
        assertThat(program.err()).isEmpty();
        assertThat(folder.resolve("builds")).hasContent("built");
    }

    @Test
    void aChangedSourceIsBuiltAndAFailedBuildIsToldOnStandardError() throws Exception {
        Program program = shell("""
                mkdir -p "$home/cli/target"
                touch -t 200001010000 "$home/cli/target/batten.jar"
                REAL_JAR=absent "$home/batten" --version
                """);

        assertThat(program.code()).isEqualTo(1);
        assertThat(program.out()).isEmpty();
        assertThat(program.err()).contains("Chatter").endsWith("batten: the build failed\n");
    }

    @Test
    void onlyShortRunsGoWithoutTheOptimisingCompiler() throws Exception {
        Program program = shell("""
                mkdir -p jdk/bin
                printf '#!/bin/sh\\ncase "$*" in *StopAtLevel=1*) echo quick;; *) echo full;; esac\\n' >jdk/bin/java
                chmod +x jdk/bin/java
                export JAVA_HOME=$PWD/jdk
                seq 100 >"few points"
                seq 100000 >many
                shortcut fit "few points" -o new.igs
                shortcut fit "few points" -o new.igs --tolerance=1e-3
                shortcut fit many -o new.igs
                shortcut info <(true)
                shortcut intersect "few points"
                shortcut
                """).succeeded();

        assertThat(program.out().lines()).containsExactly("quick", "full", "full", "full", "full", "full");
    }

    private Program shell(String commands) throws IOException, InterruptedException {
        return Program.run(folder, "bash", Files.writeString(folder.resolve("test.sh"), SET_UP + commands), ROOT, JAR);
    }
}
