package formula

import (
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// A lexer turns the text into a flat list of tokens.
type lexer struct {
	*reader
	at              int
	tokens          []token
	spaced, newline bool
	// titles says whether lines of prose may come before the first token.
	titles bool
	// angles and matrices count the open ones of each.
	angles, matrices int
	// asides counts the comments, titles and markup passed over.
	asides int
}

// lex reads the whole text.
func (r *reader) lex(titles bool) []token {
	l := &lexer{reader: r, titles: titles, newline: true}
	if l.run(maxSymbols); l.at < len(l.text) {
		r.fail(l.at, "the formulas are past the limit of size, which is %d symbols", maxSymbols)
	}
	r.symbols = len(l.tokens)
	return l.tokens
}

// run stops once there are more than limit tokens.
func (l *lexer) run(limit int) {
	for l.skipOpening(); l.at < len(l.text) && len(l.tokens) <= limit; {
		switch c, _ := utf8.DecodeRuneInString(l.rest()); {
		case c == '\n':
			l.at, l.spaced, l.newline = l.at+1, true, true
			l.skipOpening()
		case c == ' ' || c == '&' || c == '$' || c == '~' || c == '`':
			l.at, l.spaced = l.at+1, true
		case l.skipComment():
		case isDigit(c) || c == '.' && span(l.rest()[1:], isDigit) != "":
			l.number()
		case isLetter(c):
			l.word()
		case c == '\\':
			l.command()
		default:
			l.symbol(c)
		}
	}
}

func (l *lexer) rest() string { return l.text[l.at:] }

// line returns the rest of the current line.
func (l *lexer) line() string {
	line, _, _ := strings.Cut(l.rest(), "\n")
	return line
}

// match applies a pattern that is anchored at the start to the next stretch of text.
func (l *lexer) match(pattern *regexp.Regexp) []string {
	return pattern.FindStringSubmatch(l.text[l.at:min(l.at+400, len(l.text))])
}

func (l *lexer) skip(length int) {
	if l.asides++; l.asides > maxAsides {
		l.fail(l.at, "the comments and markup are past the limit of size, which is %d pieces", maxAsides)
	}
	l.at, l.spaced = l.at+length, true
}

func (l *lexer) last() token { return peek(l.tokens, len(l.tokens)-1) }

// emit adds a token that takes up the next length bytes.
func (l *lexer) emit(k kind, text string, length int) {
	l.tokens = append(l.tokens, token{kind: k, text: text, at: l.at, spaced: l.spaced, newline: l.newline})
	l.at, l.spaced, l.newline = l.at+length, false, false
}

func (l *lexer) number() {
	rest := l.rest()
	n := len(span(rest, isDigit))
	if strings.HasPrefix(rest[n:], ".") && !strings.HasPrefix(rest[n:], "..") {
		n += 1 + len(span(rest[n+1:], isDigit))
	}
	text := rest[:n]
	if strings.HasPrefix(rest[n:], "`") { // Mathematica's precision mark
		n += len(span(rest[n:], func(c rune) bool { return c == '`' || c == '.' || isDigit(c) }))
	}
	// An exponent is never in scientific notation: t^2e3 holds the name e3.
	for _, mark := range [...]string{"e", "E", "*^", "e-", "E-", "*^-", "e+", "E+"} {
		if after, ok := strings.CutPrefix(rest[n:], mark); ok && span(after, isDigit) != "" && l.last().kind != caret {
			digits := span(after, isDigit)
			text, n = text+strings.Replace(mark, "*^", "e", 1)+digits, n+len(mark)+len(digits)
			break
		}
	}
	l.emit(number, text, n)
}

// operator recognizes the symbols that stand for one token wherever they are.
func operator(text string) (kind, int) {
	for _, o := range [...]struct {
		kind      kind
		spellings string
	}{
		{caret, "** ^ .^"}, {times, "* .*"}, {over, "/ ./"}, {arrow, "-> |-> → ↦"}, {plus, "+"}, {minus, "-"},
		{opener, "( [ { ⟨ 〈"}, {closer, ") ] } ⟩ 〉"}, {comma, ","}, {assign, ":= == = ≔"}, {semicolon, "; :"},
		{relation, "<= >= != ≤ ≥ ≠ ⩽ ⩾ .."},
	} {
		for spelling := range strings.SplitSeq(o.spellings, " ") {
			if strings.HasPrefix(text, spelling) {
				return o.kind, len(spelling)
			}
		}
	}
	return 0, 0
}

func (l *lexer) symbol(c rune) {
	rest := l.rest()
	switch k, length := operator(rest); {
	case strings.HasPrefix(rest, "...") || c == '…':
		l.ellipsis()
	case k != 0:
		l.emit(k, rest[:length], length)
	case strings.HasPrefix(rest, "<- ") && l.last().kind == name && l.last().newline: // R's assignment
		l.emit(assign, ":=", 2)
	case c == '_' && l.lateSubscript():
	case c == '<' && (l.last().kind == 0 || l.last().kind == assign):
		l.angles++
		l.emit(opener, "<", 1)
	case c == '>' && l.angles > 0:
		l.angles--
		l.emit(closer, ">", 1)
	case c == '<' || c == '>':
		l.emit(relation, string(c), 1)
	case c == '∈':
		l.membership()
	case c == '.' && l.match(sentenceEnd) != nil:
		l.emit(semicolon, ".", 1)
	case c == '@' && l.lambda():
	case (c == '\'' || c == 'ᵀ') && l.last().text == "]": // a transposed list
		l.skip(utf8.RuneLen(c))
	case strings.ContainsRune(superscripts, c):
		l.superscript()
	case '¼' <= c && c <= '¾' || '⅐' <= c && c <= '⅞':
		top, bottom, _ := strings.Cut(norm.NFKC.String(string(c)), "⁄")
		l.emit(frac, string(c), 0)
		l.emit(number, top, 0)
		l.emit(number, bottom, utf8.RuneLen(c))
	case c == '√' || c == '∛':
		l.refuseFunction("sqrt")
	case c == '|':
		l.fail(l.at, "an absolute value is not a rational function")
	default:
		l.fail(l.at, "the character %q has no meaning in a formula", c)
	}
}

var sentenceEnd = regexp.MustCompile(`^\.[ $]*(\n|$|\\[\]\\)]|\\(?:end|label|tag|nonumber|notag|right|q?quad)|[#%])`)

func (l *lexer) superscript() {
	exponent, length := lowered(l.rest(), superscripts)
	digits := strings.TrimLeft(exponent, "+-")
	if digits == "" || span(digits, isDigit) != digits || len(exponent) > len(digits)+1 {
		l.fail(l.at, "a superscript must be a whole number")
	}
	if l.emit(caret, "^", 0); exponent[0] == '-' {
		l.emit(minus, "-", 0)
	}
	l.emit(number, digits, length)
}

// lateSubscript gives t the subscript of t^2_1 or t^{2}_1.
func (l *lexer) lateSubscript() bool {
	base := len(l.tokens) - 3
	if l.last().text == "}" {
		base -= 2
	}
	m, t := l.match(subscript), peek(l.tokens, base)
	if _, has := Parts(t.text); m == nil || l.spaced || t.kind != name || has != "" || l.tokens[base+1].kind != caret {
		return false
	}
	l.tokens[base].text += joinSubscript(slices.Max(m[1:]))
	l.at += len(m[0])
	return true
}

// ellipsis takes MATLAB's mark of a wrapped line.
func (l *lexer) ellipsis() {
	line := l.line()
	if after := strings.TrimLeft(line, ".… "); after != "" && after[0] != '%' || len(line) == len(l.rest()) {
		l.fail(l.at, "the terms that these dots stand for must be written out")
	}
	l.skip(len(line) + 1)
}

// membership takes the "∈ [0, 2π)" of a range, whose brackets need not match.
func (l *lexer) membership() {
	l.emit(relation, "∈", len(l.match(interval)[0]))
}

var interval = regexp.MustCompile(`^(?:∈|\\?in)(?:(?: |\\left|\\times|\*)*[\[(\]][^\[\])\n=]*[\[\])])*`)

var lambdaHead = regexp.MustCompile(`^(?:@ *\(([\pL\d_, ]+)\)|lambda +([\pL\d_, ]+):)`)

// lambda turns Python's and MATLAB's heads of a function into Maple's: (u, v) ->.
func (l *lexer) lambda() bool {
	head := l.match(lambdaHead)
	if head == nil || l.last().kind != assign {
		return false
	}
	l.emit(opener, "(", 0)
	for parameter := range strings.SplitSeq(head[1]+head[2], ",") {
		l.emit(name, strings.TrimSpace(parameter), 0)
		l.emit(comma, ",", 0)
	}
	l.emit(closer, ")", 0)
	l.emit(arrow, "->", len(head[0]))
	return true
}
