package org.arrears.cli;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Objects;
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

  static String kernel() {
    try {
      HotSpotDiagnosticMXBean vm =
          ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      boolean simd = Boolean.parseBoolean(vm.getVMOption("UseSuperWord").getValue());
      boolean fma = Boolean.parseBoolean(vm.getVMOption("UseFMA").getValue());
      return "tile loops, "
          + (simd
              ? 8 * Integer.parseInt(vm.getVMOption("MaxVectorSize").getValue()) + "-bit SIMD"
              : "scalar")
          + (fma ? "" : ", FMA in software (very slow)");
    } catch (IllegalArgumentException | LinkageError e) {
      return "tile loops";
    }
  }

  @Override
  public String[] getVersion() {
    return new String[] {"arrears " + version(), jvm(), kernel()};
  }
}
