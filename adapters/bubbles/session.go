package main

import (
	"fmt"
	"math"
	"runtime/debug"
	"strings"
)

// A session turns requests into calls on views and into messages.
type session struct {
	views   map[string]*view
	focused *view
	pointer point
}

func (s *session) answer(asked request) (any, error) {
	switch asked.Op {
	case "hello":
		return handshake(), nil
	case "reset":
		*s = session{views: map[string]*view{}}
	case "new":
		return nil, s.create(asked)
	case "call", "get":
		target, found := s.views[asked.Target]
		if !found {
			return nil, fmt.Errorf("there is no view %q", asked.Target)
		}
		if asked.Op == "call" {
			return nil, call(target, asked.Method, asked.Args)
		}
		if asked.Property != "state" {
			return nil, unsupported("a view has no property " + asked.Property)
		}
		return target.state()
	case "move":
		s.pointer = point{int(asked.X), int(asked.Y)}
	case "wheel":
		return nil, s.wheel(asked.Notches, asked.Shift)
	case "key":
		return nil, s.key(asked.Key)
	case "tick": // A viewport has no clock.
	default:
		return nil, unsupported("a viewport takes no " + asked.Op)
	}
	return nil, nil
}

func (s *session) create(asked request) error {
	if asked.Kind != "view" || asked.In != "" {
		return unsupported("it offers only a view on its own")
	}
	sizes, err := wholes(asked.Args, 4)
	if err != nil {
		return err
	}
	s.focused = newView()
	s.views[asked.As] = s.focused
	if err := s.focused.setSize(sizes[0], sizes[1]); err != nil {
		return err
	}
	return s.focused.setContentSize(sizes[2], sizes[3])
}

// wheel sends one message a notch, as a terminal does.
func (s *session) wheel(notches float64, shift bool) error {
	if notches != math.Trunc(notches) {
		return unsupported("a terminal sends only whole notches")
	}
	return inLibrary(func() {
		for left := math.Abs(notches); left > 0 && s.focused != nil; left-- {
			s.focused.wheel(s.pointer, notches > 0, shift)
		}
	})
}

func (s *session) key(name string) error {
	code, found := keys[name]
	if !found {
		return unsupported("the key " + name + " is not mapped")
	}
	if s.focused == nil {
		return nil
	}
	return inLibrary(func() { s.focused.press(code) })
}

func call(target *view, method string, args []any) error {
	if method == "scrollToEnd" {
		if len(args) != 1 || args[0] != "vertical" {
			return unsupported("a viewport has a way only to the bottom")
		}
		return inLibrary(func() { target.GotoBottom() })
	}
	takesPair, found := map[string]func(int, int) error{
		"setSize":        target.setSize,
		"setContentSize": target.setContentSize,
		"replaceContent": target.setContentSize,
		"scrollTo":       target.scrollTo,
	}[method]
	if !found {
		return unsupported("a view has no method " + method)
	}
	pair, err := wholes(args, 2)
	if err != nil {
		return err
	}
	return takesPair(pair[0], pair[1])
}

// wholes refuses a part of a cell, and never rounds it.
func wholes(args []any, count int) ([]int, error) {
	if len(args) != count {
		return nil, fmt.Errorf("%d arguments are not %d", len(args), count)
	}
	numbers := make([]int, count)
	for at, arg := range args {
		number, isNumber := arg.(float64)
		if !isNumber || number != float64(int(number)) {
			return nil, unsupported(fmt.Sprint("an int cannot hold ", arg))
		}
		numbers[at] = int(number)
	}
	return numbers, nil
}

func handshake() map[string]any {
	capabilities := []string{"vertical", "wheel", "keys", "content", "progress", "scroll-to-end", "replace-content"}
	return map[string]any{
		"protocol":     1,
		"name":         "bubbles",
		"version":      builtVersion(),
		"kinds":        []string{"view"},
		"capabilities": append(capabilities, moreCapabilities()...),
		"metrics": map[string]any{
			"unit": "cell", "tolerance": 0, "minCoordinate": 0, "maxContent": maxContent,
		},
	}
}

func builtVersion() string {
	if build, found := debug.ReadBuildInfo(); found {
		for _, module := range build.Deps {
			if strings.Contains(module.Path, "/bubbles") {
				return module.Version
			}
		}
	}
	return "unknown"
}
