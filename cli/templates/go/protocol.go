// Speaks scrollproof's protocol for adapter.go. There is nothing to edit here.

package main

import (
	"encoding/json"
	"fmt"
	"io"
	"log"
	"math"
	"os"
	"path"
	"reflect"
	"runtime"
	"runtime/debug"
	"strings"
)

// Map and List are JSON's object and array.
type (
	Map  = map[string]any
	List = []any
)

// Unsupported is the answer to a request that your library has no way to carry out.
var Unsupported any = unsupported{}

type unsupported struct{}

// Request is any request but the handshake.
type Request struct {
	Action                    string // The method of a call, or else the op.
	Args                      List
	X, Y                      float64 // Where the pointer is; for a touch, the finger.
	Kind, Target, Button, Key string
	Notches                   float64
	Shift                     bool
	Frames                    int
	Fields                    Map // Every key, as it came.
}

// Float gives an argument that is a number.
func (r Request) Float(index int) float64 { return r.Args[index].(float64) }

// Int gives an argument that is a whole number.
func (r Request) Int(index int) int { return int(r.Float(index)) }

var replies = takeStdout()

// All other output goes to the log, also from a library that has kept os.Stdout in a variable.
func takeStdout() *os.File {
	original := *os.Stdout
	*os.Stdout = *os.Stderr
	return &original
}

// Serve answers requests until the input ends. perform gives a value, nil or Unsupported.
func Serve(info Map, perform func(Request) any) {
	info["protocol"] = 1
	input := json.NewDecoder(os.Stdin)
	var pointer Request
	for {
		var fields Map
		if err := input.Decode(&fields); err == io.EOF {
			return
		} else if err != nil {
			log.Fatalf("cannot read a request: %v", err)
		}
		request := parseRequest(fields, pointer)
		switch fields["op"] {
		case "move":
			pointer = request
		case "reset":
			pointer = Request{}
		}
		reply := Map{"value": info}
		if fields["op"] != "hello" {
			reply = answer(request, perform)
		}
		reply["id"] = fields["id"]
		line, err := json.Marshal(spellOut(reply))
		if err != nil {
			line, _ = json.Marshal(Map{"id": fields["id"], "error": err.Error()})
		}
		if _, err := replies.Write(append(line, '\n')); err != nil {
			log.Fatalf("cannot reply: %v", err)
		}
	}
}

func parseRequest(fields Map, pointer Request) Request {
	return Request{
		Action:  fieldOr(fields, "method", fieldOr(fields, "op", "")),
		Args:    fieldOr(fields, "args", List(nil)),
		X:       fieldOr(fields, "x", pointer.X),
		Y:       fieldOr(fields, "y", pointer.Y),
		Kind:    fieldOr(fields, "kind", ""),
		Target:  fieldOr(fields, "target", ""),
		Button:  fieldOr(fields, "button", ""),
		Key:     fieldOr(fields, "key", ""),
		Notches: fieldOr(fields, "notches", 0.0),
		Shift:   fieldOr(fields, "shift", false),
		Frames:  int(fieldOr(fields, "frames", 0.0)),
		Fields:  fields,
	}
}

func fieldOr[T any](fields Map, key string, otherwise T) T {
	if value, ok := fields[key].(T); ok {
		return value
	}
	return otherwise
}

func answer(request Request, perform func(Request) any) (reply Map) {
	defer func() {
		if reply == nil {
			debug.PrintStack()
			reply = blame(recover(), request)
		}
	}()
	switch value := perform(request); value.(type) {
	case nil:
		return Map{}
	case unsupported:
		return Map{"unsupported": "no " + request.Action}
	default:
		return Map{"value": value}
	}
}

// JSON has no NaN and no infinities; the protocol has them as strings.
func spellOut(value any) any {
	switch v := reflect.ValueOf(value); v.Kind() {
	case reflect.Map:
		members := Map{}
		for _, key := range v.MapKeys() {
			members[fmt.Sprint(key)] = spellOut(v.MapIndex(key).Interface())
		}
		return members
	case reflect.Slice, reflect.Array:
		if _, isBytes := value.([]byte); isBytes {
			return value
		}
		members := make(List, v.Len())
		for i := range members {
			members[i] = spellOut(v.Index(i).Interface())
		}
		return members
	case reflect.Float32, reflect.Float64:
		if number := v.Float(); math.IsNaN(number) || math.IsInf(number, 0) {
			return strings.NewReplacer("+Inf", "Infinity", "-Inf", "-Infinity").Replace(fmt.Sprint(number))
		}
	}
	return value
}

// The deepest frame outside the standard library tells whose fault it is.
func blame(cause any, request Request) Map {
	_, here, _, _ := runtime.Caller(0)
	frame := panicFrame(here)
	folder, file := path.Split(frame.File)
	message := fmt.Sprintf("%v (in %s at %s:%d, on %s)",
		cause, path.Base(frame.Function), file, frame.Line, describeRequest(request))
	if frame.File == here || path.Clean(folder) == path.Dir(here) && strings.HasPrefix(file, "adapter") {
		return Map{"error": "panic: " + message}
	}
	return Map{"threw": "panic", "message": message}
}

func panicFrame(here string) runtime.Frame {
	callers := make([]uintptr, 512)
	frames := runtime.CallersFrames(callers[:runtime.Callers(0, callers)])
	frame, more := frames.Next()
	standardRoot := strings.TrimSuffix(frame.File, "runtime/"+path.Base(frame.File))
	isStandard := func(file string) bool {
		if standardRoot != "" {
			return strings.HasPrefix(file, standardRoot)
		}
		// Under -trimpath a file starts with its import path.
		first, _, _ := strings.Cut(file, "/")
		return !strings.Contains(first, ".") && !strings.HasPrefix(here, first+"/")
	}
	for more && frame.Function != "runtime.gopanic" {
		frame, more = frames.Next()
	}
	for more && (isStandard(frame.File) || frame.File == "<autogenerated>") {
		frame, more = frames.Next()
	}
	return frame
}

func describeRequest(request Request) string {
	rest := Map{}
	for key, value := range request.Fields {
		if key != "id" && key != "op" {
			rest[key] = value
		}
	}
	text, _ := json.Marshal(fieldOr[any](rest, "args", rest))
	return request.Action + " " + string(text)
}
