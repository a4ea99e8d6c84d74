package dev.batten.intersect;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.batten.core.KnotVector;
import dev.batten.core.Vec3;
import dev.batten.nurbs.NurbsCurve;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cases whose crossings come from exact arithmetic, and whose other results are true by construction. */
class CaseFilesTest {
    @ParameterizedTest
    @CsvSource({"generated.jsonl, 520", "reported.jsonl, 10"})
    void everyCaseIsRightAlsoSwappedReversedRefinedAndMoved(String file, int count) throws IOException {
        try (InputStream in = CaseFilesTest.class.getResourceAsStream("/cases/" + file)) {
            List<Case> cases = read(in);
            assertThat(cases).hasSize(count);
            Random random = new Random(1);
            cases.forEach(each -> each.variants(random).forEach(Case::check));
        }
    }

    static List<Case> read(InputStream in) throws IOException {
        return new ObjectMapper()
                .readerFor(JsonNode.class).<JsonNode>readValues(in).readAll().stream()
                        .map(CaseFilesTest::toCase)
                        .toList();
    }

    private static Case toCase(JsonNode node) {
        return new Case(
                node.get("id").asText(),
                curve(node.get("a")),
                node.get("b").isNull() ? null : curve(node.get("b")),
                node.get("tolerance").asDouble(),
                node.get("expect").valueStream().map(CaseFilesTest::expected).toList());
    }

    private static Case.Expected expected(JsonNode node) {
        return new Case.Expected(
                node.get("kind").asText(),
                point(node.get("at")),
                point(node.get(node.has("to") ? "to" : "at")),
                node.get("slack").asDouble());
    }

    private static NurbsCurve curve(JsonNode node) {
        return NurbsCurve.of(
                KnotVector.of(node.get("degree").asInt(), numbers(node.get("knots"))),
                node.get("points").valueStream().map(CaseFilesTest::point).toList(),
                numbers(node.get("weights")));
    }

    private static Vec3 point(JsonNode node) {
        return Vec3.fromArray(numbers(node), 0);
    }

    private static double[] numbers(JsonNode node) {
        return node.valueStream().mapToDouble(JsonNode::asDouble).toArray();
    }
}
