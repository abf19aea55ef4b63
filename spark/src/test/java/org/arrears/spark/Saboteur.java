package org.arrears.spark;

import java.io.File;
import java.util.Map;
import org.apache.spark.TaskContext;
import org.apache.spark.api.plugin.DriverPlugin;
import org.apache.spark.api.plugin.ExecutorPlugin;
import org.apache.spark.api.plugin.PluginContext;
import org.apache.spark.api.plugin.SparkPlugin;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;

/**
 * Makes trouble on the executors, once in each stage that runs cases, and leaves a file for each
 * blow. {@code fail} throws once a task has done its work; {@code kill} halts the executor's JVM.
 */
public final class Saboteur implements SparkPlugin {
  static final String MODE = "spark.saboteur.mode";
  static final String FOLDER = "spark.saboteur.folder";
  private static final int LAST_STAGE = 2;

  @Override
  public @Nullable DriverPlugin driverPlugin() {
    return null;
  }

  @Override
  public ExecutorPlugin executorPlugin() {
    return new ExecutorPlugin() {
      private String mode = "";
      private String folder = "";

      @Override
      public void init(PluginContext context, Map<String, String> extra) {
        mode = context.conf().get(MODE);
        folder = context.conf().get(FOLDER);
      }

      @Override
      public void onTaskStart() {
        TaskContext task = TaskContext.get();
        if (task.stageId() > 0
            && task.stageId() <= LAST_STAGE
            && new File(folder, "stage-" + task.stageId()).mkdir()) {
          task.addTaskCompletionListener(
              (TaskCompletionListener)
                  done -> {
                    if (mode.equals("kill")) {
                      Runtime.getRuntime().halt(137);
                    }
                    throw new IllegalStateException("sabotage");
                  });
        }
      }
    };
  }
}
