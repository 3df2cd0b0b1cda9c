package main

import (
	"charm.land/bubbles/v2/viewport"
	tea "charm.land/bubbletea/v2"
	"charm.land/lipgloss/v2"
)

// A view is a viewport of bubbles v2 with a border. _v1/model.go is this file for earlier versions.
type view struct{ viewport.Model }

var keys = map[string]rune{
	"ArrowUp": tea.KeyUp, "ArrowDown": tea.KeyDown, "ArrowLeft": tea.KeyLeft, "ArrowRight": tea.KeyRight,
	"PageUp": tea.KeyPgUp, "PageDown": tea.KeyPgDown, "Home": tea.KeyHome, "End": tea.KeyEnd,
}

func moreCapabilities() []string { return []string{"horizontal", "clamping"} }

func newView() *view {
	model := viewport.New()
	model.Style = lipgloss.NewStyle().Border(lipgloss.NormalBorder())
	return &view{model}
}

func (v *view) resize(width, height int) {
	v.SetWidth(width)
	v.SetHeight(height)
}

func (v *view) offset() point { return point{v.XOffset(), v.YOffset()} }

func (v *view) setOffset(x, y int) {
	v.SetXOffset(x)
	v.SetYOffset(y)
}

func (v *view) goFar(far int) { v.setOffset(far, far) }

// inner is the rectangle within the border, from the view's corner.
func (v *view) inner() [4]int {
	width, height := v.Style.GetFrameSize()
	return [4]int{v.Style.GetBorderLeftSize(), v.Style.GetBorderTopSize(), v.Width() - width, v.Height() - height}
}

func (v *view) press(code rune) {
	v.Model, _ = v.Update(tea.KeyPressMsg{Code: code})
}

func (v *view) wheel(at point, isDown, shift bool) {
	message := tea.MouseWheelMsg{X: at[0], Y: at[1], Button: tea.MouseWheelUp}
	if isDown {
		message.Button = tea.MouseWheelDown
	}
	if shift {
		message.Mod = tea.ModShift
	}
	v.Model, _ = v.Update(message)
}
