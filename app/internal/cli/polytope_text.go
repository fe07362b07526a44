package cli

import (
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"
	"time"

	"eliminant/engine"
)

// notes are the engine's, after a sentence on what the result is if it is not the whole polytope.
func (r polytopeReport) notes() []string {
	var caveat string
	switch r.Extent {
	case engine.Partial:
		caveat = "Partial result: the run was stopped. These are true vertices, but there may be more."
	case engine.Sampled:
		caveat = "Random directions: these are true vertices, with no guarantee of how much of the polytope they span."
	case engine.Approximated:
		caveat = "Inner approximation: these are true vertices, and the whole polytope's volume lies within the proved bounds."
	default:
		return r.Notes
	}
	return slices.Concat([]string{caveat}, r.Notes)
}

// text gives the summary first, where it is seen above a short result or through head.
func (r polytopeReport) text() []byte {
	p, names := r.Polytope, coordinateNames(r.problem)
	b := fmt.Appendf(nil, "The %s polytope, in %s\n", r.problem.Kind, counted(len(names), "coordinate", "coordinates"))
	for _, note := range r.notes() {
		b = fmt.Appendf(b, "%s\n", note)
	}
	b = r.appendFacts(b)
	b = appendVectors(b, "Vertices", names, p.Vertices())
	b = appendRelations(b, "Facets", names, "<=", p.Facets())
	b = appendRelations(b, "Equations", names, "=", p.Equations())
	b = appendVectors(b, "Lattice points", names, r.points)
	if r.simplices != nil {
		t := newTable("volume", "vertices").alignLeft(1)
		for _, simplex := range r.simplices {
			t.add(simplex.Volume.String(), join(simplex.Vertices, " "))
		}
		b = t.appendTo(append(b, "\nTriangulation\n"...))
	}
	return b
}

func (r polytopeReport) appendFacts(b []byte) []byte {
	p := r.Polytope
	t := newTable("dimension", strconv.Itoa(p.Dimension())).alignLeft(0, 1)
	t.add("vertices", strconv.Itoa(len(p.Vertices())))
	t.add("facets", strconv.Itoa(len(p.Facets())))
	if r.fVector != nil {
		t.add("f-vector", "("+join(r.fVector, ", ")+")")
	}
	if r.volume != nil {
		t.add("volume", r.volume.String())
	}
	if r.InnerVolume != nil && r.OuterVolume != nil {
		t.add("volume bounds", volumeBounds(r.InnerVolume, r.OuterVolume))
	}
	if r.pointCount != nil {
		t.add("lattice points", r.pointCount.String())
	}
	if isMultiple(r.Multiplicity) {
		t.add("multiplicity", r.Multiplicity.String())
	}
	if len(r.Essential) > 0 && len(r.Essential) < len(r.problem.Supports) {
		t.add("essential", "A"+join(r.Essential, ", A"))
	}
	t.add("time", fmt.Sprintf("%s, %s", shortTime(r.Stats.Elapsed), counted(r.Stats.OracleCalls, "oracle call", "oracle calls")))
	return t.appendTo(b)
}

// volumeBounds rounds inward, which loses nothing because the true volume is a whole number.
func volumeBounds(inner, outer *big.Rat) string {
	low := new(big.Int).Neg(inner.Num())
	low.Neg(low.Div(low, inner.Denom()))
	return fmt.Sprintf("%v to %v", low, new(big.Int).Div(outer.Num(), outer.Denom()))
}

func shortTime(d time.Duration) string {
	if d < time.Second {
		return fmt.Sprintf("%.1f ms", d.Seconds()*1000)
	}
	return fmt.Sprintf("%.2f s", d.Seconds())
}

func appendVectors(b []byte, title string, names []string, vectors []engine.Vector) []byte {
	if len(vectors) == 0 {
		return b
	}
	t := newTable(slices.Concat([]string{"#"}, names)...)
	for i, v := range vectors {
		row := append(make([]string, 0, len(v)+1), strconv.Itoa(i))
		for _, x := range v {
			row = append(row, string(appendInteger(nil, x)))
		}
		t.add(row...)
	}
	return t.appendTo(fmt.Appendf(b, "\n%s\n", title))
}

func appendRelations(b []byte, title string, names []string, relation string, planes []engine.Hyperplane) []byte {
	if len(planes) > 0 {
		b = fmt.Appendf(b, "\n%s\n", title)
	}
	for _, h := range planes {
		b = fmt.Appendf(b, "  %s %s %v\n", linearForm(h.Normal, names), relation, h.Offset)
	}
	return b
}

// linearForm gives "-x + 2 y".
func linearForm(coefficients engine.Vector, names []string) string {
	var form strings.Builder
	for i, c := range coefficients {
		digits, negative := strings.CutPrefix(string(appendInteger(nil, c)), "-")
		switch {
		case digits == "0":
			continue
		case form.Len() > 0 && negative:
			form.WriteString(" - ")
		case form.Len() > 0:
			form.WriteString(" + ")
		case negative:
			form.WriteString("-")
		}
		if digits != "1" {
			form.WriteString(digits + " ")
		}
		form.WriteString(names[i])
	}
	return form.String()
}
