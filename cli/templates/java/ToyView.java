package conformance;

/** A stand-in for your library: a vertical scroll view. Delete it when yours is in. */
final class ToyView {
  static final double BAR_WIDTH = 12;
  static final double MIN_THUMB = 16;
  private static final double WHEEL_STEP = 30;

  private double width;
  private double height;
  private double contentHeight;
  private double offset;
  private boolean isGrabbed;
  private double grabY;
  private double grabOffset;

  double width() {
    return width;
  }

  double height() {
    return height;
  }

  double contentHeight() {
    return contentHeight;
  }

  double offset() {
    return offset;
  }

  double maxOffset() {
    return Math.max(0, contentHeight - height);
  }

  double thumbLength() {
    double share = height / Math.max(1, Math.max(height, contentHeight));
    return Math.min(height, Math.max(MIN_THUMB, height * share));
  }

  double thumbTop() {
    return maxOffset() == 0 ? 0 : (height - thumbLength()) * offset / maxOffset();
  }

  void resize(double newWidth, double newHeight, double newContentHeight) {
    width = newWidth;
    height = newHeight;
    contentHeight = newContentHeight;
    scrollTo(offset);
  }

  void scrollTo(double wanted) {
    offset = Math.max(0, Math.min(maxOffset(), wanted));
  }

  void mouseDown(String button, double x, double y) {
    if (!button.equals("left") || !contains(x, y) || x < width - BAR_WIDTH) {
      return;
    }
    if (y < thumbTop()) {
      scrollTo(offset - height);
    } else if (y >= thumbTop() + thumbLength()) {
      scrollTo(offset + height);
    } else {
      isGrabbed = true;
      grabY = y;
      grabOffset = offset;
    }
  }

  void mouseMove(double y) {
    double free = height - thumbLength();
    if (isGrabbed && free > 0) {
      scrollTo(grabOffset + (y - grabY) * maxOffset() / free);
    }
  }

  void mouseUp(String button) {
    if (button.equals("left")) {
      isGrabbed = false;
    }
  }

  void wheel(double x, double y, double notches) {
    if (contains(x, y)) {
      scrollTo(offset + notches * WHEEL_STEP);
    }
  }

  private boolean contains(double x, double y) {
    return x >= 0 && x < width && y >= 0 && y < height;
  }
}
