package main

import "math"

type point [2]int

// corner is where the application prints the view. A viewport does not know its place.
var corner = point{2, 1}

func (v *view) setSize(width, height int) error {
	return inLibrary(func() { v.resize(width, height) })
}

func (v *view) setContentSize(width, height int) error {
	text, err := content(width, height)
	if err != nil {
		return err
	}
	return inLibrary(func() { v.SetContent(text) })
}

func (v *view) scrollTo(x, y int) error {
	return inLibrary(func() { v.setOffset(x, y) })
}

func (v *view) progress() [2]any {
	across := 0.0
	if sideways, has := any(v).(interface{ HorizontalScrollPercent() float64 }); has {
		across = sideways.HorizontalScrollPercent()
	}
	return [2]any{number(across), number(v.ScrollPercent())}
}

// number writes NaN, which JSON cannot hold, as the protocol does.
func number(value float64) any {
	if math.IsNaN(value) {
		return "NaN"
	}
	return value
}

func (v *view) state() (map[string]any, error) {
	var drawn string
	var offset, maxOffset point
	var inner [4]int
	var progress [2]any
	if err := inLibrary(func() {
		drawn, offset, inner = v.View(), v.offset(), v.inner()
		progress = v.progress()
		// The largest offset has no getter, so a copy is sent as far as it goes.
		probe := *v
		probe.goFar(math.MaxInt32)
		maxOffset = probe.offset()
	}); err != nil {
		return nil, err
	}
	at, cell, found := firstCell(drawn)
	if !found {
		// Nothing of the content shows, so only the offset can say where it is.
		at, cell = point{inner[0], inner[1]}, offset
	}
	return map[string]any{
		"offset":        offset,
		"maxOffset":     maxOffset,
		"viewport":      [4]int{corner[0] + inner[0], corner[1] + inner[1], inner[2], inner[3]},
		"progress":      progress,
		"horizontal":    nil,
		"vertical":      nil,
		"contentOrigin": point{corner[0] + at[0] - cell[0], corner[1] + at[1] - cell[1]},
	}, nil
}
