scrollproofClauses: 1
family: TIS-3D serial port
source: The API page of TIS-3D's SerialInterface
clauses:
  write:
    strength: required
    rule: A write sets the bar and never fails; what cannot be taken is dropped silently.
  peek:
    strength: required
    rule: peek does not consume the value; skip finishes the read.
  sixteen-bits:
    strength: required
    rule: A value that is read fits in 16 bits.
  passive:
    strength: required
    rule: "A port does nothing by itself: only its module's poll moves a value."
  uncoupled:
    strength: required
    rule: Reading and writing do not block each other.
  cancel:
    strength: required
    rule: A port may cancel a transfer between ticks, or change the value on offer.
  reset:
    strength: required
    rule: Shutting the module down resets the port.
  save:
    strength: required
    rule: A port's state can be written to a tag, and a new module restores it from there.
