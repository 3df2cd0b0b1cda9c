package scrollproof.protocol;

/** A path went through something for which the library gave null, such as a bar not shown. */
public final class NullTarget extends RuntimeException {
  private static final long serialVersionUID = 1;

  public NullTarget(String member) {
    super("there is no " + member + " of null");
  }
}
