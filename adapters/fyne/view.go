package main

import (
	"math"
	"reflect"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/test"
)

var (
	viewAt   = fyne.NewPos(20, 20)
	nestedAt = fyne.NewPos(10, 10)
)

// A view is one container.Scroll with its default settings.
type view struct {
	scroll  *container.Scroll
	content *content
	outer   *view
	changes int
}

func newView(size, contentSize fyne.Size) *view {
	v := &view{content: newContent(contentSize)}
	v.scroll = container.NewScroll(v.content)
	v.scroll.OnScrolled = func(fyne.Position) { v.changes++ }
	v.scroll.Move(viewAt)
	v.scroll.Resize(size)
	return v
}

func (v *view) nest(inner *view) {
	inner.outer = v
	inner.scroll.Move(nestedAt)
	v.content.nested = append(v.content.nested, inner.scroll)
}

func (v *view) setContentSize(size fyne.Size) {
	v.content.minSize = size
	v.scroll.Refresh()
}

func (v *view) replaceContent(size fyne.Size) {
	fresh := newContent(size)
	fresh.nested = v.content.nested
	v.content, v.scroll.Content = fresh, fresh
	v.scroll.Refresh()
}

func (v *view) scrollTo(offset fyne.Position) {
	if scroll, has := any(v.scroll).(interface{ ScrollToOffset(fyne.Position) }); has {
		scroll.ScrollToOffset(offset)
		return
	}
	// The way before Fyne 2.6.
	v.scroll.Offset = offset
	v.scroll.Refresh()
}

func (v *view) setVisible(isVisible bool) {
	if isVisible {
		v.scroll.Show()
	} else {
		v.scroll.Hide()
	}
}

func (v *view) corner() fyne.Position {
	if v.outer == nil {
		return v.scroll.Position()
	}
	return v.outer.contentCorner().Add(v.scroll.Position())
}

func (v *view) contentCorner() fyne.Position {
	return v.corner().Add(v.content.Position())
}

func (v *view) state() object {
	hidden := v.content.Size().Subtract(v.scroll.Size()).Max(fyne.Size{})
	state := object{
		"offset":        point(v.scroll.Offset),
		"maxOffset":     numbers(hidden.Width, hidden.Height),
		"viewport":      rectangle(v.corner(), v.scroll.Size()),
		"horizontal":    nil,
		"vertical":      nil,
		"contentOrigin": point(v.contentCorner()),
		"pressedAt":     nil,
		"hoveredRow":    v.content.hoveredRow,
		"changes":       v.changes,
	}
	if at := v.content.pressedAt; at != nil {
		state["pressedAt"] = point(*at)
	}
	for _, area := range partsNamed("scrollBarArea", v.scroll) {
		corner := v.corner().Add(area.Position())
		bar := object{"track": rectangle(corner, area.Size()), "thumb": nil}
		for _, thumb := range partsNamed("scrollBar", area) {
			bar["thumb"] = rectangle(corner.Add(thumb.Position()), thumb.Size())
		}
		state[axisOf(area)] = bar
	}
	return state
}

// partsNamed gives the visible widgets of a private type that the renderer of parent draws.
func partsNamed(typeName string, parent fyne.Widget) (parts []fyne.Widget) {
	for _, each := range test.WidgetRenderer(parent).Objects() {
		part, isWidget := each.(fyne.Widget)
		if isWidget && part.Visible() && reflect.TypeOf(part).Elem().Name() == typeName {
			parts = append(parts, part)
		}
	}
	return parts
}

func axisOf(area fyne.Widget) string {
	if reflect.ValueOf(area).Elem().FieldByName("orientation").Int() == 0 {
		return "vertical"
	}
	return "horizontal"
}

func point(at fyne.Position) []any { return numbers(at.X, at.Y) }

func rectangle(corner fyne.Position, size fyne.Size) []any {
	return numbers(corner.X, corner.Y, size.Width, size.Height)
}

// numbers writes what JSON cannot hold as the protocol does.
func numbers(values ...float32) []any {
	written := make([]any, len(values))
	for index, value := range values {
		switch wide := float64(value); {
		case math.IsNaN(wide):
			written[index] = "NaN"
		case math.IsInf(wide, 1):
			written[index] = "Infinity"
		case math.IsInf(wide, -1):
			written[index] = "-Infinity"
		default:
			written[index] = wide
		}
	}
	return written
}
