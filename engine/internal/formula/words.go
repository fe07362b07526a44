package formula

import (
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"
)

// Words with a meaning of their own, in lower case.
const (
	circularFunctions   = "cos sin tan cot sec csc"
	hyperbolicFunctions = "cosh sinh tanh coth sech csch"
	// arithmeticFunctions and listFunctions count only before a bracket.
	arithmeticFunctions = "rational fraction pow power integer sym expand simplify factor together"
	listFunctions       = "vector matrix array list tuple point parametricplot parametricplot3d plot plot3d parametric_plot parametric_plot3d"
	roots               = "sqrt cbrt surd root nthroot cuberoot"
	transcendental      = "exp log ln lg log2 log10 arcsin arccos arctan arccot asin acos atan atan2 arcsinh arccosh arctanh asinh acosh atanh erf sinc"
	piecewise           = "abs sign sgn floor ceil ceiling round min max mod piecewise"
	conjunctions        = "and where with for let from"
	modules             = "np numpy math Math sp sym sympy smp"
)

func among(words, word string) bool {
	if !strings.Contains(words, word) { // the usual case, and much the quickest
		return false
	}
	return slices.Contains(strings.Fields(words), word)
}

func isTrigonometric(word string) bool {
	return among(circularFunctions, word) || among(hyperbolicFunctions, word)
}

var (
	index     = regexp.MustCompile(`^\[ *(\d+(?: *, *\d+)*) *\]`)
	subscript = regexp.MustCompile(`^_(?:\{ *([\pL\d]+(?:[, ]+[\pL\d]+)*) *\}|(\d+(?:_\d+)*)|(\pL[\pL\d]*(?:_[\pL\d]+)*))`)
	indexed   = regexp.MustCompile(`^Subscript\[ *(\pL+) *, *([\pL\d, ]+)\]`)
	exactOne  = regexp.MustCompile(`^S(\(\d+\)) */`)
)

// word reads a run of letters and digits. A Greek letter stands alone.
func (l *lexer) word() {
	rest := l.rest()
	word := span(rest, func(c rune) bool { return isDigit(c) || isLetter(c) && !isGreek(c) })
	if word == "" {
		_, size := utf8.DecodeRuneInString(rest)
		word = rest[:size+len(span(rest[size:], isDigit))]
	}
	if strings.HasPrefix(rest, "parametric_plot") {
		word = span(rest, func(c rune) bool { return isDigit(c) || isLetter(c) || c == '_' })
	}
	if len(word) > maxWord {
		l.fail(l.at, "this name is past the limit of %d characters", maxWord)
	}
	if len(word) == 1 && word != "S" || !l.keyword(word, len(word)) {
		l.name(word, len(word))
	}
}

// keyword takes a word that has a meaning of its own, if it is one. It takes up the next length bytes.
func (l *lexer) keyword(word string, length int) bool {
	lower, after := strings.ToLower(word), l.rest()[length:]
	next := strings.TrimLeft(after, " ")
	called := next != "" && strings.ContainsRune("([{", rune(next[0]))
	switch {
	case strings.HasPrefix(after, "_") && !among(transcendental, lower):
		return false
	case isTrigonometric(lower), called && (among(arithmeticFunctions, lower) || among(listFunctions, lower)):
		l.emit(function, lower, length)
	case among(roots, lower), among(transcendental, lower), called && among(piecewise, lower):
		l.refuseFunction(word)
	case word == "Pi" || word == "PI":
		l.emit(name, pi, length)
	case lower == "eliminate", lower == "resultant" && called:
		if strings.HasPrefix(next, ":") {
			length += len(after) - len(next) + 1
		}
		l.emit(eliminate, word, length)
	case among(conjunctions, lower):
		l.emit(semicolon, word, length)
	case word == "in" && l.match(interval) != nil:
		l.membership()
	case among(modules, word) && strings.HasPrefix(after, ".") && span(after[1:], isLetter) != "":
		l.at += length + 1
	case word == "S" && l.match(exactOne) != nil: // SymPy's S(1)/2
		l.emit(function, "integer", length)
	case word == "Subscript" && l.match(indexed) != nil:
		m := l.match(indexed)
		l.emit(name, m[1]+joinSubscript(m[2]), len(m[0]))
	default:
		return word == "lambda" && l.lambda()
	}
	return true
}

func (l *lexer) refuseFunction(word string) {
	switch lower := strings.ToLower(word); {
	case among(roots, lower):
		l.fail(l.at, "%s takes a root, and only rational functions with rational coefficients are understood", word)
	case among(piecewise, lower):
		l.fail(l.at, "%s is not a rational function", word)
	default:
		l.fail(l.at, "%s is not algebraic; the functions understood are cos, sin, tan and their like", word)
	}
}

// name emits a stem, which takes up the next length bytes, with the subscript that follows it in any notation.
func (l *lexer) name(stem string, length int) {
	l.emit(name, stem, length)
	t := &l.tokens[len(l.tokens)-1]
	digits, length := lowered(l.rest(), subscripts)
	switch {
	case length > 0:
		t.text, l.at = stem+digits, l.at+length
	case strings.HasPrefix(l.rest(), "[") && l.match(index) != nil:
		m := l.match(index)
		t.text, l.at = stem+joinSubscript(m[1]), l.at+len(m[0])
	case !strings.HasPrefix(l.rest(), "_"):
	case l.match(subscript) != nil:
		m := l.match(subscript)
		t.text, l.at = stem+joinSubscript(slices.Max(m[1:])), l.at+len(m[0])
	case strings.HasPrefix(l.rest(), "_{"):
		l.fail(l.at, "a subscript may hold only letters, digits and commas")
	default: // Mathematica's pattern u_
		l.at++
	}
}

func joinSubscript(text string) string {
	return "_" + strings.Join(strings.FieldsFunc(text, func(c rune) bool { return c == ',' || c == ' ' }), "_")
}
