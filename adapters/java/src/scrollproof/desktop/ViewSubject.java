package scrollproof.desktop;

import java.awt.Container;
import java.awt.Point;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import scrollproof.protocol.Request;
import scrollproof.protocol.Subject;
import scrollproof.protocol.Unsupported;

/** An AWT or Swing subject that offers one kind, `view` or `list`. */
public final class ViewSubject implements Subject {
  private static final int TOP_LEVEL_AT = 20;
  private static final int NESTED_AT = 10;

  private final String kind;
  private final Desktop desktop;
  private final Map<String, Object> handshake;
  private final BiFunction<Container, Point, DesktopView> makeView;
  private final Map<String, DesktopView> views = new LinkedHashMap<>();

  public ViewSubject(
      String name,
      String kind,
      List<String> capabilities,
      Map<String, Object> metrics,
      Desktop desktop,
      BiFunction<Container, Point, DesktopView> makeView) {
    this.kind = kind;
    this.desktop = desktop;
    this.makeView = makeView;
    handshake =
        Map.of(
            "name", name,
            "version", Desktop.javaVersion(),
            "kinds", List.of(kind),
            "capabilities", capabilities,
            "metrics", metrics);
  }

  @Override
  public Map<String, Object> hello() {
    return handshake;
  }

  @Override
  public Object answer(Request request) {
    switch (request.op()) {
      case "reset" -> {
        views.clear();
        desktop.reset();
      }
      case "new" -> make(request);
      case "call" -> named(request.text("target")).call(request);
      case "get" -> {
        return desktop.events().read(named(request.text("target"))::state).toJson();
      }
      default -> play(request);
    }
    return null;
  }

  private void make(Request request) {
    if (!request.text("kind").equals(kind)) {
      throw new Unsupported("there is no kind " + request.text("kind"));
    }
    String outer = request.text("in");
    Container parent = outer == null ? desktop.stage().root() : named(outer).content().panel();
    int at = outer == null ? TOP_LEVEL_AT : NESTED_AT;
    DesktopView view = desktop.events().compute(() -> makeView.apply(parent, new Point(at, at)));
    views.put(request.text("as"), view);
    view.setSize(request.wholeArg(0), request.wholeArg(1));
    view.fill(request);
  }

  private void play(Request request) {
    if (request.op().equals("press") && !desktop.isHolding(request.text("button"))) {
      views.values().forEach(DesktopView::forgetPress);
    }
    DesktopView first = views.values().stream().findFirst().orElse(null);
    desktop.play(request, first == null ? null : first.keyTaker());
  }

  private DesktopView named(String name) {
    return Objects.requireNonNull(views.get(name), () -> "no view is named " + name);
  }
}
