package scrollproof.desktop;

import java.awt.Point;
import java.awt.Robot;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import scrollproof.protocol.Unsupported;

/** Real pointer, wheel and key input, through the window system. */
final class Hands {
  private static final Map<String, Integer> BUTTONS =
      Map.of(
          "left", InputEvent.BUTTON1_DOWN_MASK,
          "middle", InputEvent.BUTTON2_DOWN_MASK,
          "right", InputEvent.BUTTON3_DOWN_MASK);

  private static final Map<String, Integer> KEYS =
      Map.of(
          "ArrowUp", KeyEvent.VK_UP,
          "ArrowDown", KeyEvent.VK_DOWN,
          "ArrowLeft", KeyEvent.VK_LEFT,
          "ArrowRight", KeyEvent.VK_RIGHT,
          "PageUp", KeyEvent.VK_PAGE_UP,
          "PageDown", KeyEvent.VK_PAGE_DOWN,
          "Home", KeyEvent.VK_HOME,
          "End", KeyEvent.VK_END,
          "Enter", KeyEvent.VK_ENTER,
          "Escape", KeyEvent.VK_ESCAPE);

  private final Robot robot;
  private final Set<String> held = new HashSet<>();

  Hands(Robot robot) {
    this.robot = robot;
  }

  void move(Point to) {
    robot.mouseMove(to.x, to.y);
  }

  boolean isHolding(String button) {
    return held.contains(button);
  }

  void press(String button) {
    if (held.add(button)) {
      robot.mousePress(BUTTONS.get(button));
    }
  }

  void release(String button) {
    if (held.remove(button)) {
      robot.mouseRelease(BUTTONS.get(button));
    }
  }

  void releaseAll() {
    List.copyOf(held).forEach(this::release);
  }

  void wheel(int notches, boolean shift) {
    if (shift) {
      robot.keyPress(KeyEvent.VK_SHIFT);
    }
    robot.mouseWheel(notches);
    if (shift) {
      robot.keyRelease(KeyEvent.VK_SHIFT);
    }
  }

  void type(String key) {
    // The codes of these keys are their upper-case characters.
    boolean isCharacter = key.matches("[a-z0-9 ]");
    if (!isCharacter && !KEYS.containsKey(key)) {
      throw new Unsupported("the adapter has no key " + key);
    }
    int code = isCharacter ? Character.toUpperCase(key.charAt(0)) : KEYS.get(key);
    robot.keyPress(code);
    robot.keyRelease(code);
  }
}
