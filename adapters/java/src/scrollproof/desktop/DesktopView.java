package scrollproof.desktop;

import java.awt.Component;
import scrollproof.protocol.Request;
import scrollproof.view.View;

/** A view made of real widgets. It is made and read on the event thread, and changed off it. */
public interface DesktopView extends View {
  /** Null if the view takes no keys. */
  Component keyTaker();

  /** Null if the view has no content of its own. */
  Content content();

  /** Takes the arguments of `new` that follow the size. */
  default void fill(Request request) {
    setContentSize(request.wholeArg(2), request.wholeArg(3));
  }

  /** Comes before each press, which may miss the content. */
  default void forgetPress() {
    if (content() != null) {
      content().forgetPress();
    }
  }
}
