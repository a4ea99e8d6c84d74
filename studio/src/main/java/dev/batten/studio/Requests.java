package dev.batten.studio;

import static java.net.HttpURLConnection.HTTP_BAD_METHOD;
import static java.net.HttpURLConnection.HTTP_BAD_REQUEST;
import static java.net.HttpURLConnection.HTTP_NOT_FOUND;
import static java.net.HttpURLConnection.HTTP_OK;
import static java.net.HttpURLConnection.HTTP_UNAVAILABLE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Speaks HTTP: a GET fetches one of the page's files from the jar, and a POST asks one of the {@link Questions}. */
final class Requests implements HttpHandler {
    /** With no dot or slash in the name, no path can lead out of the page's folder. */
    private static final Pattern PAGE_FILE = Pattern.compile("/[a-z-]+\\.([a-z]+)");

    private static final Map<String, String> MEDIA_TYPES =
            Map.of("html", "text/html", "css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");

    /** Enough to read the largest file that is admitted, and about as long as a user will wait. */
    private static final int SECONDS_TO_ANSWER = 60;

    @SuppressWarnings("ArrayRecordComponent") // A reply is sent once, and never compared or shared.
    private record Reply(int status, String mediaType, byte[] body) {}

    private final Gate gate;
    private final Questions questions;
    private final ExecutorService threads;

    Requests(Gate gate, Questions questions, ExecutorService threads) {
        this.gate = gate;
        this.questions = questions;
        this.threads = threads;
    }

    @Override
    public void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            Reply reply;
            try {
                reply = replyTo(exchange);
            } catch (Refusal refusal) {
                reply = new Reply(
                        refusal.status,
                        "text/plain",
                        String.valueOf(refusal.getMessage()).getBytes(UTF_8));
            }
            send(reply, exchange);
        }
    }

    private Reply replyTo(HttpExchange exchange) throws IOException, Refusal {
        byte[] body = gate.admit(exchange);
        String path = String.valueOf(exchange.getRequestURI().getPath());
        String query = Objects.requireNonNullElse(exchange.getRequestURI().getQuery(), "");
        return switch (exchange.getRequestMethod()) {
            case "GET" -> pageFile(path.equals("/") ? "/index.html" : path);
            case "POST" -> {
                Questions.Question question = questions.at(path).orElseThrow(Requests::notFound);
                yield new Reply(HTTP_OK, "application/json", inTime(() -> Json.write(question.answer(query, body))));
            }
            default -> throw new Refusal(HTTP_BAD_METHOD, "The studio takes only GET and POST.");
        };
    }

    private static Reply pageFile(String path) throws IOException, Refusal {
        Matcher name = PAGE_FILE.matcher(path);
        String mediaType = name.matches() ? MEDIA_TYPES.get(name.group(1)) : null;
        try (InputStream in = mediaType == null ? null : Requests.class.getResourceAsStream("page" + path)) {
            if (mediaType == null || in == null) {
                throw notFound();
            }
            return new Reply(HTTP_OK, mediaType, in.readAllBytes());
        }
    }

    private static Refusal notFound() {
        return new Refusal(HTTP_NOT_FOUND, "The studio has nothing at this address.");
    }

    /** The kernel stops when its thread is interrupted, so no question can keep a core busy for good. */
    private byte[] inTime(Callable<byte[]> work) throws Refusal {
        Future<byte[]> answer = threads.submit(work);
        try {
            return answer.get(SECONDS_TO_ANSWER, TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            throw new Refusal(HTTP_BAD_REQUEST, Sentences.of(Objects.requireNonNullElse(e.getCause(), e)));
        } catch (TimeoutException e) {
            throw new Refusal(HTTP_UNAVAILABLE, "The studio gave up on this after " + SECONDS_TO_ANSWER + " seconds.");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Refusal(HTTP_UNAVAILABLE, "The studio is stopping.");
        } finally {
            answer.cancel(true);
        }
    }

    private static void send(Reply reply, HttpExchange exchange) throws IOException {
        Headers headers = exchange.getResponseHeaders();
        headers.set("Content-Type", reply.mediaType() + "; charset=utf-8");
        headers.set("Content-Security-Policy", "default-src 'self'; base-uri 'none'; frame-ancestors 'none'");
        headers.set("Cross-Origin-Resource-Policy", "same-origin");
        headers.set("X-Content-Type-Options", "nosniff");
        headers.set("Cache-Control", "no-store");
        // The server writes headers and body apart. On a kept connection the body then waits for a delayed
        // acknowledgement, 40 ms at each step of a drag, and the switch for that would affect the whole JVM.
        headers.set("Connection", "close");
        boolean bodiless = exchange.getRequestMethod().equals("HEAD");
        exchange.sendResponseHeaders(reply.status(), bodiless ? -1 : reply.body().length);
        if (!bodiless) {
            exchange.getResponseBody().write(reply.body());
            exchange.getResponseBody().flush();
        }
    }
}
