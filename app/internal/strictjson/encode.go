package strictjson

import (
	"bytes"
	"encoding/json"
	"strings"
)

// shortValue is the length up to which an object or a list stays on one line.
const shortValue = 80

// Encode writes value indented, with short objects and lists on one line each, so that files compare well.
func Encode[T any](value T) ([]byte, error) {
	var compact bytes.Buffer
	encoder := json.NewEncoder(&compact)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(value); err != nil {
		return nil, err
	}
	return indent(compact.Bytes()), nil
}

func indent(compact []byte) []byte {
	var out bytes.Buffer
	depth, inlineEnd := 0, -1
	newline := func(change int) {
		depth += change
		out.WriteString("\n" + strings.Repeat("  ", depth))
	}
	for i := 0; i < len(compact); i++ {
		c, inline := compact[i], i <= inlineEnd
		if !inline && (c == '}' || c == ']') {
			newline(-1)
		}
		out.WriteByte(c)
		switch {
		case c == '"':
			end := closingQuote(compact, i)
			out.Write(compact[i+1 : end+1])
			i = end
		case c == ':', c == ',' && inline:
			out.WriteByte(' ')
		case c == ',':
			newline(0)
		case !inline && (c == '{' || c == '['):
			if inlineEnd = closeWithin(compact, i, shortValue); inlineEnd < 0 {
				newline(+1)
			}
		}
	}
	return out.Bytes()
}

func closingQuote(compact []byte, open int) int {
	i := open + 1
	for ; compact[i] != '"'; i++ {
		if compact[i] == '\\' {
			i++
		}
	}
	return i
}

// closeWithin finds the bracket that matches the one at open, or gives -1 if it is further than limit.
func closeWithin(compact []byte, open, limit int) int {
	depth := 0
	for i := open; i < open+limit; i++ {
		switch compact[i] {
		case '"':
			i = closingQuote(compact, i)
		case '{', '[':
			depth++
		case '}', ']':
			if depth--; depth == 0 {
				return i
			}
		}
	}
	return -1
}
