package dev.batten.studio;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Speaks HTTP by hand to a studio of its own, since clients do not let a caller choose the Host. */
class GateTest {
    private static Studio studio;
    private static String host;

    @BeforeAll
    static void start() throws IOException {
        studio = Studio.start(Plugins.KERNEL, 0);
        host = studio.uri().getAuthority();
    }

    @AfterAll
    static void stop() {
        studio.close();
    }

    private static String exchange(String head, byte[] body) throws IOException {
        try (Socket socket = new Socket(
                InetAddress.getAllByName(studio.uri().getHost())[0],
                studio.uri().getPort())) {
            OutputStream out = socket.getOutputStream();
            out.write((head + "\r\n\r\n").getBytes(UTF_8));
            out.write(body);
            socket.shutdownOutput();
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }

    private static String send(String request, byte[] body, String... headers) throws IOException {
        return exchange(request + " HTTP/1.1\r\n" + String.join("\r\n", headers), body);
    }

    private static String send(String request, String... headers) throws IOException {
        return send(request, new byte[0], headers);
    }

    @Test
    void servesThePageOnTheLoopbackAddress() throws IOException {
        assertThat(studio.uri()).hasHost("127.0.0.1");
        assertThat(send("GET /", "Host: " + host))
                .startsWith("HTTP/1.1 200")
                .contains("default-src 'self'", "<title>Batten studio</title>");
        assertThat(send("GET /main.js", "Host: localhost:" + studio.uri().getPort()))
                .startsWith("HTTP/1.1 200")
                .contains("text/javascript");
        assertThat(send("POST /api/start", "Host: " + host, "Origin: http://" + host))
                .startsWith("HTTP/1.1 200");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Host: other.test:PORT", "Host: 127.0.0.1", "Host: 127.0.0.1:PORT.test"})
    void refusesAnyOtherHost(String header) throws IOException {
        assertThat(send("GET /", header.replace("PORT", "" + studio.uri().getPort())))
                .startsWith("HTTP/1.1 403");
    }

    /** In HTTP/1.0, where the Host is optional: in 1.1 some JDKs refuse the request before the gate sees it. */
    @Test
    void refusesARequestWithNoHost() throws IOException {
        assertThat(exchange("GET / HTTP/1.0", new byte[0]))
                .startsWith("HTTP/1.1 403")
                .endsWith("The studio answers only at http://" + host + "/.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Origin: http://other.test", "Origin: null", "Origin: http://127.0.0.1", "Accept: */*"})
    void refusesAQuestionFromAnyOtherOrigin(String header) throws IOException {
        assertThat(send("POST /api/start", "Host: " + host, header))
                .startsWith("HTTP/1.1 403")
                .endsWith("The studio answers only its own page.");
    }

    @Test
    void refusesItsFilesToAnyOtherOrigin() throws IOException {
        assertThat(send("GET /main.js", "Host: " + host, "Origin: http://other.test"))
                .startsWith("HTTP/1.1 403");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/../Studio.class", "/%2e%2e/Studio.class", "/page/main.js", "/absent.js", "/api/start"})
    void hasNothingButThePagesOwnFiles(String path) throws IOException {
        assertThat(send("GET " + path, "Host: " + host)).startsWith("HTTP/1.1 404");
    }

    @Test
    void refusesALargeRequestBeforeReadingIt() throws IOException {
        assertThat(send("POST /api/open", "Host: " + host, "Origin: http://" + host, "Content-Length: 9000000000"))
                .startsWith("HTTP/1.1 413")
                .contains("64 MB");
    }

    @Test
    void refusesALargeRequestThatDeclaresNoLength() throws IOException {
        int size = Gate.LARGEST_REQUEST + 1;
        byte[] chunked = (Integer.toHexString(size) + "\r\n" + " ".repeat(size) + "\r\n0\r\n\r\n").getBytes(UTF_8);

        assertThat(send(
                        "POST /api/open",
                        chunked,
                        "Host: " + host,
                        "Origin: http://" + host,
                        "Transfer-Encoding: chunked"))
                .startsWith("HTTP/1.1 413");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "[1]", "{\"recipes\": [", "{\"recipes\": null}", "{\"recipes\": [3]}"})
    void aBrokenQuestionGetsASentence(String body) throws IOException {
        String length = "Content-Length: " + body.length();

        assertThat(send(
                        "POST /api/intersections",
                        body.getBytes(UTF_8),
                        "Host: " + host,
                        "Origin: http://" + host,
                        length))
                .startsWith("HTTP/1.1 400")
                .endsWith(".")
                .doesNotContain("unexpected went", "Exception");
    }
}
