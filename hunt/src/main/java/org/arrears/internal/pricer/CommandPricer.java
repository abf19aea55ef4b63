package org.arrears.internal.pricer;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.arrears.hunt.Fault;
import org.arrears.internal.cases.Batch;
import org.arrears.internal.cases.PricerRequest;
import org.arrears.internal.market.MarketData;
import org.arrears.internal.results.ResultsJson;
import org.jspecify.annotations.Nullable;

/**
 * A command that reads a JSON object on each line, and answers each with a line. It is started
 * again after it has gone wrong.
 */
public final class CommandPricer implements Oracle, AutoCloseable {
  /** How long an answer may take unless the user says, in seconds. */
  public static final int DEFAULT_TIMEOUT = 20;

  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,4})?");
  private static final Pattern NOT_FINITE =
      Pattern.compile("[-+]?(nan|inf|infinity)", Pattern.CASE_INSENSITIVE);
  private static final ObjectMapper JSON =
      JsonMapper.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();
  private static final Duration LAST_CALL = Duration.ofSeconds(2);
  private static final int QUOTED = 100;

  /**
   * A pricer that has never answered is given up after this many starts. A hang counts for half of
   * them.
   */
  private static final int FALSE_STARTS = 12;

  private final String command;
  private final Duration timeout;
  private @Nullable Child child;
  private boolean everAnswered;
  private int falseStarts;

  /** Starts nothing until it is asked. */
  public CommandPricer(String command, Duration timeout) {
    this.command = command;
    this.timeout = timeout;
  }

  @Override
  public Answer ask(Batch.Entry entry, Supplier<MarketData> market) {
    try {
      Answer answer = exchange(request(entry, market.get()));
      if (answer.fault() == null
          || answer.fault() == Fault.ERROR
          || answer.fault() == Fault.NOT_A_NUMBER) {
        everAnswered = true;
        return answer;
      }
      Answer failure = new Answer(null, answer.fault(), answer.detail() + running().lastWords());
      close();
      falseStarts += answer.fault() == Fault.HANG ? FALSE_STARTS / 2 : 1;
      if (!everAnswered && falseStarts >= FALSE_STARTS) {
        throw new BrokenPricer(
            "it has answered no case, and is given up. " + entry.fault(failure.detail()));
      }
      return failure;
    } catch (IOException e) {
      throw new BrokenPricer("it cannot be started: " + e.getMessage());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the run was interrupted");
    }
  }

  @Override
  public void finish() {
    try {
      if (child != null) {
        child.send(null);
        requireSilence(child, LAST_CALL, true);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      close();
    }
  }

  @Override
  public void close() {
    if (child != null) {
      child.close();
      child = null;
    }
  }

  private Child running() throws IOException {
    child = child == null ? new Child(command) : child;
    return child;
  }

  private Answer exchange(String request) throws IOException, InterruptedException {
    if (child != null && requireSilence(child, Duration.ZERO, false)) {
      close();
    }
    Child own = running();
    own.send(request);
    Child.Heard heard = own.listen(timeout);
    if (heard.line() != null) {
      return parse(heard.line());
    }
    if (heard.ended()) {
      return Answer.failed(Fault.CRASH, "the pricer " + own.fate() + " before it answered");
    }
    own.send(null);
    String late = everAnswered ? null : own.listen(LAST_CALL).line();
    if (late != null && parse(late).fault() != Fault.NOISE) {
      throw new BrokenPricer(
          "it answered only once its input was closed. It must read one line at a time, and flush"
              + " its output after each answer, as with print(value, flush=True) in Python. If it"
              + " is only slow, raise --pricer-timeout");
    }
    return Answer.failed(
        Fault.HANG,
        "the pricer gave no answer in "
            + BigDecimal.valueOf(timeout.toMillis(), 3).stripTrailingZeros().toPlainString()
            + " s (--pricer-timeout)");
  }

  /**
   * A line too many would pair each later case with another's price. It says whether the process
   * has ended.
   */
  private static boolean requireSilence(Child own, Duration patience, boolean last)
      throws InterruptedException {
    Child.Heard heard = own.listen(patience);
    for (int spared = 0;
        last
            && heard.line() != null
            && parse(heard.line()).fault() == Fault.NOISE
            && spared < QUOTED;
        spared++) {
      heard = own.listen(patience);
    }
    if (heard.line() != null) {
      throw new BrokenPricer(
          "it printed more than one line for a case, so its answers cannot be paired with the"
              + " cases: "
              + quote(heard.line())
              + ". Anything else belongs on its standard error"
              + own.lastWords());
    }
    return heard.ended();
  }

  private static String request(Batch.Entry entry, MarketData all) throws IOException {
    Map<String, Object> keys = PricerRequest.keys(entry);
    MarketData market = PricerRequest.market(entry, all);
    if (!market.curves().isEmpty()) {
      keys.put("curves", market.curves());
    }
    if (!market.tables().isEmpty()) {
      keys.put("tables", market.tables());
    }
    return ResultsJson.line(keys);
  }

  private static Answer parse(String line) {
    if (line.length() > Child.LONGEST_LINE) {
      return Answer.failed(
          Fault.NOISE,
          "the pricer flooded its output, with no answer in " + Child.LONGEST_LINE + " characters");
    }
    String text = line.strip();
    if (text.startsWith("{")) {
      try {
        JsonNode object = JSON.readTree(text);
        if (object.hasNonNull("error")) {
          return Answer.failed(
              Fault.ERROR,
              "the pricer answered with an error: "
                  + quote(
                      object.get("error").isTextual()
                          ? object.get("error").asText()
                          : object.get("error").toString()));
        }
        text =
            object.has("value")
                ? (object.get("value").isNull() ? "nan" : object.get("value").asText())
                : "";
      } catch (JsonProcessingException e) {
        text = "";
      }
    }
    if (NUMBER.matcher(text).matches()) {
      return Answer.of(Double.parseDouble(text), new BigDecimal(text).ulp().doubleValue());
    }
    return NOT_FINITE.matcher(text).matches()
        ? Answer.failed(Fault.NOT_A_NUMBER, "the pricer answered " + text)
        : Answer.failed(
            Fault.NOISE,
            "the pricer printed "
                + quote(line)
                + ", which is not a number, {\"value\": x} or {\"error\": \"...\"}");
  }

  private static String quote(String text) {
    String plain = text.strip();
    return "'"
        + (plain.length() > 2 * QUOTED ? plain.substring(0, 2 * QUOTED) + "..." : plain)
        + "'";
  }
}
