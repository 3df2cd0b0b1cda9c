package main

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/internal/driver"
)

// As in Fyne's desktop driver on Linux and Windows.
const pixelsANotch = 25

// A mouse stands in for the desktop driver, which needs cgo and OpenGL. It hands each event to the
// widget that Fyne's hit test finds.
type mouse struct {
	root       fyne.CanvasObject
	at         fyne.Position
	hovered    desktop.Hoverable
	tapped     fyne.Tappable
	grabbed    fyne.Draggable
	isDragging bool
}

// under finds the topmost T under the pointer, and the pointer's place in it.
func under[T any](m *mouse) (T, fyne.PointEvent) {
	isT := func(each fyne.CanvasObject) bool {
		_, is := each.(T)
		return is
	}
	hit, at, _ := driver.FindObjectAtPositionMatching(m.at, isT, nil, m.root)
	found, _ := hit.(T)
	return found, fyne.PointEvent{Position: at, AbsolutePosition: m.at}
}

func (m *mouse) move(to fyne.Position) {
	by := fyne.NewDelta(to.X-m.at.X, to.Y-m.at.Y)
	m.at = to
	m.hover()
	if m.grabbed != nil && !by.IsZero() {
		m.isDragging = true
		m.grabbed.Dragged(&fyne.DragEvent{PointEvent: fyne.PointEvent{AbsolutePosition: to}, Dragged: by})
	}
}

func (m *mouse) hover() {
	target, point := under[desktop.Hoverable](m)
	event := &desktop.MouseEvent{PointEvent: point}
	switch {
	case m.isDragging && any(m.hovered) == any(m.grabbed) && target == nil:
		// A dragged widget stays hovered until another takes over.
	case target != m.hovered:
		if m.hovered != nil {
			m.hovered.MouseOut()
		}
		if m.hovered = target; target != nil {
			target.MouseIn(event)
		}
	case target != nil:
		target.MouseMoved(event)
	}
}

func (m *mouse) press(button desktop.MouseButton) {
	target, point := m.clickable()
	if listener, is := target.(desktop.Mouseable); is {
		listener.MouseDown(&desktop.MouseEvent{PointEvent: point, Button: button})
	}
	if button == desktop.MouseButtonPrimary {
		m.tapped, _ = target.(fyne.Tappable)
		m.grabbed, _ = under[fyne.Draggable](m)
	}
}

func (m *mouse) release(button desktop.MouseButton) {
	if button != desktop.MouseButtonPrimary {
		return
	}
	target, point := m.clickable()
	if m.isDragging {
		m.grabbed.DragEnd()
	} else if m.tapped != nil && any(m.tapped) == target {
		m.tapped.Tapped(&point)
	}
	m.tapped, m.grabbed, m.isDragging = nil, nil, false
}

// clickable finds the topmost widget that takes a click in either of Fyne's ways.
func (m *mouse) clickable() (any, fyne.PointEvent) {
	takesClick := func(each fyne.CanvasObject) bool {
		switch each.(type) {
		case fyne.Tappable, desktop.Mouseable:
			return true
		}
		return false
	}
	hit, at, _ := driver.FindObjectAtPositionMatching(m.at, takesClick, nil, m.root)
	return hit, fyne.PointEvent{Position: at, AbsolutePosition: m.at}
}

func (m *mouse) wheel(notches float32, shift bool) {
	turn := fyne.NewDelta(0, -notches*pixelsANotch)
	if shift {
		turn.DX, turn.DY = turn.DY, 0
	}
	if target, point := under[fyne.Scrollable](m); target != nil {
		target.Scrolled(&fyne.ScrollEvent{PointEvent: point, Scrolled: turn})
	}
}
