package dev.batten.studio;

import static java.net.HttpURLConnection.HTTP_ENTITY_TOO_LARGE;
import static java.net.HttpURLConnection.HTTP_FORBIDDEN;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Admits the requests of the studio's own page alone. Any site that the user visits can send requests to the loopback
 * address: the Origin gives those away, and the Host gives away one that has pointed its own name at that address.
 */
final class Gate {
    static final String ADDRESS = "127.0.0.1";

    /** In bytes: room for a million control points, which is more than a page can edit. */
    static final int LARGEST_REQUEST = 64 << 20;

    /** Browsers leave this port out of both headers. */
    private static final int HTTP_PORT = 80;

    private final List<String> hosts;

    Gate(int port) {
        hosts = Stream.of(ADDRESS, "localhost")
                .map(name -> port == HTTP_PORT ? name : name + ":" + port)
                .toList();
    }

    /** Returns the body of a request that may pass. */
    byte[] admit(HttpExchange exchange) throws IOException, Refusal {
        String host = header(exchange, "Host");
        if (!hosts.contains(host)) {
            throw new Refusal(HTTP_FORBIDDEN, "The studio answers only at http://" + hosts.get(0) + "/.");
        }
        // Browsers send no Origin when they fetch the page's own files, and always one when they post.
        String origin = header(exchange, "Origin");
        if (origin.isEmpty() ? !exchange.getRequestMethod().equals("GET") : !origin.equals("http://" + host)) {
            throw new Refusal(HTTP_FORBIDDEN, "The studio answers only its own page.");
        }
        // The server has already refused a length that is no number. A body sent in chunks declares none.
        String declared = header(exchange, "Content-Length");
        checkSize(declared.isEmpty() ? 0 : Long.parseLong(declared));
        byte[] body = exchange.getRequestBody().readNBytes(LARGEST_REQUEST + 1);
        checkSize(body.length);
        return body;
    }

    private static void checkSize(long bytes) throws Refusal {
        if (bytes > LARGEST_REQUEST) {
            throw new Refusal(
                    HTTP_ENTITY_TOO_LARGE,
                    "This is more than the " + (LARGEST_REQUEST >> 20) + " MB that the studio takes at once.");
        }
    }

    /** A header that is given twice comes out as a list, which matches nothing. */
    private static String header(HttpExchange exchange, String name) {
        List<String> values = exchange.getRequestHeaders().get(name);
        return values == null ? "" : String.join(",", values).toLowerCase(Locale.ROOT);
    }
}
