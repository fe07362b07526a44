// Package formula reads parametrizations, systems, Bézier patches and equations as people write them.
//
// Reading goes in stages: the lexer drops comments, titles and markup; brackets are matched into groups; the groups
// are cut into statements; words such as uv are split into names; each side is parsed to a tree; and the trees are
// expanded exactly. Where a text can be read in two ways, the reader says so and does not choose.
package formula

import (
	"context"
	"slices"

	"eliminant/engine/internal/poly"
	"eliminant/engine/internal/source"
)

// Limits on what is read.
const (
	maxSymbols     = 500_000
	maxNesting     = 200
	maxDigits      = 10_000
	maxDegree      = 1_000_000
	maxTerms       = 100_000
	maxParameters  = 15
	maxMultiple    = 300
	maxNames       = 500
	maxPatchDegree = 30
	maxWord        = 64
	maxAsides      = 30_000
	maxWords       = 2_000
	// maxExponents bounds symbols times names, since every term has an exponent for every name.
	maxExponents   = 10_000_000
	maxPatchDigits = 400
	// maxWork, in products of terms, keeps an expansion to about a second at the very most.
	maxWork = 2_500_000
)

// Formulas holds what a text says. Exactly one of Map, System and Patches is set.
type Formulas struct {
	Map     *Map
	System  *System
	Patches []*Map
	// Warnings are sentences about what was guessed.
	Warnings []string
}

// Parse reads a text whose lines end in "\n". Its errors are *source.Error.
func Parse(text string) (formulas Formulas, err error) {
	defer catch(&err)
	r := newReader(text)
	flat := r.lex(true)
	if looksLikePatches(flat) {
		return Formulas{Patches: r.patches(flat)}, nil
	}
	tokens := r.nest(flat)
	if slices.ContainsFunc(tokens, is(eliminate)) {
		system := r.system(tokens)
		return Formulas{System: system, Warnings: r.warnings}, nil
	}
	return Formulas{Map: r.parametrization(tokens)}, nil
}

// ParseEquation reads "f" or "f = g" in the given variables, and returns the numerator of f − g without its content.
// If ctx ends, the error is that of a limit.
func ParseEquation(ctx context.Context, text string, variables []string) (p poly.Poly, err error) {
	defer catch(&err)
	r := newReader(text)
	r.ctx = ctx
	return r.equation(r.nest(r.lex(false)), variables), nil
}

// A reader holds one text on its way to formulas.
type reader struct {
	// ctx ends an expansion.
	ctx context.Context
	// text has the characters of the original, one for one, with look-alikes folded to ASCII.
	text string
	// latex is set once a command has been seen. Letters side by side are then a product.
	latex bool
	// spelling maps the key of each name to the way it was first written.
	spelling map[string]string
	// whole lists the words that markup shows to be one name.
	whole    []string
	symbols  int
	warnings []string
}

func newReader(text string) *reader {
	return &reader{ctx: context.Background(), text: fold(text), spelling: map[string]string{}}
}

// A fault carries an error up through the recursive descent, as a panic that never leaves the package.
type fault struct{ error }

func catch(err *error) {
	switch cause := recover().(type) {
	case nil:
	case fault:
		*err = cause.error
	default:
		panic(cause)
	}
}

// nowhere is the offset of a fault in the text as a whole.
const nowhere = -1

// fail stops reading, with an error at a byte offset.
func (r *reader) fail(at int, format string, args ...any) {
	var position source.Position
	if at != nowhere {
		position = source.Locate(r.text, at)
	}
	panic(fault{position.Errorf(format, args...)})
}

// warn notes a guess about the line that holds a byte offset.
func (r *reader) warn(at int, sentence string) {
	r.warnings = append(r.warnings, source.Locate(r.text, at).Remark(sentence))
}

// ring returns a ring with the limits on expansion. A text that is long because it is expanded already gets more work.
func (r *reader) ring(variables int) *poly.Ring {
	if r.symbols*variables > maxExponents {
		r.fail(nowhere, "the formulas are past the limit of size: with %d names they may have %d symbols", variables, maxExponents/variables)
	}
	work := maxWork + float64(r.symbols)*(4+float64(variables)/4)
	return poly.NewRing(r.ctx, variables, poly.Limits{Terms: maxTerms, Degree: maxDegree, Bits: 4 * maxDigits, Work: work})
}
