package scrollproof.protocol;

import java.util.Map;

/** A library behind the protocol. */
public interface Subject {
  /** The handshake, without `protocol`. */
  Map<String, Object> hello();

  /** The value of the reply to any other request, once the library has settled. */
  Object answer(Request request);
}
