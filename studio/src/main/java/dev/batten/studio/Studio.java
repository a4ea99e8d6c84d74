package dev.batten.studio;

import com.sun.net.httpserver.HttpServer;
import dev.batten.kernel.Kernel;
import dev.batten.spi.Drawing;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** The studio's server, which listens on the loopback address until it is closed. It reads and writes no file. */
public final class Studio implements AutoCloseable {
    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();

    @SuppressWarnings("AddressSelection") // The address is a literal, not a name to look up.
    private Studio(Questions questions, int port) throws IOException {
        server = HttpServer.create(new InetSocketAddress(Gate.ADDRESS, port), 0);
        server.createContext("/", new Requests(new Gate(server.getAddress().getPort()), questions, threads));
        server.setExecutor(threads);
        server.start();
    }

    /**
     * Serves a page that opens with an example.
     *
     * @param port 0 for any free one
     * @throws IOException if the port cannot be had
     */
    public static Studio start(Kernel kernel, int port) throws IOException {
        return new Studio(new Questions(kernel, Map.of()), port);
    }

    /**
     * Serves a page that opens with a drawing.
     *
     * @param name what the page calls the drawing, and names its downloads after
     * @throws IOException if the port cannot be had
     */
    public static Studio start(Kernel kernel, int port, Drawing drawing, String name) throws IOException {
        return new Studio(new Questions(kernel, new Sheets(kernel).opened(drawing, name)), port);
    }

    /** Returns the page's address. */
    public URI uri() {
        return URI.create("http://" + Gate.ADDRESS + ":" + server.getAddress().getPort() + "/");
    }

    /** Stops listening, and interrupts any work under way. */
    @Override
    public void close() {
        threads.shutdownNow();
        server.stop(0);
    }
}
