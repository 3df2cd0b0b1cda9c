package scrollproof.view;

import scrollproof.protocol.Request;
import scrollproof.protocol.Unsupported;

/** The kind `view`. */
public interface View {
  void setSize(int width, int height);

  void setContentSize(int width, int height);

  void scrollTo(int x, int y);

  ViewState state();

  default void call(Request request) {
    switch (request.text("method")) {
      case "setSize" -> setSize(request.wholeArg(0), request.wholeArg(1));
      case "setContentSize" -> setContentSize(request.wholeArg(0), request.wholeArg(1));
      case "scrollTo" -> scrollTo(request.wholeArg(0), request.wholeArg(1));
      default -> throw new Unsupported("a view has no " + request.text("method"));
    }
  }
}
