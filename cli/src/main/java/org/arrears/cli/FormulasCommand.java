package org.arrears.cli;

import java.io.PrintWriter;
import java.util.Locale;
import org.arrears.formula.Catalogue;
import org.arrears.formula.Formula;
import org.arrears.internal.report.PlainText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Prints the catalogue. */
@Command(
    name = "formulas",
    description = "Lists the built-in formulas: name, kind, source and assumptions.")
final class FormulasCommand implements Runnable {
  @Spec CommandSpec spec = CommandSpec.create();

  @Override
  public void run() {
    PrintWriter out = spec.commandLine().getOut();
    for (Formula formula : Catalogue.all()) {
      out.println(
          String.format(
              Locale.ROOT,
              "%-34s %s",
              formula.name(),
              formula.kind().name().toLowerCase(Locale.ROOT)));
      out.println(PlainText.wrap("    source:  ", formula.source()));
      out.println(PlainText.wrap("    assumes: ", formula.assumptions()));
    }
  }
}
