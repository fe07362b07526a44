package formula

import (
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"
)

var (
	// head is the start of a definition.
	head = regexp.MustCompile(`^[ $]*\pL[\pL\pN_{}]*(?: *, *\pL[\pL\pN_{}]*)* *(?:[(\[][^()\[\]]*[)\]])?[ &]*(?::?=|≔|->|→|↦)`)
	// label comes before a formula on its line.
	label      = regexp.MustCompile(`^ *\pL[\pL\pN_'’. -]*: +[^ \n=#%]`)
	coordinate = regexp.MustCompile(`(?:^|[ ,;:])[xyz] *(?:\([^()]*\))? *:?=`)
	letters    = regexp.MustCompile(`\\?\pL+`)
	// sentence is a line of words, with nothing that a formula would have.
	sentence = regexp.MustCompile(`^ *\p{Lu}\p{Ll}{2,}[:,]?(?: +[\pL\pN][\pL\pN'’-]*[.,:;!]?)+ *(?:\n|$)`)
	rule     = regexp.MustCompile(`^ *(?:-{3,}|={3,}|\*{3,}|_{3,}) *(?:\n|$)`)
	// heading is a title that could pass for a formula, such as "Ex. 2" or "[Enneper]", but for the coordinate under it.
	heading = regexp.MustCompile(`^ *(?:\\(?:sub)*section\*?\{[^{}\n]*\}|(?:\\\\ )?(?:[\pL\pN .,:'’-]|\([\pL\pN .,-]*\)|\[[\pL\pN .,-]*\])+) *\n\s*(?:\$+|\\\[)? *[xX](?:_?1)? *(?:\([^()]*\))? *:?=`)
	// tag is a title too short to hold a word, such as "P1" or "No. 5".
	tag  = regexp.MustCompile(`^ *\pL{1,3}\.? ?[\d.]* *\n\s*[\pL\d{]`)
	call = regexp.MustCompile(`^\w+ *[(\[].*,`)
	// systemHead is a line that asks for variables to be eliminated, and not a title that starts with the same word.
	systemHead  = regexp.MustCompile(`^ *(?i:eliminate\b|resultant[(\[])`)
	systemTitle = regexp.MustCompile(`^ *(?i:eliminate (?:the|all|both) )`)
)

// skipOpening passes over what a line may start with that is no formula.
func (l *lexer) skipOpening() {
	c, _ := utf8.DecodeRuneInString(strings.TrimLeft(l.rest(), " "))
	if l.titles && strings.ContainsRune("-=*_", c) && l.match(rule) != nil {
		l.skip(len(l.line()))
		return
	}
	// Once the formulas have begun, only a word, a prompt or a fence can start such a thing, and not in the middle of a sum.
	if c == '\n' || l.last().isOperator() || len(l.tokens) > 0 && !isLetter(c) && !strings.ContainsRune("([>`", c) {
		return
	}
	if l.skipProgram() {
		return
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
		return (l.match(heading) != nil || l.match(tag) != nil) && !startsWithEliminate(l.line())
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
	line = line[:min(len(line), 1000)]
	if comment := commentStart.FindStringIndex(line); comment != nil {
		line = line[:comment[0]]
	}
	if line = strings.TrimSpace(line); startsFormula(line) || coordinate.MatchString(line) {
		return false
	}
	if line = strings.Trim(line, "-=*_~ "); line == "" {
		return true // a rule under or over a title
	}
	for _, place := range letters.FindAllStringIndex(line, -1) {
		word := strings.ToLower(line[place[0]:place[1]])
		if among(listFunctions, strings.TrimSuffix(word, "d")) && place[0] == 0 && call.MatchString(line) {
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
