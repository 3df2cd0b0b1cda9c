package conformance;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

/** Plays the suite under "mvn test". */
public class ConformanceTest {
  @Test
  public void testSuite() throws Exception {
    String java = System.getProperty("java.home") + "/bin/java";
    ProcessBuilder run = new ProcessBuilder(
        File.separatorChar == '\\' ? "npx.cmd" : "npx", "--no-install", "scrollproof", "run",
        "--adapter", "\"" + java + "\" -XX:-OmitStackTraceInFastThrow conformance.Protocol",
        "--expected-failures", "expected-failures.yaml");
    run.environment().put("CLASSPATH", String.join(File.pathSeparator,
        "target/test-classes", "target/classes",
        System.getProperty("java.class.path"), System.getProperty("jdk.module.path", ".")));
    File log = new File("target/scrollproof.log");
    if (run.redirectErrorStream(true).redirectOutput(log).start().waitFor() != 0) {
      byte[] output = Files.readAllBytes(log.toPath());
      throw new AssertionError(new String(output, StandardCharsets.UTF_8));
    }
  }
}
