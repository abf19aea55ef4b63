package org.arrears.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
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
          assertThat(first(browser, "#failures td").getText()).isEqualTo(hostile);
          assertThat(all(browser, "#errors svg path").size()).isGreaterThan(200);
          assertThat(all(browser, "#sweeps figure"))
              .hasSize(11)
              .allMatch(figure -> figure.findElements(By.cssSelector("svg path")).size() > 20);
          first(browser, "#checks th:nth-child(2)").click();
          assertThat(first(browser, "#checks td:nth-child(2)").getText()).isEqualTo("claimed");
          first(browser, "#checks th:nth-child(2)").click();
          assertThat(first(browser, "#checks td:nth-child(2)").getText()).isEqualTo("hull");
          first(browser, "#search").sendKeys("onerror");
          assertThat(all(browser, "#checks tbody tr")).hasSize(2);
          first(browser, "#checks td button").click();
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
  void aFailedTradeShowsItsCashFlows() {
    Run.validate(
            folder,
            Run.ROOT.resolve("examples/book/trades.csv"),
            "--market",
            Run.ROOT.resolve("examples/book/market.yaml"))
        .expect(1);
    inBrowser(
        browser -> {
          assertThat(all(browser, "#periods details")).hasSize(6);
          assertThat(first(browser, "#periods details").getText())
              .contains("EUR-IRS-03", "Adjusted", "floating", "fixed", "Claimed");
          first(browser, "#checks td button").click();
          assertThat(all(browser, "#case .periods tbody tr").size()).isGreaterThan(10);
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
              .contains("3 claims judged, 4 of 7 cases have no claim");
          assertThat(first(browser, "#notices").getText()).contains("weight goes negative");
          first(browser, "#search").sendKeys("cap-zero");
          first(browser, "#checks td button").click();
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
          assertThat(first(browser, "#range").getText()).isEqualTo("Rows 101 to 200 of 10000.");
          first(browser, "#search").sendKeys("n9999");
          assertThat(all(browser, "#checks tbody tr")).hasSize(1);
        });
  }
}
