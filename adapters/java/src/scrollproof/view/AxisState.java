package scrollproof.view;

import java.awt.Rectangle;
import java.util.LinkedHashMap;
import java.util.Map;

/** One axis of a view. The track is null if no bar shows, and the thumb if none is drawn. */
public record AxisState(int offset, int maxOffset, Rectangle track, Rectangle thumb) {
  Map<String, Object> barJson() {
    if (track == null) {
      return null;
    }
    Map<String, Object> bar = new LinkedHashMap<>();
    bar.put("track", Shapes.toJson(track));
    bar.put("thumb", Shapes.toJson(thumb));
    return bar;
  }
}
