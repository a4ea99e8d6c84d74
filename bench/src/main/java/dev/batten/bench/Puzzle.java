package dev.batten.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.batten.core.KnotVector;
import dev.batten.core.Vec3;
import dev.batten.nurbs.NurbsCurve;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** An intersection case: two curves or one, and the places where results must lie. */
record Puzzle(String family, List<NurbsCurve> curves, double tolerance, List<Answer> answers) {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** One place for a point and two for an overlap, each to within the slack. */
    record Answer(List<Vec3> places, double slack) {}

    static List<Puzzle> all() {
        Path folder = Path.of(System.getProperty("batten.root", "."), "intersect/src/test/resources/cases");
        return Stream.of("generated.jsonl", "reported.jsonl")
                .flatMap(name -> read(folder.resolve(name)))
                .toList();
    }

    static List<Puzzle> ofFamilies(String... families) {
        return all().stream()
                .filter(puzzle -> List.of(families).contains(puzzle.family))
                .toList();
    }

    private static Stream<Puzzle> read(Path file) {
        try (MappingIterator<JsonNode> lines = JSON.readerFor(JsonNode.class).readValues(file.toFile())) {
            return lines.readAll().stream().map(Puzzle::from);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Puzzle from(JsonNode line) {
        return new Puzzle(
                line.path("id").asText().replaceAll("-.*", ""),
                present(line, "a", "b").map(Puzzle::curve).toList(),
                line.path("tolerance").asDouble(),
                line.path("expect")
                        .valueStream()
                        .map(answer -> new Answer(
                                present(answer, "at", "to").map(Puzzle::point).toList(),
                                answer.path("slack").asDouble()))
                        .toList());
    }

    private static Stream<JsonNode> present(JsonNode node, String... keys) {
        return Stream.of(keys).filter(node::hasNonNull).map(node::path);
    }

    private static NurbsCurve curve(JsonNode node) {
        return NurbsCurve.of(
                KnotVector.of(node.path("degree").asInt(), JSON.convertValue(node.path("knots"), double[].class)),
                node.path("points").valueStream().map(Puzzle::point).toList(),
                JSON.convertValue(node.path("weights"), double[].class));
    }

    private static Vec3 point(JsonNode node) {
        return Vec3.fromArray(JSON.convertValue(node, double[].class), 0);
    }
}
