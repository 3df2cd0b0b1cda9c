package scrollproof.lanterna;

import com.googlecode.lanterna.gui2.ScrollBar;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import scrollproof.objects.Scene;
import scrollproof.protocol.Request;
import scrollproof.protocol.Subject;
import scrollproof.protocol.Unsupported;
import scrollproof.view.View;

/** The subject `lanterna`. Its bar takes no input and has no clock. */
public final class LanternaSubject implements Subject {
  private final Map<String, View> views = new HashMap<>();
  private Scene scene = new Scene(new LanternaBinding());

  @Override
  public Map<String, Object> hello() {
    return Map.of(
        "name", "lanterna",
        "version", version(),
        "heldTo", "original",
        "kinds", List.of("lanterna.scrollbar", "view"),
        "capabilities", List.of("vertical", "horizontal", "proportional"),
        "metrics", Map.of("unit", "cell", "tolerance", 0, "minThumb", 1));
  }

  @Override
  public Object answer(Request request) {
    View view = views.get(request.text("target"));
    switch (request.op()) {
      case "reset" -> {
        views.clear();
        scene = new Scene(new LanternaBinding());
      }
      case "new" -> make(request);
      case "call" -> {
        if (view == null) {
          return scene.call(request);
        }
        view.call(request);
      }
      case "get" -> {
        return view == null ? scene.get(request) : view.state().toJson();
      }
      case "tick" -> { }
      default -> throw new Unsupported("the adapter has no op " + request.op());
    }
    return null;
  }

  private void make(Request request) {
    if (!request.text("kind").equals("view")) {
      scene.make(request);
      return;
    }
    View view = new TerminalView();
    view.setSize(request.wholeArg(0), request.wholeArg(1));
    view.setContentSize(request.wholeArg(2), request.wholeArg(3));
    views.put(Objects.toString(request.text("as"), ""), view);
  }

  private static String version() {
    String file = "/META-INF/maven/com.googlecode.lanterna/lanterna/pom.properties";
    try (InputStream stream = ScrollBar.class.getResourceAsStream(file)) {
      Properties properties = new Properties();
      properties.load(stream);
      return properties.getProperty("version");
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
