// Pass each request to your library, and read values back. Keep scroll logic out of this file.
package main

import "math"

// Declare only what your library does. What needs more is reported as unsupported.
var info = Map{
	"name":         "my-toolkit",
	"version":      "0.0.0",
	"kinds":        List{"view"},
	"capabilities": List{"vertical", "clamping", "proportional", "pointer", "wheel", "wheel-fractions"},
	"metrics":      Map{"unit": "pixel", "tolerance": 1, "minThumb": MinThumb},
}

var view *ToyView

func perform(r Request) any {
	switch r.Action {
	case "reset":
		view = &ToyView{}
	case "new":
		view.Resize(r.Float(0), r.Float(1), r.Float(3))
	case "setSize":
		view.Resize(r.Float(0), r.Float(1), view.ContentHeight)
	case "setContentSize":
		view.Resize(view.Width, view.Height, r.Float(1))
	case "scrollTo":
		view.ScrollTo(r.Float(1))
	case "move":
		view.MouseMove(r.Y)
	case "press":
		view.MouseDown(r.Button, r.X, r.Y)
	case "release":
		view.MouseUp(r.Button)
	case "wheel":
		view.Wheel(r.X, r.Y, r.Notches)
	case "tick": // Advance your library's clock by 50 ms for each of r.Frames.
	case "get": // Rectangles are [x, y, width, height]. The track has no arrows.
		x := math.Max(0, view.Width-BarWidth)
		return Map{
			"offset":     List{0, view.Offset},
			"maxOffset":  List{0, view.MaxOffset()},
			"viewport":   List{0, 0, x, view.Height},
			"horizontal": nil,
			"vertical": Map{
				"track": List{x, 0, view.Width - x, view.Height},
				"thumb": List{x, view.ThumbTop(), view.Width - x, view.ThumbLength()},
			},
		}
	default:
		return Unsupported
	}
	return nil
}

func main() { Serve(info, perform) }
