package document

import (
	"fmt"
	"slices"

	"eliminant/app/internal/phrase"
	"eliminant/engine"
)

// Problem is the problem as drawn. It may be unfinished. Its Kind is never empty.
func (d *Document) Problem() engine.Problem { return d.draft.problem }

// Single reports whether the editor holds one point set in place of Variables+1 supports.
func (d *Document) Single() bool { return len(d.draft.problem.Supports) == 1 }

// PointAt finds the point of a support that has the given exponents.
func (d *Document) PointAt(support int, exponents []int64) (engine.Place, bool) {
	index := -1
	if d.hasSupport(support) {
		index = indexOf(d.draft.problem.Supports[support], exponents)
	}
	return engine.Place{Support: support, Point: index}, index >= 0
}

func indexOf(support engine.Support, exponents []int64) int {
	return slices.IndexFunc(support, func(p engine.Point) bool { return slices.Equal(p.Exponents, exponents) })
}

func (d *Document) hasSupport(support int) bool {
	return support >= 0 && support < len(d.draft.problem.Supports)
}

func (d *Document) hasPoint(place engine.Place) bool {
	return d.hasSupport(place.Support) && place.Point >= 0 && place.Point < len(d.draft.problem.Supports[place.Support])
}

func checkExponents(exponents []int64, n int) error {
	if len(exponents) != n {
		return fmt.Errorf("a point has %s, but there must be %d", phrase.Counted(len(exponents), "exponent", "exponents"), n)
	}
	if slices.ContainsFunc(exponents, func(e int64) bool { return e > engine.MaxExponent || e < -engine.MaxExponent }) {
		return fmt.Errorf("an exponent is beyond the limit of ±%d", int64(engine.MaxExponent))
	}
	return nil
}

func (d *Document) vacant(support int, exponents []int64) bool {
	_, taken := d.PointAt(support, exponents)
	return d.hasSupport(support) && !taken && checkExponents(exponents, d.draft.problem.Variables) == nil
}

// AddPoint adds a point, marked as the current preset would have it. It reports false if the place is taken.
func (d *Document) AddPoint(support int, exponents []int64) bool {
	if !d.vacant(support, exponents) || countPoints(d.draft.problem) >= engine.MaxPoints {
		return false
	}
	point := engine.Point{Exponents: slices.Clone(exponents), Symbolic: d.marksNewPoint(support)}
	return d.editSupport("Add Point", click, support, func(s engine.Support) engine.Support { return append(s, point) })
}

// RemovePoint removes a point. Those after it in its support move up by one.
func (d *Document) RemovePoint(place engine.Place) {
	if d.hasPoint(place) {
		d.editSupport("Remove Point", click, place.Support, func(s engine.Support) engine.Support {
			return slices.Delete(s, place.Point, place.Point+1)
		})
	}
}

// TogglePoint removes the point with the given exponents, or adds it if there is none.
func (d *Document) TogglePoint(support int, exponents []int64) {
	if place, ok := d.PointAt(support, exponents); ok {
		d.RemovePoint(place)
	} else {
		d.AddPoint(support, exponents)
	}
}

// MovePoint moves a point, which keeps its Place, or reports false if the target is taken. Moves make one
// undo step until EndGesture.
func (d *Document) MovePoint(place engine.Place, to []int64) bool {
	return d.hasPoint(place) && d.vacant(place.Support, to) &&
		d.editSupport("Move Point", drag, place.Support, func(s engine.Support) engine.Support {
			s[place.Point].Exponents = slices.Clone(to)
			return s
		})
}

// SetSymbolic makes a point symbolic or specialized.
func (d *Document) SetSymbolic(place engine.Place, symbolic bool) {
	if d.hasPoint(place) {
		d.editSupport("Mark Point", click, place.Support, func(s engine.Support) engine.Support {
			s[place.Point].Symbolic = symbolic
			return s
		})
	}
}

