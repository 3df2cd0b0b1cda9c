/** An error that an original toolkit throws. Scenarios match it by `name`. */
export abstract class ToolkitError extends Error {}

export class IllegalArgumentException extends ToolkitError {
  override readonly name = 'IllegalArgumentException';
}

export class IllegalStateException extends ToolkitError {
  override readonly name = 'IllegalStateException';
}

export class NullPointerException extends ToolkitError {
  override readonly name = 'NullPointerException';
}

export class ClassCastException extends ToolkitError {
  override readonly name = 'ClassCastException';
}

export class IndexOutOfBoundsException extends ToolkitError {
  override readonly name = 'IndexOutOfBoundsException';
}

export class AWTError extends ToolkitError {
  override readonly name = 'AWTError';
}

export class EncoderException extends ToolkitError {
  override readonly name = 'EncoderException';
}

export class DecoderException extends ToolkitError {
  override readonly name = 'DecoderException';
}
