package formula

import (
	"regexp"
	"strings"

	"eliminant/engine/internal/source"
)

var (
	// declaration is a statement of a program that says nothing about the formulas.
	declaration = regexp.MustCompile(`^ *(?:` + "```" + `|(?:import|from|syms|ring|def) +\pL|(?:restart|clear|clc|Clear|ClearAll)\b|(?:with|var|print) *\(|` +
		`\w+\.<[^>\n]*> *=|[\pL\d_, ()\[\]]+= *(?:\w+\.)?(?:var|symbols|Symbol|polygen|linspace|meshgrid) *\()`)
	// typeWords are what a program puts before a definition, or before the list that it returns.
	typeWords = regexp.MustCompile(`^ *(?:(?:(?:const|final|double|float|auto|var|poly) +)+(\pL[\pL\pN_]* *=)|return )`)
)

// skipProgram passes over the prompt and the declarations that start a line, and reports whether they fill it.
func (l *lexer) skipProgram() bool {
	if length := source.PromptLength(l.rest()); length > 0 {
		l.skip(length)
	}
	for l.match(declaration) != nil {
		end := strings.IndexAny(l.rest(), ";:#%\n")
		if end < 0 || l.rest()[end] != ';' && l.rest()[end] != ':' {
			l.skip(len(l.line()))
			return true
		}
		l.skip(end + 1)
	}
	if m := l.match(typeWords); m != nil {
		l.skip(len(m[0]) - len(m[1]))
	}
	return false
}
