package source

import (
	"regexp"
	"strings"
)

var prompt = regexp.MustCompile(`^ *(?:>{1,3} |sage: |In\[\d+\]:=|Out\[\d+\][=:]|In \[\d+\]: )`)

// PromptLength measures what a session of Python, Sage, MATLAB, Maple or Mathematica puts before a line.
func PromptLength(line string) int {
	line = line[:min(len(line), 40)]
	if start := strings.TrimLeft(line, " "); start == "" || strings.IndexByte(">sIO", start[0]) < 0 { // much quicker than the pattern
		return 0
	}
	return len(prompt.FindString(line))
}
