package engine

import (
	"context"
	"slices"

	"gonum.org/v1/gonum/floats"

	"eliminant/engine/internal/cayley"
	"eliminant/engine/internal/exact"
	"eliminant/engine/internal/oracle"
)

// Lifting returns small heights, one for each point of the problem in input order, that Subdivide turns into the given vertex.
func (r *Result) Lifting(ctx context.Context, vertex int) (Vector, error) {
	switch count := len(r.Polytope.points); {
	case r.model == nil:
		return nil, problemErrorf("a polytope from an oracle has no points to lift")
	case vertex < 0 || vertex >= count:
		return nil, problemErrorf("there is no vertex %d: they are numbered 0 to %d", vertex, count-1)
	}
	direction, err := r.shortDirection(ctx, vertex)
	if err != nil {
		return nil, err
	}
	return publicVector(r.model.lift(direction).heights), nil
}

// shortDirection rounds the middle of a vertex's normal cone, or else its witness, as coarsely as still singles it out.
func (r *Result) shortDirection(ctx context.Context, vertex int) (exact.Vector, error) {
	p, witness := r.Polytope, r.witness(vertex)
	aim := make([]float64, len(witness))
	witness.Direction(aim)
	for _, aim := range [][]float64{p.middleOfNormalCone(vertex), aim} {
		for precision := range 50 {
			direction := exact.Round(aim, precision)
			if !p.singlesOut(direction, vertex) {
				continue
			}
			if r.Extent == Complete {
				return direction, nil
			}
			// The normal cone in an inner polytope is wider than the true one.
			s, err := r.model.lift(direction).subdivide(ctx)
			if err != nil || exact.FromBigs(s.Vertex).Equal(p.points[vertex]) {
				return direction, err
			}
		}
	}
	return witness, nil
}

func (p *Polytope) middleOfNormalCone(vertex int) []float64 {
	middle, normal := make([]float64, len(p.flat.Origin)), make([]float64, p.Dimension())
	for _, f := range p.incidence().Around(vertex) {
		p.boundary().forms[f][:len(normal)].Direction(normal)
		for i, axis := range p.flat.Axes() {
			middle[axis] += normal[i] / floats.Norm(normal, 2)
		}
	}
	return middle
}

// singlesOut reports whether a vertex is strictly highest along a direction.
func (p *Polytope) singlesOut(direction exact.Vector, vertex int) bool {
	height := exact.Dot(direction, p.points[vertex])
	for i, point := range p.points {
		if i != vertex && exact.Dot(direction, point).Cmp(height) >= 0 {
			return false
		}
	}
	return true
}

// ResultantClasses gives, for each vertex of a secondary polytope of Variables+1 supports, the index of the
// resultant vertex that it yields, and those resultant vertices in lexicographic order (the paper's Figure 2).
func (r *Result) ResultantClasses(ctx context.Context) (classes []int, vertices []Vector, err error) {
	isEmpty := func(support []cayley.Point) bool { return len(support) == 0 }
	if r.model == nil || r.model.kind != Secondary || len(r.model.supports) != r.model.variables+1 || slices.ContainsFunc(r.model.supports, isEmpty) {
		return nil, nil, problemErrorf("only a secondary polytope of one support more than variables has a resultant beside it")
	}
	f := r.model.family
	f.kind = Resultant
	resultant, err := newModel(ctx, f, Options{TriangulationOracle: true}) // it breaks ties as the secondary oracle did
	if err != nil {
		return nil, nil, err
	}
	whole, err := resultant.source.Along(ctx, oracle.AllAxes(f.width))
	if err != nil {
		return nil, nil, err
	}
	images := make([]exact.Vector, len(r.witnesses))
	for v := range images {
		answer, err := whole.Ask(ctx, r.witness(v))
		if err != nil {
			return nil, nil, err
		}
		images[v] = answer.Vertex
	}
	distinct := slices.SortedFunc(slices.Values(images), exact.Compare)
	distinct = slices.CompactFunc(distinct, exact.Vector.Equal)
	for _, image := range images {
		class, _ := slices.BinarySearchFunc(distinct, image, exact.Compare)
		classes = append(classes, class)
	}
	return classes, publicVectors(distinct), nil
}
