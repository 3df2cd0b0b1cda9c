// The scrollproof adapter for Fyne's container.Scroll: one JSON request a line, one reply a line.
package main

import (
	"bufio"
	"encoding/json"
	"errors"
	"fmt"
	"log"
	"os"
)

// A request has every key that some op uses.
type request struct {
	ID                                                 any
	Op, Kind, As, In, Target, Method, Property, Button string
	Args                                               []any
	X, Y, Notches                                      float32
	Shift                                              bool
	Wait                                               *bool
}

type object = map[string]any

// unsupported says why Fyne cannot be asked something.
type unsupported string

func (why unsupported) Error() string { return string(why) }

func main() {
	current := newSession()
	lines, replies := bufio.NewScanner(os.Stdin), json.NewEncoder(os.Stdout)
	for lines.Scan() {
		if err := replies.Encode(replyTo(lines.Bytes(), current)); err != nil {
			log.Fatal(err)
		}
	}
}

func replyTo(line []byte, current *session) (reply object) {
	var asked request
	if err := json.Unmarshal(line, &asked); err != nil {
		return object{"id": asked.ID, "error": err.Error()}
	}
	// The adapter checks each request first, so a panic is Fyne's.
	defer func() {
		if cause := recover(); cause != nil {
			reply = object{"id": asked.ID, "threw": "panic", "message": fmt.Sprint(cause)}
		}
	}()
	value, err := current.answer(asked)
	var why unsupported
	switch {
	case errors.As(err, &why):
		return object{"id": asked.ID, "unsupported": why}
	case err != nil:
		return object{"id": asked.ID, "error": err.Error()}
	}
	return object{"id": asked.ID, "value": value}
}
