package main

import "math"

// The toy's measures.
const (
	BarWidth  = 12
	MinThumb  = 16
	wheelStep = 30
)

// ToyView stands in for your library: a vertical scroll view. Delete it when yours is in.
type ToyView struct {
	Width, Height, ContentHeight, Offset float64
	isGrabbed                            bool
	grabY, grabOffset                    float64
}

func (v *ToyView) MaxOffset() float64 {
	return math.Max(0, v.ContentHeight-v.Height)
}

func (v *ToyView) ThumbLength() float64 {
	share := v.Height / math.Max(1, math.Max(v.Height, v.ContentHeight))
	return math.Min(v.Height, math.Max(MinThumb, v.Height*share))
}

func (v *ToyView) ThumbTop() float64 {
	if v.MaxOffset() == 0 {
		return 0
	}
	return (v.Height - v.ThumbLength()) * v.Offset / v.MaxOffset()
}

func (v *ToyView) Resize(width, height, contentHeight float64) {
	v.Width, v.Height, v.ContentHeight = width, height, contentHeight
	v.ScrollTo(v.Offset)
}

func (v *ToyView) ScrollTo(offset float64) {
	v.Offset = math.Max(0, math.Min(v.MaxOffset(), offset))
}

func (v *ToyView) MouseDown(button string, x, y float64) {
	switch {
	case button != "left" || !v.contains(x, y) || x < v.Width-BarWidth:
	case y < v.ThumbTop():
		v.ScrollTo(v.Offset - v.Height)
	case y >= v.ThumbTop()+v.ThumbLength():
		v.ScrollTo(v.Offset + v.Height)
	default:
		v.isGrabbed, v.grabY, v.grabOffset = true, y, v.Offset
	}
}

func (v *ToyView) MouseMove(y float64) {
	if free := v.Height - v.ThumbLength(); v.isGrabbed && free > 0 {
		v.ScrollTo(v.grabOffset + (y-v.grabY)*v.MaxOffset()/free)
	}
}

func (v *ToyView) MouseUp(button string) {
	if button == "left" {
		v.isGrabbed = false
	}
}

func (v *ToyView) Wheel(x, y, notches float64) {
	if v.contains(x, y) {
		v.ScrollTo(v.Offset + notches*wheelStep)
	}
}

func (v *ToyView) contains(x, y float64) bool {
	return x >= 0 && x < v.Width && y >= 0 && y < v.Height
}
