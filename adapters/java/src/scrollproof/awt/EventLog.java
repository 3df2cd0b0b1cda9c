package scrollproof.awt;

import java.awt.event.AdjustmentEvent;
import java.awt.event.AdjustmentListener;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import scrollproof.objects.Reflection;

/** The kind `awt.listener`. */
final class EventLog implements AdjustmentListener {
  private static final Map<Integer, String> TYPES =
      Map.of(
          AdjustmentEvent.UNIT_INCREMENT, "UNIT_INCREMENT",
          AdjustmentEvent.UNIT_DECREMENT, "UNIT_DECREMENT",
          AdjustmentEvent.BLOCK_INCREMENT, "BLOCK_INCREMENT",
          AdjustmentEvent.BLOCK_DECREMENT, "BLOCK_DECREMENT",
          AdjustmentEvent.TRACK, "TRACK");

  @SuppressWarnings("deprecation")
  private static final Map<Integer, String> LEGACY_TYPES =
      Map.of(
          java.awt.Event.SCROLL_LINE_UP, "SCROLL_LINE_UP",
          java.awt.Event.SCROLL_LINE_DOWN, "SCROLL_LINE_DOWN",
          java.awt.Event.SCROLL_PAGE_UP, "SCROLL_PAGE_UP",
          java.awt.Event.SCROLL_PAGE_DOWN, "SCROLL_PAGE_DOWN",
          java.awt.Event.SCROLL_ABSOLUTE, "SCROLL_ABSOLUTE",
          java.awt.Event.SCROLL_END, "SCROLL_END");

  private final List<AdjustmentEvent> heard = new ArrayList<>();

  @Override
  public void adjustmentValueChanged(AdjustmentEvent event) {
    heard.add(event);
  }

  void clear() {
    heard.clear();
  }

  int getCount() {
    return heard.size();
  }

  List<Map<String, Object>> getEvents() {
    return heard.stream().map(EventLog::summarise).toList();
  }

  Map<String, Object> getLast() {
    return heard.isEmpty() ? null : summarise(heard.get(heard.size() - 1));
  }

  List<String> getTypes() {
    return heard.stream().map(EventLog::typeOf).toList();
  }

  List<String> getLegacyTypes() {
    return heard.stream().map(EventLog::legacyTypeOf).toList();
  }

  private static Map<String, Object> summarise(AdjustmentEvent event) {
    return Map.of(
        "type", typeOf(event), "value", event.getValue(), "adjusting", event.getValueIsAdjusting());
  }

  /** The X11 peer can send a type that has no name. */
  private static String typeOf(AdjustmentEvent event) {
    int type = event.getAdjustmentType();
    return TYPES.getOrDefault(type, String.valueOf(type));
  }

  /** What the toolkit itself would hand to a JDK 1.0 `handleEvent`. */
  private static String legacyTypeOf(AdjustmentEvent event) {
    Object old = Reflection.call(event, "convertToOld");
    return old == null ? "none" : LEGACY_TYPES.get((Integer) Reflection.get(old, "id"));
  }
}
