package org.thermograder.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.Cookie;
import com.microsoft.playwright.options.LoadState;
import io.restassured.RestAssured;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** One person's window in a real Chromium. */
public final class Browser implements AutoCloseable {
    private static final String AXE = "META-INF/resources/webjars/axe-core/4.6.3/axe.min.js";
    private static com.microsoft.playwright.Browser chromium;

    private final BrowserContext context;
    private final Page page;
    private final List<String> errors = new ArrayList<>();

    public Browser() {
        this(chromium()
                .newContext(new com.microsoft.playwright.Browser.NewContextOptions()
                        .setBaseURL(site())
                        .setViewportSize(1280, 800)));
    }

    private Browser(BrowserContext context) {
        this.context = context;
        context.setDefaultTimeout(Long.getLong("browser.timeout", 20_000));
        page = context.newPage();
        page.onPageError(errors::add);
        page.onDialog(dialog -> dialog.accept());
        page.onConsoleMessage(message -> {
            // A refusal is an HTTP error that tests provoke on purpose; a missing file is not.
            boolean refusal = message.text().startsWith("Failed to load resource")
                    && !message.location().matches(".*\\.(js|css|svg|woff2):.*");
            if (message.type().equals("error") && !refusal) {
                errors.add(message.text() + " at " + message.location());
            }
        });
    }

    /** A window in which the user is signed in already. */
    public Browser(User user) {
        this();
        signInAs(user);
    }

    public void signInAs(User user) {
        context.addCookies(List.of(new Cookie("thermograder-session", user.session()).setUrl(site())));
    }

    /** Another tab of this window, with its cookies and storage. It closes with the window. */
    public Browser newTab() {
        return new Browser(context);
    }

    public Page page() {
        return page;
    }

    public Browser open(String path) {
        page.navigate(path);
        return this;
    }

    /** The first input whose label starts with this text. */
    public Locator field(String label) {
        return page.getByLabel(Pattern.compile("^\\s*" + label)).first();
    }

    public Browser fill(String label, String text) {
        field(label).fill(text);
        return this;
    }

    public Browser press(String button) {
        page.getByRole(
                        AriaRole.BUTTON,
                        new Page.GetByRoleOptions().setName(button).setExact(true))
                .first()
                .click();
        return this;
    }

    public Browser follow(String link) {
        page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(link))
                .first()
                .click();
        page.waitForLoadState();
        return this;
    }

    /** Waits until the text is visible, and fails with the page's text if it does not come. */
    public Browser sees(String text) {
        try {
            page.getByText(text)
                    .filter(new Locator.FilterOptions().setVisible(true))
                    .first()
                    .waitFor();
        } catch (com.microsoft.playwright.TimeoutError e) {
            throw new AssertionError(
                    "\"" + text + "\" is not on " + page.url() + ":\n" + page.innerText("body") + "\n" + errors, e);
        }
        return this;
    }

    /**
     * Holds the page to WCAG 2.1 AA, to a quiet console, and to the width of a phone. With {@code -Dscreenshots} it is
     * also saved in target/screenshots.
     */
    public Browser look(String name) {
        page.waitForLoadState(LoadState.LOAD);
        page.waitForCondition(
                () -> page.locator(".maths:not(:has(.katex, .katex-error)), [data-chart]:not([data-drawn])")
                                .count()
                        == 0);
        screenshot(name + "-laptop");
        page.evaluate(axeSource());
        Object violations = page.evaluate("""
                async () => (await axe.run({runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa'], preload: false}))
                    .violations.flatMap(rule => rule.nodes.map(node => `${rule.id}: ${node.html} ${node.failureSummary}`))""");
        page.setViewportSize(390, 800);
        page.evaluate("() => new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))");
        screenshot(name + "-phone");
        Object width = page.evaluate("document.documentElement.scrollWidth");
        page.setViewportSize(1280, 800);
        assertThat((List<?>) violations).as("accessibility of %s", name).isEmpty();
        assertThat((Integer) width).as("width of %s on a phone", name).isLessThanOrEqualTo(390);
        assertThat(page.locator(".katex-error").allTextContents())
                .as("maths that KaTeX cannot read on %s", name)
                .isEmpty();
        assertThat(errors).as("console of %s", name).isEmpty();
        return this;
    }

    @Override
    public void close() {
        context.close();
    }

    private void screenshot(String name) {
        if (System.getProperty("screenshots") != null) {
            page.screenshot(new Page.ScreenshotOptions()
                    .setFullPage(true)
                    .setPath(Path.of("target/screenshots", name + ".png")));
        }
    }

    private static String site() {
        return "http://localhost:" + RestAssured.port;
    }

    private static String axeSource() {
        try (InputStream source = Browser.class.getClassLoader().getResourceAsStream(AXE)) {
            return "() => {" + new String(source.readAllBytes(), UTF_8) + "\n}";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static synchronized com.microsoft.playwright.Browser chromium() {
        if (chromium == null) {
            Path program = Programs.require(
                    "Browser tests need Chromium on the PATH, or its path in CHROMIUM.",
                    System.getenv("CHROMIUM"),
                    "chromium-headless-shell", // the same engine, for far less processor time
                    "chromium",
                    "chromium-browser",
                    "google-chrome");
            Playwright playwright = Playwright.create(
                    new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
            Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
            chromium = playwright
                    .chromium()
                    .launch(new BrowserType.LaunchOptions()
                            .setExecutablePath(program)
                            .setArgs(List.of("--disable-gpu")));
        }
        return chromium;
    }
}
