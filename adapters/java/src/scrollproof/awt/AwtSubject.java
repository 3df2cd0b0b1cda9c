package scrollproof.awt;

import java.awt.Component;
import java.awt.Frame;
import java.awt.ScrollPane;
import java.awt.Scrollbar;
import java.util.List;
import java.util.Map;
import scrollproof.desktop.Desktop;
import scrollproof.desktop.EventThread;
import scrollproof.desktop.X11;
import scrollproof.objects.Binding;
import scrollproof.objects.Scene;
import scrollproof.protocol.Request;
import scrollproof.protocol.Subject;

/** The subject `awt`: the real classes behind the `awt.*` kinds. */
public final class AwtSubject implements Subject {
  private final Desktop desktop = new Desktop(Frame::new);
  private final EventThread events = desktop.events();
  private final Binding binding = new AwtBinding(desktop.stage());
  private Scene scene = new Scene(binding);
  private Component firstBar;

  @Override
  public Map<String, Object> hello() {
    return Map.of(
        "name", "awt",
        "version", Desktop.javaVersion(),
        "heldTo", "original",
        "kinds", binding.kinds().keySet().stream().sorted().toList(),
        "capabilities",
            X11.isInUse()
                ? List.of("pointer", "hold", "wheel", "keys")
                : List.of("pointer", "wheel", "keys"),
        "metrics", measure());
  }

  @Override
  public Object answer(Request request) {
    switch (request.op()) {
      case "reset" -> reset();
      case "new" -> events.run(() -> show(scene.make(request)));
      case "call" -> {
        return events.compute(() -> scene.call(request));
      }
      case "get" -> {
        // The toolkit has settled, and a trip to its thread would cost more than the read.
        return scene.get(request);
      }
      default -> desktop.play(request, firstBar);
    }
    return null;
  }

  private void reset() {
    scene = new Scene(binding);
    firstBar = null;
    desktop.reset();
    PeerRepeater.joinClock(desktop);
  }

  private void show(Object made) {
    if (made instanceof Component component) {
      desktop.stage().root().add(component, 0);
    }
    if (made instanceof Scrollbar bar && firstBar == null) {
      firstBar = bar;
    }
  }

  /** Reads the metrics off a real pane, and turns the wheel over it. */
  private Map<String, Object> measure() {
    ScrollPane pane = events.read(ScrollPane::new);
    events.run(() -> show(pane));
    events.run(() -> pane.add(new PlainCanvas(1000, 1000)));
    events.run(pane::doLayout);
    desktop.turnWheelAt(20, 20);
    Map<String, Object> metrics =
        events.read(
            () ->
                Map.of(
                    "border", pane.getInsets().left,
                    "barThickness", pane.getVScrollbarWidth(),
                    "wheelUnits", pane.getScrollPosition().y));
    reset();
    return metrics;
  }
}
