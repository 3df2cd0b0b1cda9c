package scrollproof.view;

import java.awt.Rectangle;
import scrollproof.protocol.Request;
import scrollproof.protocol.Unsupported;

/** The kind `view`. The methods with a default are each behind a capability. */
public interface View {
  void setSize(int width, int height);

  void setContentSize(int width, int height);

  void scrollTo(int x, int y);

  ViewState state();

  default void setBarPolicy(String horizontal, String vertical) {
    throw new Unsupported("the library has no bar policy that can be set for each axis");
  }

  default void scrollToEnd(boolean isVertical) {
    throw new Unsupported("the library has no call that scrolls to the end");
  }

  default void replaceContent(int width, int height) {
    throw new Unsupported("the view has no content of its own");
  }

  default void translate(int dx, int dy) {
    throw new Unsupported("the view is in no window");
  }

  default void setVisible(boolean isVisible) {
    throw new Unsupported("the view is in no window");
  }

  default void reveal(Rectangle area) {
    throw new Unsupported("the library has no call that shows a rectangle");
  }

  default void requireNearest(String align) {
    if (!align.equals("nearest")) {
      throw new Unsupported("the library takes no alignment");
    }
  }

  default void call(Request request) {
    switch (request.text("method")) {
      case "setSize" -> setSize(request.wholeArg(0), request.wholeArg(1));
      case "setContentSize" -> setContentSize(request.wholeArg(0), request.wholeArg(1));
      case "scrollTo" -> scrollTo(request.wholeArg(0), request.wholeArg(1));
      case "setBarPolicy" -> setBarPolicy(request.textArg(0), request.textArg(1));
      case "scrollToEnd" -> scrollToEnd(request.textArg(0).equals("vertical"));
      case "replaceContent" -> replaceContent(request.wholeArg(0), request.wholeArg(1));
      case "translate" -> translate(request.wholeArg(0), request.wholeArg(1));
      case "setVisible" -> setVisible((Boolean) request.args().get(0));
      case "reveal" -> {
        requireNearest(request.textArg(4));
        reveal(
            new Rectangle(
                request.wholeArg(0), request.wholeArg(1),
                request.wholeArg(2), request.wholeArg(3)));
      }
      default -> throw new Unsupported("a view has no " + request.text("method"));
    }
  }
}
