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
      Map.ofEntries(
          Map.entry("ArrowUp", KeyEvent.VK_UP),
          Map.entry("ArrowDown", KeyEvent.VK_DOWN),
          Map.entry("ArrowLeft", KeyEvent.VK_LEFT),
          Map.entry("ArrowRight", KeyEvent.VK_RIGHT),
          Map.entry("PageUp", KeyEvent.VK_PAGE_UP),
          Map.entry("PageDown", KeyEvent.VK_PAGE_DOWN),
          Map.entry("Home", KeyEvent.VK_HOME),
          Map.entry("End", KeyEvent.VK_END),
          Map.entry("Enter", KeyEvent.VK_ENTER),
          Map.entry("Escape", KeyEvent.VK_ESCAPE),
          Map.entry("Tab", KeyEvent.VK_TAB));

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
    robot.mousePress(BUTTONS.get(button));
    held.add(button);
  }

  void release(String button) {
    robot.mouseRelease(BUTTONS.get(button));
    held.remove(button);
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
