package engine

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"eliminant/engine/internal/formula"
)

// Syntax names a way to write polynomials.
type Syntax string

// The syntaxes. Any other value means SyntaxPlain.
const (
	SyntaxPlain       Syntax = "plain"       // 3*x^2*y
	SyntaxLaTeX       Syntax = "latex"       // 3 x^{2} y
	SyntaxPython      Syntax = "python"      // 3*x**2*y
	SyntaxMathematica Syntax = "mathematica" // 3*x^2*y, with names that Mathematica allows
)

// Monomial writes a product of powers, such as x^2*y, or 1.
func (s Syntax) Monomial(variables []string, exponents []int) string {
	return s.product("1", s.names(variables), exponents)
}

func (s Syntax) product(coefficient string, names []string, exponents []int) string {
	times, before, after := "*", "^", ""
	switch s {
	case SyntaxLaTeX:
		times, before, after = " ", "^{", "}"
	case SyntaxPython:
		before = "**"
	}
	var factors []string
	if coefficient != "1" {
		factors = append(factors, coefficient)
	}
	for i, e := range exponents[:min(len(exponents), len(names))] {
		switch e {
		case 0:
		case 1:
			factors = append(factors, names[i])
		default:
			factors = append(factors, names[i]+before+strconv.Itoa(e)+after)
		}
	}
	return cmp.Or(strings.Join(factors, times), "1")
}

// names respells the variables that the syntax would misread.
func (s Syntax) names(variables []string) []string {
	names := slices.Clone(variables)
	for i, name := range names {
		switch s {
		case SyntaxLaTeX:
			names[i] = latexName(name)
		case SyntaxPython:
			names[i] = pythonName(name)
		case SyntaxMathematica:
			names[i] = mathematicaName(name)
		}
	}
	return names
}

func latexName(name string) string {
	stem, subscript := formula.Parts(name)
	switch greek, isGreek := formula.GreekName(stem); {
	case isGreek && greek != "omicron" && (unicode.IsLower(rune(greek[0])) || strings.Contains(" Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega ", " "+greek+" ")):
		stem = `\` + greek
	case isGreek: // LaTeX has no command for a Greek letter that looks Latin
		stem = `\mathit{` + greek + `}`
	case utf8.RuneCountInString(stem) > 1:
		stem = `\mathit{` + stem + `}`
	}
	if subscript == "" {
		return stem
	}
	return stem + "_{" + strings.ReplaceAll(subscript, "_", ",") + "}"
}

func pythonName(name string) string {
	const keywords = " False None True as assert async await break class continue def del elif else except finally from global if import is lambda nonlocal not or pass raise return try while yield "
	if strings.Contains(keywords, " "+name+" ") {
		return name + "_"
	}
	return name
}

// mathematicaName avoids the underscore, which makes a pattern, and the letters with a value or meaning of their own.
func mathematicaName(name string) string {
	stem, subscript := formula.Parts(name)
	switch {
	case subscript == "" && strings.Contains(" C D E I K N O Pi ", " "+name+" "):
		return name + "$"
	case subscript != "" && (subscript[0] < '0' || subscript[0] > '9'):
		stem += "$"
	}
	return stem + strings.ReplaceAll(subscript, "_", "$")
}
