package scrollproof.lanterna;

import com.googlecode.lanterna.TerminalPosition;
import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.gui2.Direction;
import com.googlecode.lanterna.gui2.ScrollBar;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import scrollproof.objects.Binding;
import scrollproof.objects.Reflection;
import scrollproof.view.Shapes;

/** The kind `lanterna.scrollbar`. */
final class LanternaBinding implements Binding {
  private static final Map<Class<?>, Function<Object, Object>> DECODERS =
      Map.of(
          Direction.class, name -> Direction.valueOf((String) name),
          TerminalSize.class, pair -> new TerminalSize(Shapes.item(pair, 0), Shapes.item(pair, 1)),
          TerminalPosition.class,
              pair -> new TerminalPosition(Shapes.item(pair, 0), Shapes.item(pair, 1)));

  @Override
  public Map<String, Class<?>> kinds() {
    return Map.of("lanterna.scrollbar", ScrollBar.class);
  }

  @Override
  public Function<Object, Object> decoder(Class<?> type) {
    return DECODERS.get(type);
  }

  @Override
  public Object encode(String method, Object value) {
    if (value instanceof TerminalSize size) {
      return List.of(size.getColumns(), size.getRows());
    }
    if (value instanceof TerminalPosition position) {
      return List.of(position.getColumn(), position.getRow());
    }
    return value instanceof Direction direction ? direction.name() : value;
  }

  @Override
  public Supplier<Object> extension(Object target, String method, List<?> args) {
    ScrollBar bar = (ScrollBar) target;
    return switch (method) {
      case "getCells" -> () -> Cells.draw(bar);
      case "setGrowScrollTracker" -> () -> Reflection.call(bar.getRenderer(), method, args.get(0));
      default -> null;
    };
  }
}
