package dev.batten.bench;

import java.util.List;
import java.util.Locale;
import java.util.Random;

/** The jobs that are timed. */
public enum Job {
    POINT("point", 6, 1e-9),
    BULK("bulk", 4, 1e-9),
    DERIVATIVES("derivatives", 4, 1e-6),
    INTERPOLATE("interpolate", 2, 1e-3),
    LENGTH("length", 6, 1e-6),
    TESSELLATE("tessellate", 4, 0.32),
    CLOSEST("closest", 5, 0.02),
    CROSSINGS("intersect", 8, 0.15),
    TANGENCIES("intersect", 8, 0.3),
    LONG("intersect", 8, 0.1),
    WRITE_IGES("write", 4, 0),
    READ_IGES("read", 4, 0),
    WRITE_STEP("write", 10, 0),
    READ_STEP("read", 20, 0);

    private static final long SEED = 7;

    /** The name of the job in the peers' driver. */
    final String verb;

    /** The multiple of the fastest peer's speed that Batten is to reach. */
    final int target;

    /** The share by which checksums may differ: peers choose other vertices, and lose intersections and feet. */
    final double slack;

    Job(String verb, int target, double slack) {
        this.verb = verb;
        this.target = target;
        this.slack = slack;
    }

    static Job named(String label) {
        return valueOf(label.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    String fileName() {
        return this == WRITE_STEP || this == READ_STEP ? "curves.stp" : "curves.igs";
    }

    Work work() {
        Random random = new Random(SEED);
        return switch (this) {
            case POINT, BULK, DERIVATIVES -> evaluations(random, 200, 100_000);
            case INTERPOLATE -> workOfSize(10_000);
            case LENGTH -> new Work(Work.mixed(random, 500), 1e-7);
            case TESSELLATE -> new Work(Work.mixed(random, 500), 1e-3);
            case CLOSEST -> Work.near(random, Work.walk(random, 50, 3), 300);
            case CROSSINGS -> Work.of(Puzzle.ofFamilies("generic", "ends"));
            case TANGENCIES -> Work.of(Puzzle.ofFamilies("tangent", "near_miss"));
            case LONG -> workOfSize(300);
            case WRITE_IGES, READ_IGES, WRITE_STEP, READ_STEP -> new Work(Work.mixed(random, 2000));
        };
    }

    /** Whether the job can be given longer curves. */
    boolean grows() {
        return this != CROSSINGS && this != TANGENCIES;
    }

    /** The job on one curve, or two, of so many control points, with as many evaluations or 1000 closest points. */
    Work workOfSize(int count) {
        Random random = new Random(SEED);
        return switch (this) {
            case POINT, BULK, DERIVATIVES -> evaluations(random, count, count);
            case INTERPOLATE -> new Work(List.of(), Work.walk(random, count, 3).coordinates());
            case LENGTH -> new Work(List.of(Work.walk(random, count, 3)), 1e-8 * count);
            case TESSELLATE -> new Work(List.of(Work.walk(random, count, 3)), 0.1);
            case CLOSEST -> Work.near(random, Work.walk(random, count, 3), 1000);
            case CROSSINGS, TANGENCIES, LONG -> Work.braid(random, count);
            case WRITE_IGES, READ_IGES, WRITE_STEP, READ_STEP -> new Work(List.of(Work.walk(random, count, 3)));
        };
    }

    private Work evaluations(Random random, int controlPoints, int count) {
        return new Work(
                List.of(Work.walk(random, controlPoints, 3)),
                (this == BULK ? random.doubles(count).sorted() : random.doubles(count)).toArray());
    }
}
