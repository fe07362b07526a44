package formula

import (
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"eliminant/engine/internal/source"
)

var (
	// declaration is a statement of a program that says nothing about the formulas.
	declaration = regexp.MustCompile(`^ *(?:` + "```" + `|(?:import|from|syms|ring|def) +\pL|(?:restart|clear|clc|Clear|ClearAll)\b|(?:with|var|print) *\(|` +
		`\w+\.<[^>\n]*> *=|[\pL\d_, ()\[\]]+= *(?:\w+\.)?(?:var|symbols|Symbol|polygen|linspace|meshgrid) *\()`)
	// typeWords are what a program puts before a definition, or before the list that it returns.
	typeWords = regexp.MustCompile(`^ *(?:(?:(?:const|final|double|float|auto|var|poly) +)+(\pL[\pL\pN_]* *=)|return )`)
	// head is the start of a definition.
	head = regexp.MustCompile(`^[ $]*\pL[\pL\pN_{}]*(?: *, *\pL[\pL\pN_{}]*)* *(?:[(\[][^()\[\]]*[)\]])?[ &]*(?::?=|≔|->|→|↦)`)
	// label comes before a formula on its line.
	label      = regexp.MustCompile(`^ *\pL[\pL\pN_'’. -]*: +[^ \n=#%]`)
	coordinate = regexp.MustCompile(`(?:^|[ ,;:])[xyz] *(?:\([^()]*\))? *:?=`)
	letters    = regexp.MustCompile(`\\?\pL+`)
	remark     = regexp.MustCompile(`^// *\pL[\pL']+`)
	dashRemark = regexp.MustCompile(`^-- +\pL{3}`)
	// sentence is a line of words, with nothing that a formula would have.
	sentence = regexp.MustCompile(`^ *\p{Lu}\p{Ll}{2,}[:,]?(?: +[\pL\pN][\pL\pN'’-]*[.,:;!]?)+ *(?:\n|$)`)
	rule     = regexp.MustCompile(`^ *(?:-{3,}|={3,}|\*{3,}|_{3,}) *(?:\n|$)`)
	// heading is a title that could pass for a formula, such as "Ex. 2" or "[Enneper]", but for the coordinate under it.
	heading = regexp.MustCompile(`^ *(?:\\(?:sub)*section\*?\{[^{}\n]*\}|(?:\\\\ )?(?:[\pL\pN .,:'’-]|\([\pL\pN .,-]*\)|\[[\pL\pN .,-]*\])+) *\n\s*(?:\$+|\\\[)? *[xX](?:_?1)? *(?:\([^()]*\))? *:?=`)
	// systemHead is a line that asks for variables to be eliminated, and not a title that starts with the same word.
	systemHead  = regexp.MustCompile(`^ *(?i:eliminate\b|resultant[(\[])`)
	systemTitle = regexp.MustCompile(`^ *(?i:eliminate (?:the|all|both) )`)
	modulo      = regexp.MustCompile(`^%(?: *\d+ *(?:[-+*/)\n]|$)|[-+*/][\pL\d(]|\))`)
)

// skipOpening passes over what a line may start with that is no formula.
func (l *lexer) skipOpening() {
	// Once the formulas have begun, only a word, a prompt or a fence can start such a thing, and not in the middle of a sum.
	c, _ := utf8.DecodeRuneInString(strings.TrimLeft(l.rest(), " "))
	if l.titles && strings.ContainsRune("-=*_", c) && l.match(rule) != nil {
		l.skip(len(l.line()))
		return
	}
	if c == '\n' || l.last().isOperator() || len(l.tokens) > 0 && !isLetter(c) && !strings.ContainsRune("([>`", c) {
		return
	}
	if length := source.PromptLength(l.rest()); length > 0 {
		l.skip(length)
	}
	for l.match(declaration) != nil {
		end := strings.IndexAny(l.rest(), ";:#%\n")
		if end < 0 || l.rest()[end] != ';' && l.rest()[end] != ':' {
			l.skip(len(l.line()))
			return
		}
		l.skip(end + 1)
	}
	if m := l.match(typeWords); m != nil {
		l.skip(len(m[0]) - len(m[1]))
	}
	first := l.titles && len(l.tokens) == 0
	if l.titles && l.isRemark(first) {
		l.skip(len(l.line()))
		return
	}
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

// isRemark judges the line ahead by its shape alone. After the first formula it must hold two words of prose.
func (l *lexer) isRemark(first bool) bool {
	if first {
		return l.match(heading) != nil && !startsWithEliminate(l.line())
	}
	m := l.match(sentence)
	if m == nil || startsWithEliminate(m[0]) {
		return false
	}
	words := letters.FindAllString(strings.ToLower(m[0]), -1)
	return isProse(words[0]) && slices.ContainsFunc(words[1:], isProse)
}

func startsWithEliminate(line string) bool {
	return systemHead.MatchString(line) && !systemTitle.MatchString(line)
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
	case rest[0] == '#' || rest[0] == '%' || two == "//" || two == "--" && l.spaced && l.match(dashRemark) != nil:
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
