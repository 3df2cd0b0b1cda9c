// Shows each bug of pairs/bubbles.yaml in bubbles alone. Copy it, with v1.go or v2.go, into a module
// that requires the version in question. For v2, run it with -tags v2.
package main

import (
	"fmt"
	"reflect"
	"strings"
)

// filled is 20 wide and 10 high, with numbered lines that each have a tail of that length.
func filled(lines, tail int, hasBorder bool) *model {
	made := sized(20, 10, hasBorder)
	made.SetContent(text(lines, tail))
	return made
}

func text(lines, tail int) string {
	rows := make([]string, lines)
	for at := range rows {
		rows[at] = fmt.Sprintf("<%d>%s", at+1, strings.Repeat("x", tail))
	}
	return strings.Join(rows, "\n")
}

func missesLastLine(m *model) bool {
	for page := 0; page < 30; page++ {
		pageDown(m)
	}
	return !strings.Contains(m.View(), "<30>")
}

var bugs = []struct {
	id      string
	isThere func() bool
}{
	{"last-line-unreachable", func() bool { return missesLastLine(filled(30, 0, false)) }},
	{"bottom-one-short", func() bool {
		m := filled(30, 0, false)
		m.GotoBottom()
		return yOffset(m) != 20
	}},
	{"negative-offset", func() bool {
		m := filled(3, 0, false)
		m.GotoBottom()
		return yOffset(m) < 0
	}},
	{"percent-ends-early", func() bool {
		m := filled(12, 0, false)
		lineDown(m)
		return m.ScrollPercent() == 1
	}},
	{"border-hides-end", func() bool { return missesLastLine(filled(30, 0, true)) }},
	{"wrapping-hides-end", func() bool { return missesLastLine(filled(30, 30, false)) }},
	{"shrunk-content-stays-scrolled", func() bool {
		m := filled(30, 0, false)
		m.GotoBottom()
		m.SetContent(text(22, 0))
		return m.PastBottom()
	}},
	{"negative-x-offset", func() bool {
		m := filled(30, 0, false)
		sideways, has := any(m).(interface{ ScrollLeft(int) })
		if has {
			sideways.ScrollLeft(6)
		}
		return has && reflect.ValueOf(*m).FieldByName("xOffset").Int() < 0
	}},
	{"tiny-height-panics", func() (panicked bool) {
		defer func() { panicked = recover() != nil }()
		m := filled(30, 0, true)
		m.GotoBottom()
		setHeight(m, 1)
		m.SetContent(text(22, 0))
		m.View()
		return false
	}},
	{"page-skips-rows", func() bool {
		m := filled(30, 0, true)
		pageDown(m)
		return !strings.Contains(m.View(), "<9>")
	}},
	{"percent-ignores-border", func() bool {
		m := filled(12, 0, true)
		lineDown(m)
		lineDown(m)
		return m.ScrollPercent() == 1 && !m.AtBottom()
	}},
}

func main() {
	for _, bug := range bugs {
		fmt.Println(map[bool]string{true: "BUG", false: "ok "}[bug.isThere()], "bubbles-"+bug.id)
	}
}
