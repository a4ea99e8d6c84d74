package dev.batten.bench;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Runs the benchmark that the first argument names. */
public final class Bench {
    private Bench() {}

    public static void main(String[] args) throws Exception {
        List<String> rest = Stream.of(args).skip(1).toList();
        switch (args.length == 0 ? "" : args[0]) {
            case "race" -> System.exit(Race.run(jobs(rest)) ? 0 : 1);
            case "lap" -> Race.lap(Job.named(args[1]), args[2]);
            case "score" -> Score.run();
            case "growth" -> Growth.run(jobs(rest));
            case "cores" -> Cores.run();
            case "startup" -> Startup.run();
            case "jmh" ->
                org.openjdk.jmh.Main.main(
                        Stream.concat(Stream.of("-prof", "gc"), rest.stream()).toArray(String[]::new));
            default -> {
                System.err.println("usage: bench/run race|score|growth|cores|startup|jmh");
                System.exit(2);
            }
        }
    }

    private static List<Job> jobs(List<String> names) {
        return names.isEmpty()
                ? List.of(Job.values())
                : names.stream().map(Job::named).toList();
    }

    static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
