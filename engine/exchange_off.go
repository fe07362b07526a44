package engine

import (
	"context"
	"fmt"
	"math/big"
	"slices"
)

// off writes whole faces, each counterclockwise as seen from outside.
func (e *exporter) off(ctx context.Context) error {
	if d := e.Polytope.Dimension(); d > 3 {
		return &ProblemError{Reason: fmt.Sprintf("OFF holds at most 3 dimensions, and this polytope has %d. Make only three points symbolic to write a projection.", d)}
	}
	axes, solid, err := inThreeCoordinates(ctx, e.Polytope)
	if err != nil {
		return err
	}
	vertices := solid.Vertices()
	var faces [][]int
	switch solid.Dimension() {
	case 2:
		all := make([]int, len(vertices))
		for i := range all {
			all[i] = i
		}
		faces = append(faces, counterclockwise(vertices, all, solid.Equations()[0].Normal))
	case 3:
		for i, facet := range solid.Facets() {
			faces = append(faces, counterclockwise(vertices, solid.FacetVertices(i), facet.Normal))
		}
	}
	edges := len(vertices) + len(faces) - max(solid.Dimension()-1, 1)
	// The comment comes last because several readers expect the counts on the second line.
	fmt.Fprintf(&e.out, "OFF\n%d %d %d\n", len(vertices), len(faces), edges)
	e.rows(vertices, "", " ", "")
	for _, face := range faces {
		fmt.Fprint(&e.out, len(face))
		for _, vertex := range face {
			fmt.Fprintf(&e.out, " %d", vertex)
		}
		e.out.WriteString("\n")
	}
	var names []string
	for _, axis := range axes {
		if axis < len(e.names) {
			names = append(names, e.names[axis])
		}
	}
	e.comment("#", names)
	return nil
}

// inThreeCoordinates copies a polytope of dimension at most 3 into space. It keeps the coordinates that the earlier
// ones do not determine, so the copy has the same faces and the same order of vertices, and fills up with the first others.
func inThreeCoordinates(ctx context.Context, p *Polytope) (axes []int, solid *Polytope, err error) {
	vertices := p.Vertices()
	hullOn := func(axes []int) (*Polytope, error) {
		points := make([]Vector, len(vertices))
		zero := new(big.Int)
		for i, v := range vertices {
			points[i] = Vector{zero, zero, zero}
			for k, axis := range axes {
				points[i][k] = v[axis]
			}
		}
		return Hull(ctx, points)
	}
	coordinates := len(vertices[0])
	for axis := 0; axis < coordinates && len(axes) < p.Dimension(); axis++ {
		axes = append(axes, axis)
		if solid, err = hullOn(axes); err != nil {
			return nil, nil, err
		}
		axes = axes[:solid.Dimension()]
	}
	for axis := 0; axis < coordinates && len(axes) < 3; axis++ {
		if !slices.Contains(axes, axis) {
			axes = append(axes, axis)
		}
	}
	slices.Sort(axes)
	solid, err = hullOn(axes)
	return axes, solid, err
}

// counterclockwise orders the vertices of a polygon in space about its normal. Seen from one of them, the others
// span less than a half turn, so the sign of a determinant sorts them.
func counterclockwise(vertices []Vector, polygon []int, normal Vector) []int {
	polygon = slices.Clone(polygon)
	origin := vertices[polygon[0]]
	offset := func(vertex, axis int) *big.Int { return new(big.Int).Sub(vertices[vertex][axis%3], origin[axis%3]) }
	slices.SortFunc(polygon[1:], func(a, b int) int {
		var turn, left, right big.Int
		for i, n := range normal {
			left.Mul(offset(a, i+1), offset(b, i+2))
			right.Mul(offset(a, i+2), offset(b, i+1))
			turn.Add(&turn, left.Mul(n, left.Sub(&left, &right)))
		}
		return -turn.Sign()
	})
	return polygon
}
