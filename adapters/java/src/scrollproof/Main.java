package scrollproof;

import scrollproof.awt.AwtSubject;
import scrollproof.awt.AwtViews;
import scrollproof.desktop.Xvfb;
import scrollproof.protocol.Server;
import scrollproof.protocol.Subject;
import scrollproof.springs.SpringSubject;
import scrollproof.swing.SwingViews;

/** Serves the subject that is named as the only argument. */
public final class Main {
  private Main() {}

  public static void main(String[] args) throws Exception {
    if (args.length != 1) {
      System.err.println("Give the name of one subject, such as awt or swing-scrollpane.");
      System.exit(2);
    }
    String name = args[0];
    if (!name.equals("lanterna") && !Boolean.getBoolean("java.awt.headless") && Xvfb.isNeeded()) {
      System.exit(Xvfb.relaunch(Main.class, name));
    }
    Server server = new Server();
    try {
      server.serve(open(name));
    } catch (Exception | Error failure) {
      failure.printStackTrace();
      System.exit(1);
    }
    // The toolkit's threads would keep the process alive.
    System.exit(0);
  }

  private static Subject open(String name) throws ReflectiveOperationException {
    return switch (name) {
      case "awt" -> new AwtSubject();
      case "awt-scrollbar" -> AwtViews.scrollbar();
      case "awt-scrollpane" -> AwtViews.scrollPane();
      case "swing-scrollbar" -> SwingViews.scrollBar();
      case "swing-scrollpane" -> SwingViews.scrollPane();
      case "swing-list" -> SwingViews.list();
      case "swing-springlayout" -> new SpringSubject();
      // Found by name, so that the other subjects compile without Lanterna.
      case "lanterna" ->
          (Subject)
              Class.forName("scrollproof.lanterna.LanternaSubject").getConstructor().newInstance();
      default -> throw new IllegalArgumentException("there is no subject " + name);
    };
  }
}
