package main

import (
	"fmt"
	"runtime/debug"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/internal/cache"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/theme"
)

var buttons = map[string]desktop.MouseButton{
	"left":   desktop.MouseButtonPrimary,
	"middle": desktop.MouseButtonTertiary,
	"right":  desktop.MouseButtonSecondary,
}

// A session turns requests into calls on views and into input.
type session struct {
	stage *fyne.Container
	mouse *mouse
	views map[string]*view
}

func newSession() *session {
	test.NewApp()
	s := &session{}
	s.reset()
	return s
}

func (s *session) answer(asked request) (any, error) {
	switch asked.Op {
	case "hello":
		return handshake(), nil
	case "reset":
		s.reset()
	case "new":
		return nil, s.create(asked)
	case "get", "call":
		target, found := s.views[asked.Target]
		switch {
		case !found:
			return nil, fmt.Errorf("there is no view %q", asked.Target)
		case asked.Op == "call":
			return nil, call(target, asked)
		case asked.Property == "state":
			return target.state(), nil
		}
		return nil, unsupported("a view has only the property state")
	case "move":
		s.mouse.move(fyne.NewPos(asked.X, asked.Y))
	case "press":
		for _, each := range s.views {
			each.content.pressedAt = nil
		}
		s.mouse.press(buttons[asked.Button])
	case "release":
		s.mouse.release(buttons[asked.Button])
	case "wheel":
		s.mouse.wheel(asked.Notches, asked.Shift)
	case "tick": // A Scroll has no timer and no animation.
	default:
		return nil, unsupported(fmt.Sprintf("a Scroll takes no %q", asked.Op))
	}
	return nil, nil
}

func (s *session) reset() {
	// Without a window, nothing else empties Fyne's cache of renderers.
	for _, each := range s.views {
		cache.DestroyRenderer(each.scroll)
	}
	s.stage = container.NewWithoutLayout()
	s.mouse = &mouse{root: s.stage}
	s.views = map[string]*view{}
}

func (s *session) create(asked request) error {
	if asked.Kind != "view" {
		return unsupported("it offers only the kind view")
	}
	size, err := sizeAt(asked.Args, 0)
	if err != nil {
		return err
	}
	contentSize, err := sizeAt(asked.Args, 2)
	if err != nil {
		return err
	}
	outer, found := s.views[asked.In]
	if asked.In != "" && !found {
		return fmt.Errorf("there is no view %q", asked.In)
	}
	made := newView(size, contentSize)
	if found {
		outer.nest(made)
	} else {
		s.stage.Add(made.scroll)
	}
	s.views[asked.As] = made
	return nil
}

func call(target *view, asked request) error {
	var first any
	if len(asked.Args) > 0 {
		first = asked.Args[0]
	}
	var change func(fyne.Size)
	switch asked.Method {
	case "setVisible":
		target.setVisible(first == true)
		return nil
	case "scrollToEnd":
		if first != "vertical" {
			return unsupported("a Scroll has only ScrollToBottom")
		}
		target.scroll.ScrollToBottom()
		return nil
	case "setSize":
		change = target.scroll.Resize
	case "setContentSize":
		change = target.setContentSize
		if asked.Wait != nil && !*asked.Wait {
			change = func(size fyne.Size) { target.content.minSize = size }
		}
	case "replaceContent":
		change = target.replaceContent
	case "scrollTo":
		change = func(to fyne.Size) { target.scrollTo(fyne.NewPos(to.Width, to.Height)) }
	case "translate":
		change = func(by fyne.Size) { target.scroll.Move(target.scroll.Position().Add(by)) }
	default:
		return unsupported(fmt.Sprintf("a view has no method %q", asked.Method))
	}
	pair, err := sizeAt(asked.Args, 0)
	if err == nil {
		change(pair)
	}
	return err
}

func sizeAt(args []any, first int) (fyne.Size, error) {
	if len(args) >= first+2 {
		width, isWidth := args[first].(float64)
		height, isHeight := args[first+1].(float64)
		if isWidth && isHeight {
			return fyne.NewSize(float32(width), float32(height)), nil
		}
	}
	return fyne.Size{}, fmt.Errorf("%v has no two numbers at %d", args, first)
}

func handshake() object {
	smallest := container.NewScroll(newContent(fyne.Size{})).MinSize()
	return object{
		"protocol": 1,
		"name":     "fyne",
		"version":  fyneVersion(),
		"kinds":    []string{"view"},
		"capabilities": []string{
			"vertical", "horizontal", "clamping", "proportional", "auto-hide", "pointer", "wheel",
			"wheel-fractions", "content", "presses", "hover", "changes", "nesting",
			"fractional-sizes", "scroll-to-end", "replace-content", "moving", "hiding",
		},
		"metrics": object{
			"unit":       "pixel",
			"tolerance":  1,
			"minThumb":   theme.ScrollBarSize(),
			"minWidth":   smallest.Width,
			"minHeight":  smallest.Height,
			"maxContent": 1 << 24, // Beyond it a float32 skips whole numbers.
		},
	}
}

func fyneVersion() string {
	if build, found := debug.ReadBuildInfo(); found {
		for _, module := range build.Deps {
			if module.Path == "fyne.io/fyne/v2" {
				return module.Version
			}
		}
	}
	return "unknown"
}
