package org.tclp.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

/** Drives the page in headless Chromium, if that and its driver are on the path. */
class PageTest {
  @TempDir static Path folder;
  private static ChromeDriver browser;

  /** Selenium warns that it lacks this browser's debugging protocol, which is not used here. */
  private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

  private static Optional<File> onPath(String... names) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .flatMap(directory -> Stream.of(names).map(name -> new File(directory, name)))
        .filter(File::canExecute)
        .findFirst();
  }

  @BeforeAll
  static void startBrowser() {
    Optional<File> chromium = onPath("chromium", "chromium-browser", "google-chrome");
    Optional<File> driver = onPath("chromedriver");
    if (chromium.isEmpty() || driver.isEmpty()) {
      System.err.println(
          "The test of the forest page is skipped: it needs chromium and chromedriver.");
      return;
    }
    SELENIUM.setLevel(Level.SEVERE);
    ChromeOptions options = new ChromeOptions().setBinary(chromium.get());
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--window-size=1400,900");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(driver.get()).build(), options);
  }

  @BeforeEach
  void needsBrowser() {
    assumeTrue(browser != null, "no browser");
  }

  @AfterEach
  void raisedNoError() {
    if (browser != null) {
      assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
    }
  }

  @AfterAll
  static void stopBrowser() {
    if (browser != null) {
      browser.quit();
    }
  }

  private static void open(String program, String goal, int mostNodes) throws IOException {
    Path page = Files.createTempFile(folder, "forest", ".html");
    Files.writeString(page, Forests.write(program, goal, mostNodes, Forest.Format.HTML));
    browser.get(page.toUri().toString());
  }

  private static void press(CharSequence... keys) {
    for (CharSequence key : keys) {
      browser.switchTo().activeElement().sendKeys(key);
    }
  }

  private static WebElement element(String id) {
    return browser.findElement(By.id(id));
  }

  private static int shown(String kind) {
    return browser.findElements(By.cssSelector(kind + ":not([display=none])")).size();
  }

  @Test
  void worksByKeyboard() throws IOException {
    open(Forests.DISTANCE, "D #< 150, dist(a, Y, D)", 1000);
    assertThat(shown(".root")).isEqualTo(3);
    assertThat(shown(".saved")).isEqualTo(5);

    press("/", "consumer", Keys.ENTER, Keys.ESCAPE);
    assertThat(element("matches").getText()).isEqualTo("1 found");
    assertThat(element("details").getText()).contains("A #< 75", "entails", "A #< 150");
    press(Keys.ENTER);
    assertThat(shown(".saved")).isEqualTo(4);
    press(Keys.ENTER, "g");
    assertThat(shown(".saved")).isEqualTo(5);
    assertThat(element("details").getText()).contains("Generator 1", "V1 #< 150");
    press(Keys.ARROW_DOWN, Keys.ARROW_RIGHT);
    assertThat(element("details").getText()).contains("clause at test.pl:3");

    element("step").sendKeys(Keys.HOME);
    assertThat(shown(".node")).isEqualTo(1);
    press(".", ".", ",");
    assertThat(shown(".node")).isEqualTo(2);

    String before = element("canvas").getDomAttribute("transform");
    press("+");
    assertThat(element("canvas").getDomAttribute("transform")).isNotEqualTo(before);
  }

  @Test
  void programTextStaysTextOnThePageAndInTheSavedPicture() throws Exception {
    open(Forests.HOSTILE, "says(X), X \\== '</title><script>window.hacked = 1</script>'", 1000);
    press("/", "onerror", Keys.ENTER);
    assertThat(element("details").getText())
        .contains("<img src=x onerror=\"window.hacked = 1\">", "&amp;", "{{d3}}");
    assertThat(browser.getTitle()).contains("</title><script>");
    assertThat(browser.executeScript("return window.hacked")).isNull();
    assertThat(browser.findElements(By.tagName("img"))).isEmpty();

    browser.executeScript(
        "URL.createObjectURL = blob => { window.saved = blob; return '#'; };"
            + "HTMLAnchorElement.prototype.click = () => {};");
    element("save").click();
    String saved = (String) browser.executeAsyncScript("window.saved.text().then(arguments[0])");
    Document svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(saved)));
    assertThat(svg.getDocumentElement().getAttribute("xmlns"))
        .isEqualTo("http://www.w3.org/2000/svg");
    assertThat(svg.getDocumentElement().getTextContent()).contains("</script>", "answer 1.2 saved");
    assertThat(svg.getElementsByTagName("script").getLength()).isZero();
  }

  @Test
  void aLargeRunOpensOnItsTables() throws IOException {
    open(Forests.CHAIN, "down(999)", 400);
    assertThat(element("notes").getText()).contains("first 400 nodes", "leaves out 760");
    assertThat(shown(".table")).isEqualTo(241);
    press(Keys.ARROW_DOWN, Keys.ENTER);
    assertThat(shown(".node")).isEqualTo(400);
    assertThat(element("details").getText()).contains("Generator 1", "down(999)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"(X + 1) mod 9 ; Y is X * 4 mod 9", "(X * 5 + K) mod 31, K < 8"})
  void noLinkBetweenTablesRunsBehindABox(String next) throws IOException {
    open(":- table r/1.\nr(X) :- between(1, 8, K), (Y is " + next + "), r(Y).", "r(0)", 5);
    String linksAndCrossings =
        """
        const boxes = [...layout.boxes.values()];
        const crosses = ([[x1, y1], [x2, y2]], box) =>
            Math.max(x1, x2) > box.x && Math.min(x1, x2) < box.x + box.width
            && Math.max(y1, y2) > box.y && Math.min(y1, y2) < box.y + box.height;
        const segments = layout.links.flatMap(link => d3.pairs(link.corners));
        return [layout.links.length, segments.filter(one => boxes.some(box => crosses(one, box))).length];
        """;
    List<?> counts = (List<?>) browser.executeScript(linksAndCrossings);
    assertThat((Long) counts.get(0)).isGreaterThan(15);
    assertThat(counts.get(1)).isEqualTo(0L);
  }

  @Test
  void aTableCountsTheAnswersThatRemain() throws IOException {
    open(":- table p/1.\np(X) :- X #> 5.\np(X) :- X #> 3.", "p(X)", 2);
    assertThat(element("table-1").getText()).contains("1: 1 answer");
  }

  @Test
  void showsNegativeLinksAndUndefinedAnswers() throws IOException {
    open(Forests.GAME, "wins(a)", 100);
    assertThat(shown(".link.negated")).isEqualTo(2);
    assertThat(shown(".node.undefined")).isEqualTo(3);
    assertThat(shown(".node.saved") + shown(".node.solution")).isZero();
  }
}
