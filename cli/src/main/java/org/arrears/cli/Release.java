package org.arrears.cli;

import java.util.Objects;
import org.arrears.run.LocalMachine;
import picocli.CommandLine;

/** What is running: this release, the JVM, and the form that it gives the kernels. */
final class Release implements CommandLine.IVersionProvider {
  static String version() {
    return Objects.requireNonNullElse(
        Release.class.getPackage().getImplementationVersion(), "unpackaged");
  }

  static String jvm() {
    return System.getProperty("java.vm.name")
        + " "
        + Runtime.version()
        + ", "
        + System.getProperty("os.arch");
  }

  @Override
  public String[] getVersion() {
    return new String[] {"arrears " + version(), jvm(), new LocalMachine().kernel()};
  }
}
