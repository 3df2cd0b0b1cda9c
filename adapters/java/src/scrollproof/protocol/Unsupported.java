package scrollproof.protocol;

/** The subject cannot do what was asked. */
public final class Unsupported extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Unsupported(String why) {
    super(why);
  }
}
