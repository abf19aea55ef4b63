package org.arrears.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import scala.collection.Iterator;
import scala.reflect.ClassTag;
import scala.runtime.BoxedUnit;

/** Runs functions on Spark. It connects on first use, so bad input never waits for a cluster. */
final class Cluster implements AutoCloseable {
  /** The most tasks in one job, which bounds what the driver holds of their inputs. */
  private static final int JOB = 4096;

  private @Nullable JavaSparkContext context;

  /** What a task does. It may be run more than once. */
  @FunctionalInterface
  interface Work<I, O> extends Function<I, O>, Serializable {}

  /** Spark's count of the executors' cores. */
  int cores() {
    return context().defaultParallelism();
  }

  /** Runs one task for each input, and hands each output to the sink as it comes, one at a time. */
  <I, O> void run(
      List<I> inputs,
      Class<I> inputType,
      Work<I, O> work,
      Class<O> outputType,
      BiConsumer<Integer, O> sink) {
    for (int first = 0; first < inputs.size(); first += JOB) {
      int offset = first;
      List<byte[]> packed =
          inputs.subList(first, Math.min(inputs.size(), first + JOB)).stream()
              .map(Wire::pack)
              .toList();
      scala.Function1<Iterator<byte[]>, byte[]> task =
          (scala.Function1<Iterator<byte[]>, byte[]> & Serializable)
              input -> Wire.pack(work.apply(Wire.unpack(input.next(), inputType)));
      try {
        context()
            .sc()
            .runJob(
                context().parallelize(packed, packed.size()).rdd(),
                task,
                (number, output) -> {
                  sink.accept(offset + (Integer) number, Wire.unpack(output, outputType));
                  return BoxedUnit.UNIT;
                },
                ClassTag.<byte[]>apply(byte[].class));
      } catch (Exception e) {
        throw broken(e);
      }
    }
  }

  /** The output of each input, in order. */
  <I, O> List<O> map(List<I> inputs, Class<I> inputType, Work<I, O> work, Class<O> outputType) {
    Map<Integer, O> outputs = new TreeMap<>();
    run(inputs, inputType, work, outputType, outputs::put);
    return List.copyOf(outputs.values());
  }

  /** Spark's messages quote a stack trace after their first line. */
  private static UncheckedIOException broken(Exception e) {
    Throwable cause = e;
    while (!(cause instanceof IOException) && cause.getCause() != null) {
      cause = cause.getCause();
    }
    return new UncheckedIOException(
        new IOException(
            cause instanceof IOException
                ? cause.getMessage()
                : "Spark: " + String.valueOf(e.getMessage()).lines().findFirst().orElse(""),
            e));
  }

  private synchronized JavaSparkContext context() {
    if (context == null) {
      SparkConf conf =
          new SparkConf()
              .setIfMissing("spark.app.name", "Arrears")
              .setIfMissing("spark.log.level", "WARN");
      // The user's own options come after these, and so win.
      String key = "spark.executor.extraJavaOptions";
      conf.set(key, kernelOptions() + " " + conf.get(key, ""));
      context = new JavaSparkContext(conf);
    }
    return context;
  }

  /** The first group of flags. The others would slow the code of Spark itself. */
  private static String kernelOptions() {
    try (InputStream in =
        Objects.requireNonNull(Cluster.class.getResourceAsStream("jvm.options"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .takeWhile(line -> !line.isBlank())
          .filter(line -> line.startsWith("-XX:"))
          .collect(Collectors.joining(" "));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public synchronized void close() {
    if (context != null) {
      context.stop();
    }
  }
}
