package formula

import (
	"regexp"
	"strings"
	"unicode/utf8"
)

var (
	// prompt is what a session of Python, Sage, MATLAB, Maple or Mathematica puts before a line.
	prompt = regexp.MustCompile(`^ *(?:>{1,3} |sage: |In\[\d+\]:=|Out\[\d+\]=|In \[\d+\]: )`)
	// declaration is a statement of such a program that says nothing about the formulas.
	declaration = regexp.MustCompile(`^ *(?:` + "```" + `|(?:import|from|syms) +\pL|(?:restart|clear|clc|Clear|ClearAll)\b|with *\(|var *\(|` +
		`\w+\.<[^>\n]*> *=|[\pL\d_, ()\[\]]+= *(?:\w+\.)?(?:var|symbols|Symbol|polygen|linspace|meshgrid) *\()`)
	// head is the start of a definition.
	head = regexp.MustCompile(`^[ $]*\pL[\pL\pN_{}]*(?: *, *\pL[\pL\pN_{}]*)* *(?:[(\[][^()\[\]]*[)\]])?[ &]*(?::?=|≔|->|→|↦)`)
	// label comes before a formula on its line.
	label      = regexp.MustCompile(`^ *\pL[\pL\pN_'’. -]*: +[^ \n=#%]`)
	coordinate = regexp.MustCompile(`(?:^|[ ,;:])[xyz] *(?:\([^()]*\))? *:?=`)
	letters    = regexp.MustCompile(`\\?\pL+`)
	remark     = regexp.MustCompile(`^// *\pL[\pL']+`)
	modulo     = regexp.MustCompile(`^% *\d+ *(?:[-+*/)\n]|$)`)
)

// skipOpening passes over what a line may start with that is no formula.
func (l *lexer) skipOpening() {
	// Once the formulas have begun, only a word, a prompt or a fence can start such a thing, and not in the middle of a sum.
	c, _ := utf8.DecodeRuneInString(strings.TrimLeft(l.rest(), " "))
	if c == '\n' || l.last().isOperator() || len(l.tokens) > 0 && !isLetter(c) && !strings.ContainsRune("([>`", c) {
		return
	}
	if m := l.match(prompt); m != nil {
		l.skip(len(m[0]))
	}
	for l.match(declaration) != nil {
		end := strings.IndexAny(l.rest(), ";:#%\n")
		if end < 0 || l.rest()[end] != ';' && l.rest()[end] != ':' {
			l.skip(len(l.line()))
			return
		}
		l.skip(end + 1)
	}
	first := l.titles && len(l.tokens) == 0
	if m := l.match(label); m != nil && !startsWithEliminate(m[0]) {
		colon := strings.IndexByte(m[0], ':') + 1
		if !first || startsFormula(l.line()[colon:]) {
			l.skip(colon)
			return
		}
	}
	if first && isTitle(l.line()) {
		l.skip(len(l.line()))
	}
}

func startsWithEliminate(line string) bool {
	return strings.EqualFold(span(strings.TrimSpace(line), isLetter), "eliminate")
}

func startsFormula(line string) bool {
	line = strings.TrimSpace(line)
	return line == "" || strings.ContainsRune(`[{<\$`, rune(line[0])) || startsWithEliminate(line) ||
		head.MatchString(line) || line[0] == '(' && strings.ContainsAny(line, ",*")
}

// isTitle judges a line that comes before any formula.
func isTitle(line string) bool {
	line = strings.TrimSpace(line[:min(len(line), 1000)])
	if startsFormula(line) || strings.ContainsRune("#%/", rune(line[0])) || coordinate.MatchString(line) {
		return false
	}
	if strings.Trim(line, "-=*_~ ") == "" {
		return true // a rule under or over a title
	}
	for _, place := range letters.FindAllStringIndex(line, -1) {
		word := strings.ToLower(line[place[0]:place[1]])
		if among(listFunctions, strings.TrimSuffix(word, "d")) && place[0] == 0 && strings.ContainsAny(line, "([") && strings.Contains(line, ",") {
			return false
		}
		if isProse(word) {
			return !strings.ContainsAny(line[:place[0]], "^+=")
		}
	}
	return false
}

func isProse(word string) bool {
	first, _ := utf8.DecodeRuneInString(word)
	if first >= 0x2e80 { // scripts whose words can be one or two characters
		return true
	}
	_, greek := GreekName(word)
	return first != '\\' && utf8.RuneCountInString(word) >= 3 && !greek && !isTrigonometric(word) &&
		!among(conjunctions, word) && !among(modules, word) && !among(transcendental, word) && !among(roots, word)
}

// skipComment passes over a comment of any of the languages, if one starts here.
func (l *lexer) skipComment() bool {
	rest := l.rest()
	afterCode := !l.newline && l.last().kind != semicolon
	switch two := rest[:min(2, len(rest))]; {
	case two == "(*":
		l.skipBlock("*)")
	case two == "/*":
		l.skipBlock("*/")
	case strings.HasPrefix(rest, `"""`):
		l.skipBlock(`"""`)
	case two == "%{" && strings.TrimSpace(l.line()) == two:
		l.skipBlock("%}")
	case two == "//" && afterCode && (!l.spaced || l.match(remark) == nil):
		l.fail(l.at, "// may start a comment or divide with rounding; write # for a comment and / to divide")
	case rest[0] == '%' && afterCode && l.match(modulo) != nil:
		l.fail(l.at, "%% may start a comment or take a remainder, which is not a rational function; write # for a comment")
	case rest[0] == '#' || rest[0] == '%' || two == "//":
		l.skip(len(l.line()))
	default:
		return false
	}
	return true
}

func (l *lexer) skipBlock(end string) {
	inside, _, closed := strings.Cut(l.rest()[len(end):], end)
	if !closed {
		l.fail(l.at, "this comment is never closed")
	}
	l.skip(len(inside) + 2*len(end))
	l.newline = l.newline || strings.Contains(inside, "\n")
}
