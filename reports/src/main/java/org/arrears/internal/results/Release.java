package org.arrears.internal.results;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** What is running: this release, the JVM, and the form that it gives the kernels. */
public final class Release {
  private Release() {}

  /** This release's number. Only one release repeats its own results to the bit. */
  public static String version() {
    try (InputStream in =
        Objects.requireNonNull(Release.class.getResourceAsStream("version.txt"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The JVM's name, version and processor. */
  public static String jvm() {
    return System.getProperty("java.vm.name")
        + " "
        + Runtime.version()
        + ", "
        + System.getProperty("os.arch");
  }

  /** The width of the kernels' SIMD, if the JVM tells it. */
  public static String kernel() {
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
}
