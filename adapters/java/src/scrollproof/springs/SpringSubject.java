package scrollproof.springs;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import scrollproof.desktop.Desktop;
import scrollproof.protocol.Request;
import scrollproof.protocol.Subject;
import scrollproof.protocol.Unsupported;

/** The subject `swing-springlayout`. It needs no display. */
public final class SpringSubject implements Subject {
  private final Map<String, SpringTree> trees = new HashMap<>();

  @Override
  public Map<String, Object> hello() {
    return Map.of(
        "name", "swing-springlayout",
        "version", Desktop.javaVersion(),
        "kinds", List.of("layout"),
        "capabilities", List.of("later-target", "between"),
        "metrics", Map.of("unit", "pixel", "tolerance", 1));
  }

  @Override
  public Object answer(Request request) {
    switch (request.op()) {
      case "reset" -> trees.clear();
      case "new" -> make(request);
      case "call" -> call(named(request.text("target")), request);
      case "get" -> {
        return Map.of("boxes", named(request.text("target")).layOut());
      }
      case "tick" -> {
        // Nothing in a layout takes time.
      }
      default -> throw new Unsupported("a layout takes no " + request.op());
    }
    return null;
  }

  private void make(Request request) {
    if (!request.text("kind").equals("layout")) {
      throw new Unsupported("there is no kind " + request.text("kind"));
    }
    SpringTree tree = new SpringTree();
    tree.setSize(request.wholeArg(0), request.wholeArg(1));
    trees.put(request.text("as"), tree);
  }

  private static void call(SpringTree tree, Request request) {
    switch (request.text("method")) {
      case "add" -> tree.add(request.textArg(0), request.textArg(1));
      case "remove" -> tree.remove(request.textArg(0));
      case "setSize" -> tree.setSize(request.wholeArg(0), request.wholeArg(1));
      case "constrain" ->
          tree.constrain(request.textArg(0), request.textArg(1), request.args().get(2));
      default -> throw new Unsupported("a layout has no " + request.text("method"));
    }
  }

  private SpringTree named(String name) {
    return Objects.requireNonNull(trees.get(name), () -> "no layout is named " + name);
  }
}
