package main

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"
)

const rowHeight = 20

// content is what is scrolled. It notes where Fyne says that it is pressed and hovered.
type content struct {
	widget.BaseWidget
	minSize    fyne.Size
	nested     []fyne.CanvasObject
	pressedAt  *fyne.Position
	hoveredRow *int
}

func newContent(size fyne.Size) *content {
	c := &content{minSize: size}
	c.ExtendBaseWidget(c)
	return c
}

func (c *content) CreateRenderer() fyne.WidgetRenderer { return contentRenderer{c} }

func (c *content) MinSize() fyne.Size { return c.minSize }

func (c *content) MouseDown(event *desktop.MouseEvent) {
	if c.isFilledAt(event.Position) {
		c.pressedAt = &event.Position
	}
}

func (c *content) MouseUp(*desktop.MouseEvent) {}

func (c *content) MouseIn(event *desktop.MouseEvent) { c.MouseMoved(event) }

func (c *content) MouseMoved(event *desktop.MouseEvent) {
	c.hoveredRow = nil
	if row := int(event.Position.Y / rowHeight); c.isFilledAt(event.Position) {
		c.hoveredRow = &row
	}
}

func (c *content) MouseOut() { c.hoveredRow = nil }

// isFilledAt is false in the blank part of content that a Scroll has stretched to its own size.
func (c *content) isFilledAt(at fyne.Position) bool {
	return at.X < c.minSize.Width && at.Y < c.minSize.Height
}

type contentRenderer struct{ content *content }

func (r contentRenderer) Objects() []fyne.CanvasObject { return r.content.nested }
func (r contentRenderer) MinSize() fyne.Size           { return r.content.minSize }
func (contentRenderer) Layout(fyne.Size)               {}
func (contentRenderer) Refresh()                       {}
func (contentRenderer) Destroy()                       {}
