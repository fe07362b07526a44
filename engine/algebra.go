package engine

import (
	"context"
	"errors"
	"math/big"
)

// This file declares the algebra API ahead of its implementation.

var errNoAlgebra = errors.New("formulas are not built yet")

// Formulas holds what a text of formulas says. Exactly one field is set.
type Formulas struct {
	Parametrization *Parametrization
	System          *System
	// Patches are those of a .bpt file, in order.
	Patches []*Parametrization
}

// ParseFormulas reads a parametrization, a system or Bézier patches. Its errors are *InputError.
func ParseFormulas(text string) (*Formulas, error) { return nil, errNoAlgebra }

// A Parametrization is an immutable rational or trigonometric map onto a curve, surface or hypersurface.
type Parametrization struct{}

// Coordinates names the coordinates, such as x, y, z.
func (p *Parametrization) Coordinates() []string { return nil }

// Parameters names the parameters. They are one fewer than the coordinates.
func (p *Parametrization) Parameters() []string { return nil }

// An Interval is a range of one parameter.
type Interval struct{ Min, Max float64 }

// Range suggests an interval of each parameter for drawing.
func (p *Parametrization) Range() []Interval { return nil }

// At returns the point for the given parameters, for drawing. At a pole it holds infinities or NaNs.
func (p *Parametrization) At(parameters ...float64) []float64 { return nil }

// Problem returns the supports whose polytope predicts the equation. Its axes are the Coordinates, in order.
func (p *Parametrization) Problem(ctx context.Context) (Problem, error) {
	return Problem{}, errNoAlgebra
}

// A Prediction holds the monomials that an equation can have.
type Prediction struct {
	// Variables names the entries of a monomial, and the axes of the polytope.
	Variables []string
	Problem   Problem
	Result    *Result
	// Monomials are exponent vectors, lowest degree first; nil if there are more than MaxPredicted.
	Monomials [][]int
}

// Limits on interpolation, in monomials.
const (
	MaxPredicted          = 1_000_000
	DefaultImplicitLimit  = 5_000
	DefaultResultantLimit = 50_000
)

// EquationOptions tune Implicitize, Check and System.Resultant. The zero value is ready for use.
type EquationOptions struct {
	// Limit is the largest number of unknown coefficients to solve for; 0 means the default.
	Limit int
	// Threads is the number of goroutines; 0 means one per core.
	Threads int
	// Predicted is called once the size of the job is known, before the job starts.
	Predicted func(*Prediction)
	// Progress is called at most about every 50 ms, from one goroutine at a time.
	Progress func(Progress)
}

// An Equation is the outcome of Implicitize or System.Resultant.
type Equation struct {
	Prediction *Prediction
	// Polynomial is nil if the job was past the limit.
	Polynomial *Polynomial
	// Shift, added to the exponents of an implicit equation's terms, puts them among the predicted monomials.
	Shift []int
	// Notes are sentences for the user: why there is no polynomial, or that the prediction was too large.
	Notes []string
	// Phases time the job.
	Phases []Phase
}

// Predict finds the monomials that the implicit equation can have.
func (p *Parametrization) Predict(ctx context.Context, options EquationOptions) (*Prediction, error) {
	return nil, errNoAlgebra
}

// Implicitize finds and proves the irreducible implicit equation.
func (p *Parametrization) Implicitize(ctx context.Context, options EquationOptions) (*Equation, error) {
	return nil, errNoAlgebra
}

// A Verdict says how a claimed equation relates to the true one.
type Verdict string

// The verdicts.
const (
	VerdictEquation Verdict = "equation" // the equation, up to a constant factor
	VerdictMultiple Verdict = "multiple" // the equation times another polynomial
	VerdictVanishes Verdict = "vanishes" // one of those two, but the limit kept them from being told apart
	VerdictWrong    Verdict = "wrong"    // not zero on the image
)

// A Claim is a checked equation.
type Claim struct {
	Prediction *Prediction
	// Polynomial is the claim, expanded, with coprime integer coefficients.
	Polynomial *Polynomial
	// Outside lists the claim's monomials that lie outside the prediction once Shift is added to them.
	Outside [][]int
	Shift   []int
	Verdict Verdict
	// Cofactor is the claim divided by the equation, for VerdictMultiple.
	Cofactor *Polynomial
	// Summary gives the verdict as a sentence.
	Summary string
}

// Check tests a claimed equation, "f" or "f = g". An *InputError with a line points into claim.
func (p *Parametrization) Check(ctx context.Context, claim string, options EquationOptions) (*Claim, error) {
	return nil, errNoAlgebra
}

// A System is an immutable list of polynomials, one more than the variables to eliminate.
type System struct{}

// Variables names the variables to eliminate.
func (s *System) Variables() []string { return nil }

// Problem returns the supports. A point is symbolic if its coefficient holds a name.
func (s *System) Problem() Problem { return Problem{} }

// Resultant returns the sparse resultant, as a polynomial in the names that the coefficients hold.
func (s *System) Resultant(ctx context.Context, options EquationOptions) (*Equation, error) {
	return nil, errNoAlgebra
}

// A Polynomial is an immutable polynomial with integer coefficients.
type Polynomial struct{}

// A Term is a coefficient times a monomial. Terms are shared: read them, never write.
type Term struct {
	Coefficient *big.Int
	Exponents   []int
}

// Syntax names a way to write polynomials.
type Syntax string

// The syntaxes. Any other value means SyntaxPlain.
const (
	SyntaxPlain       Syntax = "plain"
	SyntaxLaTeX       Syntax = "latex"
	SyntaxPython      Syntax = "python"
	SyntaxMathematica Syntax = "mathematica"
)

// Variables names the entries of each term's exponents.
func (p *Polynomial) Variables() []string { return nil }

// Terms come highest degree first. The call is O(1).
func (p *Polynomial) Terms() []Term { return nil }

// Degree is the total degree.
func (p *Polynomial) Degree() int { return 0 }

// Text writes p on one line.
func (p *Polynomial) Text(syntax Syntax) string { return "" }

// String is Text(SyntaxPlain).
func (p *Polynomial) String() string { return "" }

// Monomial writes a product of powers, such as x^2*y, or 1.
func (s Syntax) Monomial(variables []string, exponents []int) string { return "" }
