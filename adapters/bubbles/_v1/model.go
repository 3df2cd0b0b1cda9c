package main

import (
	"reflect"

	"github.com/charmbracelet/bubbles/viewport"
	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/lipgloss"
)

// A view is a viewport of bubbles v0.9.0 to v1. What only some of those have is found as it runs.
type view struct {
	viewport.Model
	border int
}

type scrollsSideways interface {
	SetXOffset(int)
	SetHorizontalStep(int)
}

type clamps interface{ SetYOffset(int) }

// horizontalStep is v2's default. Before v2 it is 0, which turns sideways input off.
const horizontalStep = 6

var keys = map[string]tea.KeyType{
	"ArrowUp": tea.KeyUp, "ArrowDown": tea.KeyDown, "ArrowLeft": tea.KeyLeft, "ArrowRight": tea.KeyRight,
	"PageUp": tea.KeyPgUp, "PageDown": tea.KeyPgDown, "Home": tea.KeyHome, "End": tea.KeyEnd,
}

func moreCapabilities() (names []string) {
	if _, has := any(&view{}).(scrollsSideways); has {
		names = append(names, "horizontal")
	}
	if _, has := any(&view{}).(clamps); has {
		names = append(names, "clamping")
	}
	return names
}

// setField does nothing in a version that lacks the field.
func setField(owner any, name string, value any) {
	if field := reflect.ValueOf(owner).Elem().FieldByName(name); field.IsValid() {
		field.Set(reflect.ValueOf(value).Convert(field.Type()))
	}
}

func newView() *view {
	const side = 5
	made := &view{Model: viewport.Model{Width: side, Height: side}}
	bordered := made.Model
	setField(&bordered, "Style", lipgloss.NewStyle().Border(lipgloss.NormalBorder()))
	// Before v0.14.0 a border is drawn outside the viewport's size, and is no part of it.
	if drawn := bordered.View(); drawn != made.View() && lipgloss.Height(drawn) == side {
		made.Model, made.border = bordered, 1
	}
	if sideways, has := any(made).(scrollsSideways); has {
		sideways.SetHorizontalStep(horizontalStep)
	}
	return made
}

func (v *view) resize(width, height int) { v.Width, v.Height = width, height }

func (v *view) offset() point {
	if x := reflect.ValueOf(v.Model).FieldByName("xOffset"); x.IsValid() {
		return point{int(x.Int()), v.YOffset}
	}
	return point{0, v.YOffset}
}

func (v *view) setOffset(x, y int) {
	if sideways, has := any(v).(scrollsSideways); has {
		sideways.SetXOffset(x)
	}
	if clamping, has := any(v).(clamps); has {
		clamping.SetYOffset(y)
	} else {
		v.YOffset = y
	}
}

func (v *view) goFar(far int) {
	if _, has := any(v).(clamps); has {
		v.setOffset(far, far)
	} else {
		v.GotoBottom()
	}
}

// inner is the rectangle within the border, from the view's corner.
func (v *view) inner() [4]int {
	return [4]int{v.border, v.border, v.Width - 2*v.border, v.Height - 2*v.border}
}

func (v *view) press(code tea.KeyType) {
	v.Model, _ = v.Update(tea.KeyMsg{Type: code})
}

func (v *view) wheel(at point, isDown, shift bool) {
	// From v0.17.0 the viewport reads the button, which has X11's number, and not the type.
	message, button := tea.MouseMsg{X: at[0], Y: at[1], Type: tea.MouseWheelUp}, 4
	if isDown {
		message.Type, button = tea.MouseWheelDown, 5
	}
	setField(&message, "Button", button)
	setField(&message, "Shift", shift)
	v.Model, _ = v.Update(message)
}
