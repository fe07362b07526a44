package engine

import (
	"math/big"
	"slices"
	"strings"

	"eliminant/engine/internal/poly"
)

// A Polynomial is an immutable polynomial with integer coefficients.
type Polynomial struct {
	variables []string
	terms     []Term
}

// A Term is a coefficient times a monomial. Terms are shared: read them, never write.
type Term struct {
	Coefficient *big.Int
	Exponents   []int
}

// newPolynomial chooses the sign that makes the first term positive.
func newPolynomial(variables []string, p poly.Poly) *Polynomial {
	terms := make([]Term, len(p))
	for k, t := range p {
		terms[k] = Term(t)
	}
	slices.SortFunc(terms, func(a, b Term) int { return poly.CompareGraded(b.Exponents, a.Exponents) })
	if len(terms) > 0 && terms[0].Coefficient.Sign() < 0 {
		for k := range terms {
			terms[k].Coefficient = new(big.Int).Neg(terms[k].Coefficient)
		}
	}
	return &Polynomial{variables, terms}
}

// Variables names the entries of each term's exponents.
func (p *Polynomial) Variables() []string { return slices.Clone(p.variables) }

// Terms come highest degree first, and the first is positive. Zero has none. The call is O(1).
func (p *Polynomial) Terms() []Term { return p.terms }

// Degree is the total degree, and 0 for zero.
func (p *Polynomial) Degree() int {
	if len(p.terms) == 0 {
		return 0
	}
	return poly.TotalDegree(p.terms[0].Exponents)
}

// Text writes p on one line.
func (p *Polynomial) Text(syntax Syntax) string {
	if len(p.terms) == 0 {
		return "0"
	}
	var text strings.Builder
	names := syntax.names(p.variables)
	for k, t := range p.terms {
		digits, negative := strings.CutPrefix(t.Coefficient.String(), "-")
		switch {
		case negative:
			text.WriteString(" - ")
		case k > 0:
			text.WriteString(" + ")
		}
		text.WriteString(syntax.product(digits, names, t.Exponents))
	}
	return text.String()
}

// String is Text(SyntaxPlain).
func (p *Polynomial) String() string { return p.Text(SyntaxPlain) }
