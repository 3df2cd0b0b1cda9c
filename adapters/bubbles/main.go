// The scrollproof adapter for the viewport of bubbles: one JSON request a line, one reply a line.
package main

import (
	"bufio"
	"encoding/json"
	"errors"
	"fmt"
	"log"
	"os"
)

type request struct {
	ID       any     `json:"id"`
	Op       string  `json:"op"`
	Kind     string  `json:"kind"`
	As       string  `json:"as"`
	In       string  `json:"in"`
	Target   string  `json:"target"`
	Method   string  `json:"method"`
	Property string  `json:"property"`
	Args     []any   `json:"args"`
	X        float64 `json:"x"`
	Y        float64 `json:"y"`
	Notches  float64 `json:"notches"`
	Shift    bool    `json:"shift"`
	Key      string  `json:"key"`
}

// unsupported says why the library cannot be asked something.
type unsupported string

func (why unsupported) Error() string { return string(why) }

// panicked holds the message of a panic in the library.
type panicked string

func (message panicked) Error() string { return string(message) }

// inLibrary is only for calls of bubbles, so that no panic of the adapter is charged to it.
func inLibrary(call func()) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = panicked(fmt.Sprint(cause))
		}
	}()
	call()
	return nil
}

func replyTo(line []byte, current *session) map[string]any {
	var asked request
	if err := json.Unmarshal(line, &asked); err != nil {
		return map[string]any{"id": asked.ID, "error": "not a request: " + err.Error()}
	}
	value, err := current.answer(asked)
	switch {
	case err == nil:
		return map[string]any{"id": asked.ID, "value": value}
	case errors.As(err, new(unsupported)):
		return map[string]any{"id": asked.ID, "unsupported": err.Error()}
	case errors.As(err, new(panicked)):
		return map[string]any{"id": asked.ID, "threw": "panic", "message": err.Error()}
	}
	return map[string]any{"id": asked.ID, "error": err.Error()}
}

func main() {
	current := &session{views: map[string]*view{}}
	replies := json.NewEncoder(os.Stdout)
	lines := bufio.NewScanner(os.Stdin)
	for lines.Scan() {
		if err := replies.Encode(replyTo(lines.Bytes(), current)); err != nil {
			log.Fatal(err)
		}
	}
	if err := lines.Err(); err != nil {
		log.Fatal(err)
	}
}
