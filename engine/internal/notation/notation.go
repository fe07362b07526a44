// Package notation reads families of supports: respol's format, and lists as people write them for Gfan, in
// Python, as sets or in LaTeX. Where a text can be read in two ways, it says so and does not choose.
//
// Reading goes in stages. Comments, decoration and lines of prose are blanked out, in place, so that every offset
// still holds. The rest becomes loose numbers and nested lists, and the shape of those decides what they mean.
package notation

import (
	"errors"
	"fmt"

	"eliminant/engine/internal/source"
)

// Rules say what a family must be like.
type Rules struct {
	// Resultant demands one more support than variables. Without it, any number will do.
	Resultant    bool
	MaxVariables int
	MaxPoints    int
	MaxExponent  int64
}

// A Family holds the points of all its supports, in input order.
type Family struct {
	Variables int
	// Sizes has an entry for each support, and adds up to the length of Points and of Symbolic.
	Sizes    []int
	Points   [][]int64
	Symbolic []bool
	Warnings []string
}

// A reader holds one text on its way to a Family.
type reader struct {
	Rules
	// text is the original, for places and quotations, and clean is the same with all but the data blanked.
	text   string
	clean  []byte
	family Family
}

// Parse reads a family from a text whose lines end in "\n". Its errors are *source.Error.
func Parse(text string, rules Rules) (*Family, error) {
	r := &reader{Rules: rules, text: text, clean: blankDecoration(text)}
	doubtful := blankProse(r.clean)
	r.warnOfProse(doubtful)
	items, err := r.parseItems()
	switch {
	case err != nil:
	case len(items) == 0:
		err = source.Errorf("nothing here is input: expected supports such as {(0,0), (1,2)}, formulas such as x = t^2, Bézier patches or a saved document")
	case items[0].list == nil:
		err = r.readRespol(items)
	default:
		err = r.readLists(items)
	}
	if fault, ok := errors.AsType[*source.Error](err); ok && len(doubtful) > 0 {
		fault.Reason += fmt.Sprintf(" (line %d was taken for a remark)", source.Locate(text, doubtful[0]).Line)
	}
	if err != nil {
		return nil, err
	}
	return &r.family, nil
}

func (r *reader) errorAt(offset int, format string, args ...any) error {
	return source.Locate(r.text, offset).Errorf(format, args...)
}

func (r *reader) warnAt(offset int, sentence string) {
	r.family.Warnings = append(r.family.Warnings, source.Locate(r.text, offset).Remark(sentence))
}

func (r *reader) warnOfProse(lines []int) {
	switch {
	case len(lines) == 1:
		r.warnAt(lines[0], "was taken for a remark, and passed over")
	case len(lines) > 1:
		r.warnAt(lines[0], fmt.Sprintf("and %d more were taken for remarks, and passed over", len(lines)-1))
	}
}

// addPoint appends a point, which starts at the offset, to the family.
func (r *reader) addPoint(offset int, coordinates []number) error {
	f := &r.family
	if len(coordinates) != f.Variables {
		return r.errorAt(offset, "this point has %s, not %d", source.Counted(len(coordinates), "coordinate"), f.Variables)
	}
	if len(f.Points) == r.MaxPoints {
		return r.tooManyPoints(offset)
	}
	point := make([]int64, len(coordinates))
	for i, c := range coordinates {
		if point[i] = c.value; c.value > r.MaxExponent || c.value < -r.MaxExponent {
			return r.errorAt(c.at, "this exponent is past the limit of ±%d", r.MaxExponent)
		}
	}
	f.Points = append(f.Points, point)
	return nil
}

// addList appends the point that a list holds.
func (r *reader) addList(point *list) error {
	if len(point.lists) > 0 {
		return r.errorAt(point.lists[0].at, "expected a point's coordinates here, not another list")
	}
	return r.addPoint(point.at, point.numbers)
}

func (r *reader) tooManyPoints(offset int) error {
	return r.errorAt(offset, "the supports are past the limit of %d points", r.MaxPoints)
}

func (r *reader) setVariables(offset int, n int64) error {
	switch {
	case n < 1:
		return r.errorAt(offset, "the number of variables must be at least 1, not %d", n)
	case n > int64(r.MaxVariables):
		return r.errorAt(offset, "the number of variables is past the limit of %d", r.MaxVariables)
	}
	r.family.Variables = int(n)
	return nil
}

// checkCount refuses a number of supports that has no resultant, if one is wanted.
func (r *reader) checkCount(offset, supports int) error {
	n := r.family.Variables
	if !r.Resultant || supports == n+1 {
		return nil
	}
	need, hint := fmt.Sprintf("%d variables need", n), ""
	if n == 1 {
		need = "1 variable needs"
	}
	if supports == 1 {
		hint = "; a single point set has only a secondary and a discriminant polytope"
	}
	return r.errorAt(offset, "%s %d supports, not %d%s", need, n+1, supports, hint)
}
