package formula

import (
	"regexp"
	"strings"
)

var (
	remark       = regexp.MustCompile(`^// *\pL[\pL']+`)
	dashRemark   = regexp.MustCompile(`^-- +\pL{3}`)
	modulo       = regexp.MustCompile(`^%(?: *\d+ *(?:[-+*/)\n]|$)|[-+*/][\pL\d(]|\))`)
	commentStart = regexp.MustCompile(`[#%]|//|/\*|\(\*| -- `)
)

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
