package scrollproof.protocol;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;

/** Answers the requests on standard input until it closes. */
public final class Server {
  private static final int PROTOCOL = 1;

  private final PrintStream replies = System.out;

  /** Takes standard output for itself, so that nothing a library prints can reach the harness. */
  public Server() {
    System.setOut(System.err);
  }

  public void serve(Subject subject) throws IOException {
    BufferedReader lines =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      replies.println(JsonWriter.write(reply(subject, line)));
      replies.flush();
    }
  }

  private static Map<String, Object> reply(Subject subject, String line) {
    Map<String, Object> reply = new LinkedHashMap<>();
    try {
      Request request = new Request((Map<?, ?>) JsonReader.read(line));
      reply.put("id", request.keys().get("id"));
      reply.put("value", request.op().equals("hello") ? hello(subject) : subject.answer(request));
    } catch (RuntimeException | Error failure) {
      reply.putAll(Failures.toReply(failure));
    }
    return reply;
  }

  private static Map<String, Object> hello(Subject subject) {
    Map<String, Object> handshake = new LinkedHashMap<>(subject.hello());
    handshake.put("protocol", PROTOCOL);
    return handshake;
  }
}
