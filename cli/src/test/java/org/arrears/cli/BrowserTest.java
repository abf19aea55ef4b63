package org.arrears.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** The report in headless Chromium, with the network switched off. */
@Tag("browser")
class BrowserTest {
  @TempDir Path folder;

  private static File onPath(String name) {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
        .map(directory -> new File(directory, name))
        .filter(File::canExecute)
        .findFirst()
        .orElseThrow(() -> new IllegalStateException(name + " is not on the PATH"));
  }

  private void inBrowser(Consumer<ChromeDriver> steps) {
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(onPath("chromium"))
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--window-size=1300,1000");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    ChromeDriver browser =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(onPath("chromedriver")).build(),
            options);
    try {
      browser.executeCdpCommand("Network.enable", Map.of());
      browser.executeCdpCommand(
          "Network.emulateNetworkConditions",
          Map.of("offline", true, "latency", 0, "downloadThroughput", 0, "uploadThroughput", 0));
      browser.get(folder.resolve("out/report.html").toUri().toString());
      steps.accept(browser);
      assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
    } finally {
      browser.quit();
    }
  }

  private static List<WebElement> all(ChromeDriver browser, String selector) {
    return browser.findElements(By.cssSelector(selector));
  }

  private static WebElement first(ChromeDriver browser, String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  @Test
  void theReportSortsFiltersOpensACaseAndDrawsItsCharts() throws IOException {
    String hostile = "<img src=x onerror=alert(1)></script>";
    Run.validate(
            folder,
            Run.ROOT.resolve("examples/figures.yaml"),
            Run.write(
                folder,
                "a.csv",
                Run.WITH_CLAIM + hostile + Run.GOOD_ROW.substring(1).strip() + ",0.001\n"))
        .expect(1);
    inBrowser(
        browser -> {
          assertThat(first(browser, "h1").getText()).isEqualTo("FAILED");
          assertThat(first(browser, "#trades td").getText()).isEqualTo(hostile);
          assertThat(all(browser, "#errors svg path").size()).isGreaterThan(100);
          assertThat(all(browser, "#sweeps figure"))
              .hasSize(11)
              .allMatch(figure -> figure.findElements(By.cssSelector("svg path")).size() > 20);
          first(browser, "#trades th:nth-child(3)").click();
          assertThat(first(browser, "#trades td:nth-child(3)").getText()).isEqualTo("claimed");
          first(browser, "#trades th:nth-child(3)").click();
          assertThat(first(browser, "#trades td:nth-child(3)").getText()).isEqualTo("hull");
          first(browser, "#search").sendKeys("onerror");
          assertThat(all(browser, "#trades tbody")).hasSize(1);
          first(browser, "#trades td button").click();
          assertThat(first(browser, "#case h2").getText()).isEqualTo(hostile);
          assertThat(first(browser, "#case .inputs").getText()).contains("mean_reversion");
          assertThat(all(browser, "#convergence svg path").size()).isGreaterThan(10);
          assertThat(all(browser, "img")).isEmpty();
        });
  }

  @Test
  void theReportOpensWithMoneyAndCausesAndDrawsTheCurves() throws IOException {
    Path brief =
        Run.write(
            folder,
            "s.yaml",
            "version: 1\ntitle: June <b>\npurpose: Sign-off\nsystem: Ours\ncases:\n  - include: '"
                + Run.ROOT.resolve("examples/book/trades.csv")
                + "'\n");
    Run.validate(
            folder,
            brief,
            "--market",
            Run.ROOT.resolve("examples/book/market.yaml"),
            "--group-by",
            "product")
        .expect(1);
    inBrowser(
        browser -> {
          assertThat(first(browser, "#title").getText()).isEqualTo("June <b>");
          assertThat(first(browser, "#brief").getText()).contains("Sign-off", "Ours");
          assertThat(all(browser, ".money tbody td:first-child"))
              .extracting(WebElement::getText)
              .containsExactlyInAnyOrder("EUR", "USD", "GBP");
          assertThat(first(browser, ".causes").getText()).contains("one curve for two");
          assertThat(first(browser, ".groups").getText()).contains("swap");
          assertThat(first(browser, "#assumptions").getText()).contains("hull_white");
          assertThat(first(browser, "#unjudged").getText())
              .contains("Every case that was read has a claim");
          assertThat(all(browser, "#curves figure"))
              .isNotEmpty()
              .allMatch(
                  figure ->
                      figure.getText().contains("read as")
                          && figure.findElements(By.cssSelector("svg path")).size() > 10);
        });
  }

  @Test
  void thePageSaysWhatIsSignedAndEachRowLeadsToItsTrade() {
    Run.validate(
            folder,
            Run.ROOT.resolve("examples/book/trades.csv"),
            "--market",
            Run.ROOT.resolve("examples/book/market.yaml"))
        .expect(1);

    inBrowser(
        browser -> {
          assertThat(all(browser, "#prices span"))
              .extracting(WebElement::getText)
              .containsExactly("49 right", "6 wrong", "0 undecided", "0 not judged");
          assertThat(first(browser, "#basis").getText()).contains("2026-06-30", "0.01 bp");
          assertThat(first(browser, "#total").getText()).contains("EUR at spot");
          assertThat(first(browser, "#models").getText())
              .contains("hull_white", "mean_reversion 0.03", "volatility 0.0085");
          assertThat(first(browser, "#files").getText()).containsPattern("trades.csv [0-9a-f]{64}");
          assertThat(first(browser, "#review").getText()).contains("Reviewer", "Date", "Decision");
          assertThat(all(browser, "#trades tbody")).hasSize(55);
          assertThat(first(browser, "#trades").getText()).doesNotContain("exact");
          assertThat(first(browser, "#search").getLocation().getY())
              .isLessThan(first(browser, "#trades").getLocation().getY());
          assertThat(all(browser, "#periods table")).hasSize(6);

          first(browser, "#trades td button").click();
          assertThat(first(browser, "#case").getText())
              .contains(
                  "EUR-IRS-07",
                  "one curve for two",
                  "fixed_day_count",
                  "Amount",
                  "Adjusted",
                  "Claimed");
          first(browser, "#case form button").click();
          first(browser, "#search").sendKeys("EUR-IRS-01");
          first(browser, "#trades td button").click();
          assertThat(first(browser, "#case .periods").getText()).contains("-2,379,000.00");
        });
  }

  @Test
  void anotherSystemsFlowsAreShownWithTheDifferencesMarked() throws IOException {
    String flows =
        Files.readString(Run.ROOT.resolve("examples/systems/ore/Output/flows.csv"))
            .replace("2026-12-30", "2026-12-31");
    Run.validate(
            folder,
            Run.ROOT.resolve("examples/systems/swap.xml"),
            "--party",
            "bank",
            "--flows",
            Run.write(folder, "f.csv", flows))
        .expect(1);

    inBrowser(
        browser -> {
          first(browser, "#trades td button").click();
          assertThat(all(browser, "#case mark"))
              .extracting(WebElement::getText)
              .containsExactly("2026-12-30", "2026-12-31");
        });
  }

  @Test
  void curvesFromQuotesAndTheirFitsAreDrawnAndNoClaimIsNoPass() {
    Run.validate(
            folder,
            Run.ROOT.resolve("examples/quotes/trades.csv"),
            "--market",
            Run.ROOT.resolve("examples/quotes/market.yaml"))
        .expect(0);

    inBrowser(
        browser -> {
          assertThat(first(browser, "h1").getText()).isEqualTo("NO PRICE JUDGED");
          assertThat(all(browser, "#curves figure, #fits figure"))
              .hasSizeGreaterThan(4)
              .allMatch(figure -> figure.findElements(By.cssSelector("svg path")).size() > 10);
        });
  }

  @Test
  void warningsAndACaseWithNoIntervalAreShown() {
    Path field = Path.of("src/test/resources/field/verdicts");
    Run.validate(
            folder,
            field.resolve("zero-passes.csv"),
            field.resolve("negative-weight.csv"),
            "--max-paths",
            1 << 20)
        .expect(1);
    inBrowser(
        browser -> {
          assertThat(first(browser, "header").getText())
              .contains("3 prices", "4 of 7 cases have no claim");
          assertThat(first(browser, "#notices").getText()).contains("weight goes negative");
          first(browser, "#search").sendKeys("cap-zero");
          first(browser, "#trades td button").click();
          assertThat(first(browser, "#case").getText())
              .contains("There is no estimate", "cannot vouch");
        });
  }

  @Test
  void tenThousandCasesShowOnePageAtATime() throws IOException {
    String rows =
        IntStream.range(0, 10_000)
            .mapToObj(i -> "n" + i + Run.GOOD_ROW.substring(1))
            .collect(Collectors.joining());
    Run.validate(folder, Run.write(folder, "a.csv", Run.HEADER + rows), "--tolerance-bp", 1)
        .expect(0);
    inBrowser(
        browser -> {
          first(browser, "#next").click();
          assertThat(first(browser, "#range").getText()).isEqualTo("Rows 61 to 120 of 10000.");
          first(browser, "#search").sendKeys("n9999");
          assertThat(all(browser, "#trades tbody tr")).hasSize(1);
        });
  }
}
