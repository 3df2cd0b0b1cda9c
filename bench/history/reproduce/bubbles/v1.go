//go:build !v2

package main

import (
	"reflect"

	"github.com/charmbracelet/bubbles/viewport"
	"github.com/charmbracelet/lipgloss"
)

type model = viewport.Model

func sized(width, height int, hasBorder bool) *model {
	made := &model{Width: width, Height: height}
	if style := reflect.ValueOf(made).Elem().FieldByName("Style"); hasBorder && style.IsValid() {
		style.Set(reflect.ValueOf(lipgloss.NewStyle().Border(lipgloss.NormalBorder())))
	}
	return made
}

func pageDown(m *model)          { m.ViewDown() }
func lineDown(m *model)          { m.LineDown(1) }
func setHeight(m *model, to int) { m.Height = to }
func yOffset(m *model) int       { return m.YOffset }
