package dev.batten.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Times Batten and its peers on the same work, in one run, and checks that they did the same work. */
final class Race {
    private static final String BATTEN = "batten";
    private static final String ROW = "%-12s%10s%10s%10s%10s%8s%8s";

    private Race() {}

    /** Returns whether every job reached its target. */
    static boolean run(List<Job> jobs) throws IOException, InterruptedException {
        Bench.print(ROW, "ms a pass", BATTEN, "occt", "occt-edge", "sisl", "ratio", "target");
        boolean holds = true;
        for (Job job : jobs) {
            try (Scratch scratch = Scratch.create()) {
                holds &= race(job, scratch.file(job.fileName()));
            }
        }
        return holds;
    }

    private static boolean race(Job job, Path file) throws IOException, InterruptedException {
        Work work = job.work();
        if (job.verb.equals("read")) {
            Programs.peer("occt", "write", work, file); // Both read the file that Open CASCADE wrote.
        }
        Timing ours = time(BATTEN, job, work, file);
        Map<String, Timing> peers = new LinkedHashMap<>();
        for (String peer : peersFor(job)) {
            peers.put(peer, time(peer, job, work, file));
        }
        boolean sameWork = peers.values().stream()
                .anyMatch(peer -> Math.abs(ours.checksum() - peer.checksum()) <= job.slack * Math.abs(peer.checksum()));
        double ratio =
                peers.values().stream().mapToDouble(Timing::seconds).min().orElseThrow() / ours.seconds();
        List<String> times = Programs.PEERS.stream()
                .map(peer -> peers.containsKey(peer) ? milliseconds(peers.get(peer)) : "-")
                .toList();
        String verdict = sameWork ? String.format(Locale.ROOT, "%.1f", ratio) : "differs";
        Bench.print(
                ROW, job.label(), milliseconds(ours), times.get(0), times.get(1), times.get(2), verdict, job.target);
        return sameWork && ratio >= job.target;
    }

    private static List<String> peersFor(Job job) {
        return switch (job.verb) {
            case "intersect" -> Programs.PEERS;
            case "read", "write" -> List.of("occt");
            default -> List.of("occt", "sisl");
        };
    }

    private static String milliseconds(Timing timing) {
        return String.format(Locale.ROOT, "%.3f", 1e3 * timing.seconds());
    }

    /** Batten gets a JVM to each job, as the peers get a process. A written file counts by the edges found in it. */
    private static Timing time(String engine, Job job, Work work, Path file) throws IOException, InterruptedException {
        List<String> lines = engine.equals(BATTEN)
                ? Programs.java(
                        System.getProperty("java.class.path"),
                        Bench.class.getName(),
                        "lap",
                        job.label(),
                        file.toString())
                : Programs.peer(engine, job.verb, work, file);
        Timing timing = Timing.fromLine(lines.get(lines.size() - 1));
        if (!job.verb.equals("write")) {
            return timing;
        }
        List<String> edges = Programs.peer("occt", "edges", new Work(List.of()), file);
        return new Timing(timing.seconds(), (double)
                edges.stream().filter(line -> line.startsWith("edge ")).count());
    }

    static void lap(Job job, String file) throws Exception {
        Bench.print(
                "%s", Timing.best(Passes.of(job, job.work(), Path.of(file)), 3).toLine());
    }
}
