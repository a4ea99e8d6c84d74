package dev.batten.bench;

import dev.batten.core.Tolerance;
import dev.batten.core.Vec3;
import dev.batten.intersect.Intersection;
import dev.batten.intersect.Intersector;
import dev.batten.nurbs.NurbsCurve;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Counts the cases in which a kernel finds every result once and nothing else. All are judged gently, since the peers
 * name no kinds: by place on the first curve alone, with ten times the slack, and a short overlap counts as a point.
 */
final class Score {
    private static final double GENTLE = 10;

    private Score() {}

    static void run() throws Exception {
        List<Puzzle> puzzles = Puzzle.all();
        long right = puzzles.stream()
                .filter(puzzle -> isRight(puzzle, solve(puzzle)))
                .count();
        Bench.print("%-10s%4d of %d", "batten", right, puzzles.size());
        for (String peer : Programs.PEERS) {
            Bench.print("%-10s%4d of %d", peer, rightBy(peer, puzzles, 2) + rightBy(peer, puzzles, 1), puzzles.size());
        }
        double slowest = 0;
        for (Puzzle puzzle : puzzles) {
            slowest = Math.max(
                    slowest,
                    Timing.best(() -> (double) solve(puzzle).size(), 0.01).seconds());
        }
        Bench.print("Batten's slowest case takes %.2f ms", 1e3 * slowest);
    }

    /** Each result as its parameters on the first curve: one for a point, two for an overlap. */
    static List<double[]> solve(Puzzle puzzle) {
        Intersector intersector = Intersector.within(Tolerance.of(puzzle.tolerance()));
        List<NurbsCurve> curves = puzzle.curves();
        List<Intersection> found = curves.size() == 1
                ? intersector.self(curves.get(0))
                : intersector.between(curves.get(0), curves.get(1));
        return found.stream()
                .map(result -> result instanceof Intersection.Overlap overlap
                        ? new double[] {overlap.u().start(), overlap.u().end()}
                        : new double[] {((Intersection.Point) result).u()})
                .toList();
    }

    private static int rightBy(String peer, List<Puzzle> all, int curves) throws IOException, InterruptedException {
        List<Puzzle> puzzles =
                all.stream().filter(puzzle -> puzzle.curves().size() == curves).toList();
        List<String> lines = Programs.peer(peer, curves == 1 ? "self" : "pairs", Work.of(puzzles), Path.of(""));
        int right = 0;
        for (int i = 0; i < puzzles.size(); i++) {
            right += !lines.get(i).endsWith("failed") && isRight(puzzles.get(i), parse(lines.get(i))) ? 1 : 0;
        }
        return right;
    }

    private static List<double[]> parse(String line) {
        return Stream.of(line.split(";"))
                .filter(result -> !result.isEmpty())
                .map(result -> Stream.of(result.split(" "))
                        .skip(1)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .map(parameters -> Arrays.copyOf(parameters, parameters.length / 2))
                .toList();
    }

    static boolean isRight(Puzzle puzzle, List<double[]> results) {
        NurbsCurve curve = puzzle.curves().get(0);
        List<List<Vec3>> left = new ArrayList<>();
        for (double[] result : results) {
            left.add(Arrays.stream(result)
                    .map(curve.domain()::clamp)
                    .mapToObj(curve::pointAt)
                    .toList());
        }
        for (Puzzle.Answer answer : puzzle.answers()) {
            Optional<List<Vec3>> match = left.stream()
                    .filter(result -> error(answer.places(), result) <= GENTLE * answer.slack())
                    .min(Comparator.comparingDouble(result -> error(answer.places(), result)));
            if (match.isEmpty()) {
                return false;
            }
            left.remove(match.get());
        }
        return left.isEmpty();
    }

    private static double error(List<Vec3> places, List<Vec3> result) {
        Vec3 from = result.get(0);
        Vec3 to = result.get(result.size() - 1);
        if (places.size() == 1) {
            return from.towards(to, 0.5).distanceTo(places.get(0));
        }
        return Math.min(
                Math.max(from.distanceTo(places.get(0)), to.distanceTo(places.get(1))),
                Math.max(from.distanceTo(places.get(1)), to.distanceTo(places.get(0))));
    }
}
