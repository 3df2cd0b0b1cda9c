// Shows the bugs of pairs/fyne.yaml in Fyne alone. Each line is a pair's id and what was seen.
package main

import (
	"fmt"
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/test"
)

func block(height float32) *canvas.Rectangle {
	made := canvas.NewRectangle(color.Black)
	made.SetMinSize(fyne.NewSize(100, height))
	return made
}

func scrolled(content fyne.CanvasObject) *container.Scroll {
	scroll := container.NewScroll(content)
	scroll.Resize(fyne.NewSize(200, 150))
	return scroll
}

func barsVanish() string {
	scroll := scrolled(block(900))
	before := len(test.WidgetRenderer(scroll).Objects())
	scroll.Content = block(900)
	scroll.Refresh()
	return fmt.Sprintf("it drew %d parts, and now draws %d", before, len(test.WidgetRenderer(scroll).Objects()))
}

func bottomIsStale() string {
	rows := container.NewVBox(block(900))
	scroll := scrolled(rows)
	rows.Add(block(300))
	scroll.ScrollToBottom()
	return fmt.Sprintf("the offset is %v of %v", scroll.Offset.Y, rows.MinSize().Height-150)
}

func eventWithoutChange() string {
	scroll, calls := scrolled(block(900)), 0
	scroll.OnScrolled = func(fyne.Position) { calls++ }
	scroll.Scrolled(&fyne.ScrollEvent{Scrolled: fyne.NewDelta(0, 10)})
	return fmt.Sprintf("a turn up at the top makes %d calls", calls)
}

func main() {
	test.NewApp()
	fmt.Println("fyne-bars-vanish-with-new-content:", barsVanish())
	fmt.Println("fyne-bottom-is-stale:", bottomIsStale())
	fmt.Println("fyne-event-without-change:", eventWithoutChange())
}
