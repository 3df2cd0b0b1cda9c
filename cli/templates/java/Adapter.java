package conformance;

import static conformance.Protocol.list;
import static conformance.Protocol.map;

/** Pass each request to your library, and read values back. Keep scroll logic out of this file. */
final class Adapter {
  private ToyView view;

  /** Declare only what your library does. What needs more is reported as unsupported. */
  Object info() {
    return map("protocol", 1, "name", "my-toolkit", "version", "0.0.0", "kinds", list("view"),
        "capabilities",
        list("vertical", "clamping", "proportional", "pointer", "wheel", "wheel-fractions"),
        "metrics", map("unit", "pixel", "tolerance", 1, "minThumb", ToyView.MIN_THUMB));
  }

  Object perform(Protocol.Request r) throws Exception {
    if (r.is("reset")) {
      view = new ToyView();
    } else if (r.is("new")) {
      view.resize(r.arg(0), r.arg(1), r.arg(3));
    } else if (r.is("setSize")) {
      view.resize(r.arg(0), r.arg(1), view.contentHeight());
    } else if (r.is("setContentSize")) {
      view.resize(view.width(), view.height(), r.arg(1));
    } else if (r.is("scrollTo")) {
      view.scrollTo(r.arg(1));
    } else if (r.is("move")) {
      view.mouseMove(r.y());
    } else if (r.is("press")) {
      view.mouseDown(r.text("button"), r.x(), r.y());
    } else if (r.is("release")) {
      view.mouseUp(r.text("button"));
    } else if (r.is("wheel")) {
      view.wheel(r.x(), r.y(), r.number("notches"));
    } else if (r.is("get")) {
      return state();
    } else if (!r.is("tick")) { // On "tick", advance your clock by 50 ms times r.number("frames").
      return Protocol.UNSUPPORTED;
    }
    return null;
  }

  /** Rectangles are [x, y, width, height]. The track has no arrows. */
  private Object state() {
    double barWidth = Math.min(ToyView.BAR_WIDTH, view.width());
    double barX = view.width() - barWidth;
    return map(
        "offset", list(0, view.offset()),
        "maxOffset", list(0, view.maxOffset()),
        "viewport", list(0, 0, barX, view.height()),
        "horizontal", null,
        "vertical", map(
            "track", list(barX, 0, barWidth, view.height()),
            "thumb", list(barX, view.thumbTop(), barWidth, view.thumbLength())));
  }
}
