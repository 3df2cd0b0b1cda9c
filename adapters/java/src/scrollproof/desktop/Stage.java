package scrollproof.desktop;

import java.awt.Component;
import java.awt.Container;
import java.awt.Frame;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Toolkit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;
import scrollproof.protocol.Unsupported;

/** The window that stands for a scenario's screen. Its corner is the point (0, 0). */
public final class Stage {
  /** Room above and to the left of the window, for points that lie off the scenario's screen. */
  private static final int MARGIN = 768;

  private final EventThread events;
  private final Frame frame;
  private final Container root;
  private final Rectangle display = new Rectangle(Toolkit.getDefaultToolkit().getScreenSize());

  Stage(EventThread events, Supplier<Frame> makeFrame) {
    this.events = events;
    frame = events.read(makeFrame);
    root = frame instanceof JFrame swing ? swing.getContentPane() : frame;
    events.run(this::show);
    events.await("the window to get the focus", () -> events.compute(this::takeFocus));
  }

  private void show() {
    int x = Math.min(MARGIN, display.width / 3);
    int y = Math.min(MARGIN, display.height / 3);
    frame.setUndecorated(true);
    frame.setBounds(x, y, display.width - x, display.height - y);
    root.setLayout(null);
    frame.setVisible(true);
  }

  private boolean takeFocus() {
    if (!frame.isFocused()) {
      frame.toFront();
      frame.requestFocus();
    }
    return frame.isFocused();
  }

  /** Holds the widgets that have no parent in the scenario. */
  public Container root() {
    return root;
  }

  /** The rectangle is in the component's own coordinates, and the result in the scenario's. */
  public Rectangle locate(Component component, Rectangle area) {
    // On X11 the location of a pane's child leaves out the border, so locations do not add up.
    boolean isNested = component.getParent() != root && root.isAncestorOf(component);
    Point corner = isNested ? cornerOnScreen(component) : component.getLocation();
    return new Rectangle(corner.x + area.x, corner.y + area.y, area.width, area.height);
  }

  public Rectangle locate(Component component) {
    return locate(component, new Rectangle(component.getSize()));
  }

  /** Refuses a place where the window's edge would keep the pointer from the component. */
  public void translate(Component component, int dx, int dy) {
    Point to = new Point(component.getX() + dx, component.getY() + dy);
    if (component.getParent() == root && (to.x < 0 || to.y < 0)) {
      throw new Unsupported("the window does not reach to (" + to.x + ", " + to.y + ")");
    }
    component.setLocation(to);
  }

  Point cornerOnScreen(Component component) {
    if (!component.isShowing()) {
      return SwingUtilities.convertPoint(component, 0, 0, root);
    }
    Point corner = component.getLocationOnScreen();
    Point origin = root.getLocationOnScreen();
    return new Point(corner.x - origin.x, corner.y - origin.y);
  }

  Point toDisplay(int x, int y) {
    Point origin = events.read(root::getLocationOnScreen);
    if (!display.contains((double) origin.x + x, (double) origin.y + y)) {
      throw new Unsupported("the pointer cannot reach (" + x + ", " + y + ") on this display");
    }
    return new Point(origin.x + x, origin.y + y);
  }

  /** Gives the focus to the component, unless another widget of the scenario has it. */
  void offerFocus(Component component) {
    BooleanSupplier isTaken =
        () -> root.isAncestorOf(frame.getFocusOwner()) || !component.isShowing()
            || !component.isEnabled();
    if (!events.read(isTaken::getAsBoolean)) {
      events.run(component::requestFocus);
      events.await("the focus", () -> events.compute(isTaken::getAsBoolean));
    }
  }

  void clear() {
    events.run(
        () -> {
          // Or else the focus would hop from widget to widget as they go.
          KeyboardFocusManager.getCurrentKeyboardFocusManager().clearGlobalFocusOwner();
          root.removeAll();
        });
  }
}
