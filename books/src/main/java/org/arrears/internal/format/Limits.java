package org.arrears.internal.format;

/**
 * How much input a run accepts. Each limit is well above real use, and is checked before the cost.
 */
public final class Limits {
  public static final int FILE_BYTES = 32 << 20;
  public static final int SUITE_CHARACTERS = 4 << 20;
  public static final int WORKBOOK_BYTES = 128 << 20;
  public static final int CASES = 200_000;
  public static final int CASES_OVER_SCENARIOS = 100_000_000;
  public static final int COLUMNS = 1_000;
  public static final int YAML_DEPTH = 20;
  public static final int YAML_ALIASES = 10_000;
  public static final int XML_DEPTH = 64;
  public static final int XML_ELEMENTS = 2_000_000;
  public static final int YEARS = 1_000;

  private Limits() {}
}
