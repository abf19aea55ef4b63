package org.arrears.internal.keys;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.arrears.internal.spelling.Dialect;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about how to read a run's files.
 *
 * @param dialect the parts of every file's dialect that are settled
 * @param scenarios null for none
 * @param overrides values by key, which win over the files'
 * @param encoding that of text which is not Unicode; null if not said
 * @param prices files whose prices are joined to the cases by id
 * @param groupBy the columns by which the report groups its findings
 * @param market the file of what the whole book shares; null for none
 */
public record Reading(
    Dialect dialect,
    Columns columns,
    Claims claims,
    List<Path> models,
    @Nullable Path scenarios,
    Map<String, String> overrides,
    @Nullable Charset encoding,
    List<Path> prices,
    List<String> groupBy,
    @Nullable Path market,
    FitUse fits,
    Others others) {
  /**
   * What is said of another system's files.
   *
   * @param party who we are in FpML; empty if not said
   * @param flows files of its periods, which are joined to the trades by id
   */
  public record Others(String party, List<Path> flows) {
    /** Nothing said. */
    public static final Others NONE = new Others("", List.of());
  }

  /** With nothing said, for a run that judges claims. */
  public static final Reading PLAIN =
      new Reading(
          new Dialect(null, null),
          Columns.NONE,
          Claims.JUDGED,
          List.of(),
          null,
          Map.of(),
          null,
          List.of(),
          List.of(),
          null,
          FitUse.NEEDED,
          Others.NONE);

  /** What a command does with the quotes that curves and models are fitted to. */
  public enum FitUse {
    /** It fits what its cases need. */
    NEEDED,
    /** It fits the whole market, and needs no cases. */
    SHOWN,
    /** As that, and each quote becomes a case. */
    CHECKED
  }

  /** What a command does with claims. */
  public enum Claims {
    /** It has no use for them. */
    UNUSED,
    /** It judges those that there are, so prices that it would miss are a fault. */
    JUDGED,
    /** Every case must have one. */
    REQUIRED
  }

  /** The same, with another word on the columns and the claims. */
  public Reading with(Columns said, Claims use) {
    return new Reading(
        dialect, said, use, models, scenarios, overrides, encoding, prices, groupBy, market, fits,
        others);
  }

  /** The same, with other things laid over the cases. */
  public Reading with(List<Path> named, @Nullable Path table, Map<String, String> values) {
    return new Reading(
        dialect, columns, claims, named, table, values, encoding, prices, groupBy, market, fits,
        others);
  }

  /** The same, with another encoding, other files of prices and other groups. */
  public Reading with(@Nullable Charset codePage, List<Path> joined, List<String> groups) {
    return new Reading(
        dialect, columns, claims, models, scenarios, overrides, codePage, joined, groups, market,
        fits, others);
  }

  /** The same, on a market. */
  public Reading on(@Nullable Path file) {
    return new Reading(
        dialect, columns, claims, models, scenarios, overrides, encoding, prices, groupBy, file,
        fits, others);
  }

  /** The same, with another use for the fits. */
  public Reading with(FitUse use) {
    return new Reading(
        dialect, columns, claims, models, scenarios, overrides, encoding, prices, groupBy, market,
        use, others);
  }

  /** The same, with another word on another system's files. */
  public Reading with(Others said) {
    return new Reading(
        dialect, columns, claims, models, scenarios, overrides, encoding, prices, groupBy, market,
        fits, said);
  }
}
