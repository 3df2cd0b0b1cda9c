package scrollproof.desktop;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A private X server, for a machine that has no display. */
public final class Xvfb {
  /** The server picks a free number and prints it. Keys do not repeat, however slow a run is. */
  private static final List<String> COMMAND =
      List.of("Xvfb -displayfd 1 -screen 0 2560x2560x24 -nolisten tcp -terminate -r".split(" "));

  private Xvfb() {}

  public static boolean isNeeded() {
    return System.getProperty("os.name").equals("Linux")
        && System.getenv().getOrDefault("DISPLAY", "").isEmpty();
  }

  /** Java cannot set its own DISPLAY, so the program runs again as a child. Gives its status. */
  public static int relaunch(Class<?> main, String argument)
      throws IOException, InterruptedException {
    Process server =
        new ProcessBuilder(COMMAND).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    endOnExit(server);
    String display = server.inputReader().readLine();
    if (display == null) {
      throw new IOException("Xvfb ended before it had opened a display");
    }
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName(), argument));
    ProcessBuilder again = new ProcessBuilder(command).inheritIO();
    again.environment().put("DISPLAY", ":" + display);
    Process child = again.start();
    endOnExit(child);
    return child.waitFor();
  }

  private static void endOnExit(Process process) {
    Runnable end =
        () -> {
          process.destroy();
          process.onExit().completeOnTimeout(process, 1, TimeUnit.SECONDS).join();
        };
    Runtime.getRuntime().addShutdownHook(new Thread(end));
  }
}
