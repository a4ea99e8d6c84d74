package dev.batten.plot;

import dev.batten.core.Vec3;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.Document;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** Reads a plot as a person would: it follows the paths, and takes their coordinates from the numbers on the axes. */
final class Picture {
    private static final Pattern COMMAND = Pattern.compile("([A-Za-z])([^A-Za-z]*)");
    private static final Pattern NUMBER = Pattern.compile("-?[0-9.]+");

    private final Document document;

    Picture(String svg) {
        try {
            document = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)));
        } catch (IOException | SAXException | ParserConfigurationException e) {
            throw new AssertionError("not well-formed XML", e);
        }
    }

    static Picture of(Plot plot) {
        return new Picture(plot.toSvg());
    }

    List<String> texts(String xpath) {
        try {
            NodeList nodes = (NodeList)
                    XPathFactory.newDefaultInstance().newXPath().evaluate(xpath, document, XPathConstants.NODESET);
            return IntStream.range(0, nodes.getLength())
                    .mapToObj(nodes::item)
                    .map(Node::getTextContent)
                    .toList();
        } catch (XPathExpressionException e) {
            throw new AssertionError(e);
        }
    }

    List<String> legend() {
        return texts("//g[@class='legend']/text");
    }

    /** Returns the pixels to one unit along an axis, "across" or "upward". */
    double scale(String axis) {
        List<Double> values = tickValues(axis);
        List<Double> pixels = tickPixels(axis);
        int last = values.size() - 1;
        return (pixels.get(last) - pixels.get(0)) / (values.get(last) - values.get(0));
    }

    private List<Double> tickValues(String axis) {
        return numbers("//g[@class='ticks-" + axis + "']/text");
    }

    private List<Double> tickPixels(String axis) {
        return numbers("//g[@class='ticks-" + axis + "']/text/@" + (axis.equals("across") ? "x" : "y"));
    }

    List<Double> numbers(String xpath) {
        return texts(xpath).stream()
                .map(text -> Double.valueOf(text.replace('−', '-')))
                .toList();
    }

    /** Returns the subpaths of a class in the units of the axes; of a symbol, the point that it stands on comes first. */
    List<List<Vec3>> lines(String className) {
        Vec3 value = Vec3.of(tickValues("across").get(0), tickValues("upward").get(0));
        Vec3 pixel = Vec3.of(tickPixels("across").get(0), tickPixels("upward").get(0));
        double across = scale("across");
        double upward = scale("upward");
        return pixels(className).stream()
                .map(line -> line.stream()
                        .map(point -> point.minus(pixel))
                        .map(offset -> value.plus(Vec3.of(offset.x() / across, offset.y() / upward)))
                        .toList())
                .toList();
    }

    List<Vec3> symbols(String className) {
        return lines(className).stream().map(line -> line.get(0)).toList();
    }

    List<List<Vec3>> pixels(String className) {
        List<List<Vec3>> lines = new ArrayList<>();
        for (String data : texts("//*[@class='" + className + "']/descendant-or-self::path/@d")) {
            COMMAND.matcher(data).results().forEach(command -> follow(command, lines));
        }
        return lines;
    }

    private static void follow(MatchResult command, List<List<Vec3>> lines) {
        double[] n = NUMBER.matcher(command.group(2))
                .results()
                .mapToDouble(number -> Double.parseDouble(number.group()))
                .toArray();
        if (command.group(1).equals("M")) {
            lines.add(new ArrayList<>(List.of(Vec3.of(n[0], n[1]))));
            return;
        }
        List<Vec3> line = lines.get(lines.size() - 1);
        Vec3 from = line.get(line.size() - 1);
        if (command.group(1).equals("l")) {
            line.add(from.plus(Vec3.of(n[0], n[1])));
        } else if (command.group(1).equals("c")) {
            for (int step = 1; step <= 16; step++) {
                double t = step / 16.0;
                line.add(from.plus(Vec3.of(n[0], n[1]).times(3 * t * (1 - t) * (1 - t)))
                        .plus(Vec3.of(n[2], n[3]).times(3 * t * t * (1 - t)))
                        .plus(Vec3.of(n[4], n[5]).times(t * t * t)));
            }
        }
    }
}
