package scrollproof.view;

import java.awt.Rectangle;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The property `state`. `extras` holds the fields that only some capabilities promise. */
public record ViewState(
    Rectangle viewport, AxisState horizontal, AxisState vertical, Map<String, Object> extras) {
  public Map<String, Object> toJson() {
    Map<String, Object> state = new LinkedHashMap<>(extras);
    state.put("offset", List.of(horizontal.offset(), vertical.offset()));
    state.put("maxOffset", List.of(horizontal.maxOffset(), vertical.maxOffset()));
    state.put("viewport", Shapes.toJson(viewport));
    state.put("horizontal", horizontal.barJson());
    state.put("vertical", vertical.barJson());
    return state;
  }
}
