//go:build v2

package main

import (
	"charm.land/bubbles/v2/viewport"
	"charm.land/lipgloss/v2"
)

type model = viewport.Model

func sized(width, height int, hasBorder bool) *model {
	made := viewport.New(viewport.WithWidth(width), viewport.WithHeight(height))
	if hasBorder {
		made.Style = lipgloss.NewStyle().Border(lipgloss.NormalBorder())
	}
	return &made
}

func pageDown(m *model)          { m.PageDown() }
func lineDown(m *model)          { m.ScrollDown(1) }
func setHeight(m *model, to int) { m.SetHeight(to) }
func yOffset(m *model) int       { return m.YOffset() }
