scrollproofExpectedFailures: 2
edition: 2
supports: [view, vertical, clamping, proportional, pointer, wheel, wheel-fractions]
failures:
  mine.out-of-bounds:
    clauses: []
    at:
      - 'step 2: v.vertical.maxOffset has the wrong value: 300'
    file: ../scenarios/mine.yaml
  mine.throws:
    clauses: []
    at:
      - 'step 2: threw RangeError'
    file: ../scenarios/mine.yaml
  mine.thumb-length:
    clauses: [view.thumb-proportional]
    at:
      - "step 1: view.thumb-proportional, v: vertically, the thumb is 40 long, but the viewport's share of the track is 15 and the smallest thumb 16"
    file: ../scenarios/mine.yaml
  mine.wrong-value:
    clauses: []
    at:
      - 'step 3: v.offset has the wrong value: [0, 50]'
    file: ../scenarios/mine.yaml
