package main

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
)

// Each cell of the content tells its place: its character gives the column, and its colour the row.
const (
	firstColumn = '\U000F0000'
	maxContent  = 60_000
	maxCells    = 2_000_000
)

var colouredCell = regexp.MustCompile(`\x1b\[38;2;1;(\d+);(\d+)m([\x{F0000}-\x{FFFFD}])`)

func content(width, height int) (string, error) {
	if width*height > maxCells {
		return "", unsupported("a viewport measures every cell, and so many take too long")
	}
	var columns, text strings.Builder
	for x := 0; x < width; x++ {
		columns.WriteRune(firstColumn + rune(x))
	}
	for y := 0; y < height; y++ {
		fmt.Fprintf(&text, "\x1b[38;2;1;%d;%dm%s\x1b[m\n", y/256, y%256, columns.String())
	}
	return strings.TrimSuffix(text.String(), "\n"), nil
}

// firstCell finds the top left cell of the content in what was drawn: where it is, and which it is.
func firstCell(drawn string) (at, cell point, found bool) {
	for y, line := range strings.Split(drawn, "\n") {
		if parts := colouredCell.FindStringSubmatch(line); parts != nil {
			high, _ := strconv.Atoi(parts[1])
			low, _ := strconv.Atoi(parts[2])
			before, _, _ := strings.Cut(line, parts[0])
			column := int([]rune(parts[3])[0] - firstColumn)
			return point{cellsIn(before), y}, point{column, high*256 + low}, true
		}
	}
	return at, cell, false
}

var escape = regexp.MustCompile(`\x1b\[[\d;]*m`)

func cellsIn(text string) int {
	return len([]rune(escape.ReplaceAllString(text, "")))
}
