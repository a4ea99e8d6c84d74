package dev.batten.studio;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.batten.core.Vec3;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.remote.RemoteWebDriver;

/** Headless Chromium from the PATH, and what a person does with it in the studio. Each act waits for the page. */
final class Browser implements AutoCloseable {
    /** Only a test that fails waits this long. */
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private final ChromeDriverService service;
    private final RemoteWebDriver driver;
    private final Path downloads;

    private Browser(Path chromium, Path chromedriver, Path folder) throws IOException {
        downloads = Files.createDirectory(folder.resolve("downloads"));
        ChromeOptions options = new ChromeOptions().setBinary(chromium.toFile());
        options.addArguments("--headless", "--disable-gpu", "--window-size=1360,1000", "--no-first-run");
        options.addArguments(
                "--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync");
        options.addArguments("--user-data-dir=" + folder.resolve("profile"));
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox"); // Chromium will not start as root without it.
        }
        options.setExperimentalOption("prefs", Map.of("download.default_directory", downloads.toString()));
        service = new ChromeDriverService.Builder()
                .usingDriverExecutable(chromedriver.toFile())
                .usingAnyFreePort()
                .build();
        service.start();
        try {
            driver = new RemoteWebDriver(service.getUrl(), options, /* enableTracing= */ false);
        } catch (RuntimeException e) {
            service.stop();
            throw e;
        }
    }

    /** Starts the browser, or skips the test where there is none. */
    static Browser start(Path folder) throws IOException {
        Optional<Path> chromium = onPath("chromium");
        Optional<Path> chromedriver = onPath("chromedriver");
        assumeTrue(chromium.isPresent() && chromedriver.isPresent(), "chromium and chromedriver are not on the PATH");
        return new Browser(chromium.orElseThrow(), chromedriver.orElseThrow(), folder);
    }

    private static Optional<Path> onPath(String program) {
        return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .map(folder -> Path.of(folder, program))
                .filter(Files::isExecutable)
                .findFirst();
    }

    void visit(URI page) {
        driver.get(page.toString());
        settle();
    }

    void reload() {
        driver.navigate().refresh();
        settle();
    }

    private void settle() {
        await("the page to settle", () -> "false".equals(driver.executeScript("return document.body.ariaBusy")));
    }

    private void await(String what, BooleanSupplier condition) {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!condition.getAsBoolean()) {
            if (Instant.now().isAfter(deadline)) {
                throw new AssertionError("waited in vain for " + what + "; the page says: " + text("#message"));
            }
            LockSupport.parkNanos(Duration.ofMillis(10).toNanos());
        }
    }

    private WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    String text(String selector) {
        return find(selector).getText();
    }

    List<String> texts(String selector) {
        return driver.findElements(By.cssSelector(selector)).stream()
                .map(WebElement::getText)
                .toList();
    }

    /** Returns what a canvas shows, as text that differs when the picture does. */
    String picture(String selector) {
        return (String) driver.executeScript("return arguments[0].toDataURL()", find(selector));
    }

    void press(String selector) {
        find(selector).click();
        settle();
    }

    void choose(String menu, String option) {
        find(menu).findElement(By.xpath("option[.='" + option + "']")).click();
        settle();
    }

    void fill(String selector, String text) {
        find(selector).sendKeys(Keys.chord(Keys.CONTROL, "a"), text, Keys.ENTER);
        settle();
    }

    void type(CharSequence... keys) {
        find("#board").sendKeys(keys);
        settle();
    }

    /** Pixels count from the middle of the board. */
    private Actions at(int x, int y) {
        return new Actions(driver, Duration.ZERO).moveToElement(find("#board"), x, y);
    }

    private void perform(Actions actions) {
        actions.perform();
        settle();
    }

    void click(int x, int y) {
        perform(at(x, y).click());
    }

    void grab(int x, int y) {
        perform(at(x, y).clickAndHold());
    }

    void moveTo(int x, int y) {
        perform(at(x, y));
    }

    void release() {
        perform(new Actions(driver).release());
    }

    /** Returns the coordinates that the page shows for the pointer. */
    Vec3 position() {
        String[] words = text("#position").split("\\s+", -1);
        return Vec3.of(Double.parseDouble(words[1]), Double.parseDouble(words[4]));
    }

    void open(Path file) {
        find("#file").sendKeys(file.toString());
        settle();
    }

    /** Downloads the drawing, and returns the file that arrives under this name. */
    Path download(String name) throws IOException {
        Path file = downloads.resolve(name);
        Files.deleteIfExists(file);
        find("#format option[value=" + name.substring(name.lastIndexOf('.') + 1) + "]")
                .click();
        press("#download");
        await(name, () -> file.toFile().length() > 0);
        return file;
    }

    @Override
    public void close() {
        try {
            driver.quit();
        } finally {
            service.stop();
        }
    }
}
