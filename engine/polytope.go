package engine

import (
	"context"
	"slices"
	"sync"

	"eliminant/engine/internal/exact"
	"eliminant/engine/internal/faces"
	"eliminant/engine/internal/hull"
	"eliminant/engine/internal/rebuild"
)

// A Polytope is an immutable lattice polytope in canonical form, safe for concurrent use.
//
// Facet normals are primitive, and are 0 outside the first coordinates on which the polytope projects one to one.
// Each other coordinate has one equation, which gives it in terms of those.
type Polytope struct {
	flat     hull.Flat
	points   []exact.Vector
	vertices []Vector
	// open means that facets are missing.
	open bool
	// These are worked out on first use, so that a stopped run returns at once.
	equations func() []Hyperplane
	boundary  func() boundary
	incidence func() *faces.Incidence
}

type boundary struct {
	facets []Hyperplane
	// forms are the facets as normal·flat.Generator(x) ≤ 0.
	forms    []exact.Vector
	vertices [][]int32
}

// newPolytope sorts a shape's vertices in place.
func newPolytope(shape *rebuild.Shape) *Polytope {
	order := sortedOrder(shape.Points())
	rank, sorted := make([]int32, len(order)), make([]rebuild.Vertex, len(order))
	for i, old := range order {
		rank[old], sorted[i] = int32(i), shape.Vertices[old]
	}
	shape.Vertices = sorted
	p := &Polytope{flat: shape.Flat, points: shape.Points(), open: shape.Open}
	p.vertices = publicVectors(p.points)
	p.equations = sync.OnceValue(p.newEquations)
	facets := shape.Facets
	p.boundary = sync.OnceValue(func() boundary { return p.newBoundary(facets, rank) })
	p.incidence = sync.OnceValue(func() *faces.Incidence { return faces.New(p.Dimension(), len(p.points), p.boundary().vertices) })
	return p
}

func (p *Polytope) newEquations() []Hyperplane {
	rows := p.flat.Directions.Normals(len(p.flat.Origin))
	for i, normal := range rows {
		rows[i] = normal.With(exact.Dot(normal, p.flat.Origin))
	}
	return publicHyperplanes(rows)
}

// sortedOrder returns the indices of vectors in lexicographic order.
func sortedOrder(vectors []exact.Vector) []int32 {
	type entry struct {
		lead  float64 // of the first entry: compact, and rounding never reverses an order
		index int32
	}
	entries := make([]entry, len(vectors))
	for i, v := range vectors {
		if entries[i].index = int32(i); len(v) > 0 {
			entries[i].lead = v[0].Float()
		}
	}
	slices.SortFunc(entries, func(a, b entry) int {
		switch {
		case a.lead < b.lead && max(-a.lead, b.lead) < 0x1p62:
			return -1
		case a.lead > b.lead && max(a.lead, -b.lead) < 0x1p62:
			return 1
		}
		return exact.Compare(vectors[a.index], vectors[b.index])
	})
	order := make([]int32, len(entries))
	for i, e := range entries {
		order[i] = e.index
	}
	return order
}

func (p *Polytope) newBoundary(facets []rebuild.Facet, rank []int32) boundary {
	d, width := p.Dimension(), len(p.flat.Origin)
	forms, incidences := exact.Matrix(len(facets), d+1), 0
	for i, f := range facets {
		copy(forms[i], f.Normal)
		forms[i].MakePrimitive()
		incidences += len(f.Vertices)
	}
	var b boundary
	rows, storage := exact.Matrix(len(facets), width+1), make([]int32, 0, incidences)
	for i, old := range sortedOrder(forms) {
		for j, axis := range p.flat.Axes() {
			rows[i][axis] = forms[old][j]
		}
		rows[i][width] = forms[old][d].Neg()
		from := len(storage)
		for _, v := range facets[old].Vertices {
			storage = append(storage, rank[v])
		}
		slices.Sort(storage[from:])
		b.forms, b.vertices = append(b.forms, forms[old]), append(b.vertices, slices.Clip(storage[from:]))
	}
	b.facets = publicHyperplanes(rows)
	return b
}

// Hull returns the exact convex hull of any points of one length.
func Hull(ctx context.Context, points []Vector) (*Polytope, error) {
	if len(points) == 0 {
		return nil, problemErrorf("a hull needs at least one point")
	}
	converted := make([]exact.Vector, len(points))
	for i, point := range points {
		if !point.has(len(points[0])) {
			return nil, problemErrorf("point %d of the hull does not have %s", i, quantity(len(points[0]), "coordinate"))
		}
		converted[i] = exact.FromBigs(point)
	}
	return hullOf(ctx, converted)
}

func hullOf(ctx context.Context, points []exact.Vector) (*Polytope, error) {
	shape, err := rebuild.OfPoints(ctx, points)
	if err != nil {
		return nil, err
	}
	return newPolytope(shape), nil
}

// Dimension is that of the affine hull.
func (p *Polytope) Dimension() int { return p.flat.Dimension() }

// Vertices are in lexicographic order. There is at least one. The slice is shared.
func (p *Polytope) Vertices() []Vector { return p.vertices }

// Facets are in the lexicographic order of their normals. The slice is shared.
func (p *Polytope) Facets() []Hyperplane { return p.boundary().facets }

// Equations define the affine hull. The slice is shared.
func (p *Polytope) Equations() []Hyperplane { return p.equations() }

// FacetVertices lists the vertices on a facet, in increasing order.
func (p *Polytope) FacetVertices(facet int) []int { return widen(p.boundary().vertices[facet]) }

func widen(indices []int32) []int {
	wide := make([]int, len(indices))
	for i, index := range indices {
		wide[i] = int(index)
	}
	return wide
}

// Find returns the index of a vertex.
func (p *Polytope) Find(vertex Vector) (int, bool) {
	if !vertex.has(len(p.flat.Origin)) {
		return 0, false
	}
	return slices.BinarySearchFunc(p.points, exact.FromBigs(vertex), exact.Compare)
}

// Contains reports whether x satisfies every equation and facet.
func (p *Polytope) Contains(x Vector) bool {
	if !x.has(len(p.flat.Origin)) {
		return false
	}
	point := exact.FromBigs(x)
	if p.flat.Directions.Clone().Add(point.Minus(p.flat.Origin)) {
		return false
	}
	generator := p.flat.Generator(point)
	return !slices.ContainsFunc(p.boundary().forms, func(form exact.Vector) bool { return exact.Dot(form, generator).Sign() > 0 })
}