// SetSupport replaces the points of a support. The error says why they do not fit.
func (d *Document) SetSupport(support int, points engine.Support) error {
	if !d.hasSupport(support) {
		return fmt.Errorf("there is no support %d", support)
	}
	if countPoints(d.draft.problem)-len(d.draft.problem.Supports[support])+len(points) > engine.MaxPoints {
		return fmt.Errorf("there are more points than the limit of %d", engine.MaxPoints)
	}
	points = slices.Clone(points)
	for i, point := range points {
		if err := checkExponents(point.Exponents, d.draft.problem.Variables); err != nil {
			return err
		}
		points[i].Exponents = slices.Clone(point.Exponents)
	}
	d.editSupport("Edit Points", click, support, func(engine.Support) engine.Support { return points })
	return nil
}

// editSupport gives change a copy of one support. The copy shares its exponents with the history.
func (d *Document) editSupport(label string, kind gesture, support int, change func(engine.Support) engine.Support) bool {
	next := d.draft
	next.problem.Supports = slices.Clone(next.problem.Supports)
	next.problem.Supports[support] = change(slices.Clone(next.problem.Supports[support]))
	return d.draw(label, kind, next)
}

// draw commits an edit of the supports, which then no longer follow the formulas.
func (d *Document) draw(label string, kind gesture, next draft) bool {
	if sameProblem(next.problem, d.draft.problem) {
		return false
	}
	next.formulas.Detached = next.formulas.Text != ""
	if !sameSizes(next.problem, d.draft.problem) {
		next.lifting = nil
	}
	return d.commit(label, kind, next)
}

func sameSizes(a, b engine.Problem) bool {
	return slices.EqualFunc(a.Supports, b.Supports, func(s, t engine.Support) bool { return len(s) == len(t) })
}

// SetKind chooses the polytope. A resultant needs all its supports, so it ends a single point set.
func (d *Document) SetKind(kind engine.Kind) {
	next := d.draft
	next.problem.Kind = kind
	if kind == engine.Resultant && d.Single() {
		d.draw("Change Kind", click, next.unshelve())
		return
	}
	d.commit("Change Kind", click, next)
}

// SetSingle keeps only the first support, or brings the others back. It does nothing for a resultant.
func (d *Document) SetSingle(single bool) {
	next := d.draft
	switch {
	case single == d.Single() || next.problem.Kind == engine.Resultant:
	case single:
		next.problem.Supports, next.shelved = next.problem.Supports[:1:1], next.problem.Supports[1:]
		d.draw("Single Point Set", click, next)
	default:
		d.draw("Several Supports", click, next.unshelve())
	}
}

func (a draft) unshelve() draft {
	a.problem.Supports = resized(slices.Concat(a.problem.Supports, a.shelved), a.problem.Variables+1)
	a.shelved = nil
	return a
}

// SetVariables pads or cuts the exponents and the list of supports. Points that come to coincide merge.
func (d *Document) SetVariables(n int) {
	if n < 1 || n > engine.MaxVariables || n == d.draft.problem.Variables {
		return
	}
	next := d.draft
	next.problem.Variables, next.shelved = n, nil
	count := n + 1
	if d.Single() {
		count = 1
	}
	next.problem.Supports = resized(next.problem.Supports, count)
	for i, support := range next.problem.Supports {
		next.problem.Supports[i] = project(support, n)
	}
	d.draw("Change Variables", click, next)
}

func project(support engine.Support, n int) engine.Support {
	var image engine.Support
	seen := map[[engine.MaxVariables]int64]int{}
	for _, point := range support {
		point.Exponents = resized(point.Exponents, n)
		var key [engine.MaxVariables]int64
		copy(key[:], point.Exponents)
		if first, ok := seen[key]; ok {
			image[first].Symbolic = image[first].Symbolic || point.Symbolic
			continue
		}
		seen[key] = len(image)
		image = append(image, point)
	}
	return image
}

// resized returns a copy of s, cut or padded with zero values.
func resized[T any](s []T, length int) []T {
	out := make([]T, length)
	copy(out, s)
	return out
}
