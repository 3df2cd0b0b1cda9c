package scrollproof.desktop;

import java.awt.Component;
import scrollproof.view.View;

/** A view made of real widgets. It is made and read on the event thread, and changed off it. */
public interface DesktopView extends View {
  /** Null if the view takes no keys. */
  Component keyTaker();

  /** Null if the view has no content of its own. */
  Content content();
}
