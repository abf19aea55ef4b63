package org.arrears.internal.report;

import com.github.mustachejava.DefaultMustacheFactory;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.arrears.internal.results.ResultsJson;

/** Writes a page that needs no network: a template, and then its data and its scripts. */
public record HtmlPage(Writer out) {
  private static final String CHART_LIBRARY =
      "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";

  /** Writes the template that lies beside a class, with the shared style. */
  public void open(Class<?> beside, String template, Map<String, Object> view) throws IOException {
    new DefaultMustacheFactory()
        .compile(new StringReader(resource(beside, template)), template)
        .execute(out, new Object[] {Map.of("style", resource(HtmlPage.class, "report.css")), view});
  }

  /** Embeds a list as JSON. */
  public void data(String id, Stream<?> items) throws IOException {
    List<String> texts = new ArrayList<>();
    for (Object item : items.toList()) {
      texts.add(json(item));
    }
    embed(id, texts);
  }

  /** Embeds a list whose items are {@linkplain #json JSON} already. */
  void embed(String id, List<String> items) throws IOException {
    out.write("<script type=\"application/json\" id=\"" + id + "\">[");
    for (int i = 0; i < items.size(); i++) {
      out.write(i == 0 ? "" : ",\n");
      out.write(items.get(i));
    }
    out.write("]</script>\n");
  }

  /** An item as it is embedded. With no {@code <}, no text in it can end the script element. */
  static String json(Object item) throws IOException {
    return ResultsJson.line(item).replace("<", "\\u003c");
  }

  /** Ends the page with the shared scripts, and then those that lie beside a class. */
  public void close(Class<?> beside, String... scripts) throws IOException {
    script(resource(HtmlPage.class, CHART_LIBRARY));
    script(resource(HtmlPage.class, "common.js"));
    for (String name : scripts) {
      script(resource(beside, name + ".js"));
    }
    out.write("</body>\n</html>\n");
  }

  private void script(String text) throws IOException {
    out.write("<script>" + text + "</script>\n");
  }

  private static String resource(Class<?> beside, String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(beside.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
