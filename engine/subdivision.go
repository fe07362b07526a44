package engine

import (
	"context"
	"math/big"
	"slices"

	"eliminant/engine/internal/cayley"
	"eliminant/engine/internal/discriminant"
	"eliminant/engine/internal/exact"
)

// A Cell of a mixed subdivision is the Minkowski sum of one simplex from each support.
type Cell struct {
	// Summands[i] lists points of support i. For a single point set, Summands[0] is a simplex of its triangulation.
	Summands [][]int
	// Mixed is i for an i-mixed cell, whose Summands[i] is one point and whose others are edges; else -1.
	Mixed int
	// Volume is Euclidean. For a mixed cell it is the whole number that the cell adds to its point's coordinate.
	Volume *big.Rat
	// Determinant is the normalized volume of the cell's Cayley simplex, which the secondary polytope adds up.
	Determinant *big.Int
}

// A Subdivision is the regular tight mixed subdivision that the upper hull of a lifting induces.
type Subdivision struct {
	// Lifting has a height for each point, in input order.
	Lifting Vector
	// Cells are sorted by their summands. There are none if the supports do not span the space.
	Cells []Cell
	// Vertex is the vertex of the problem's polytope, of its own kind, that the lifting picks.
	// For a resultant, the mixed cells add up to Multiplicity times Vertex.
	Vertex       Vector
	Multiplicity *big.Int
}

// Subdivide takes one height for each point in input order, or one for each symbolic point with the rest
// at 0, and breaks ties lexicographically. Only if the specialized points are at 0 is Vertex sure to be a
// vertex of the projection; otherwise it is the image of a vertex, and may lie inside.
func Subdivide(ctx context.Context, problem Problem, lifting Vector) (*Subdivision, error) {
	if err := problem.Validate(); err != nil {
		return nil, err
	}
	f := newFamily(problem)
	var l lifted
	switch {
	case lifting.has(f.size):
		l = lifted{f, exact.FromBigs(lifting)}
	case lifting.has(f.width):
		l = f.lift(exact.FromBigs(lifting))
	default:
		return nil, problemErrorf("the lifting has %s, and needs %d (one for each point) or %d (one for each symbolic point)", quantity(len(lifting), "height"), f.size, f.width)
	}
	return l.subdivide(ctx)
}

// lifted is a family with a height for each point.
type lifted struct {
	family
	heights exact.Vector
}

// lift leaves the specialized points at 0.
func (f family) lift(direction exact.Vector) lifted {
	heights := make(exact.Vector, f.size)
	for _, p := range f.points() {
		if p.Coordinate != cayley.Specialized {
			heights[p.Index] = direction[p.Coordinate]
		}
	}
	return lifted{f, heights}
}

func (l lifted) heightsOf(config *cayley.Config) exact.Vector {
	heights := make(exact.Vector, len(config.Points))
	for i, p := range config.Points {
		heights[i] = l.heights[p.Index]
	}
	return heights
}

func (l lifted) subdivide(ctx context.Context) (*Subdivision, error) {
	pruned, err := l.pruned(ctx)
	if err != nil {
		return nil, err
	}
	points := l.points()
	isRaised := func(p cayley.Point) bool { return p.Coordinate == cayley.Specialized && !l.heights[p.Index].IsZero() }
	if l.kind != Discriminant && !slices.ContainsFunc(points, isRaised) {
		points = pruned.points()
	}
	config := spanningConfig(points)
	triangulation, err := cayley.NewTriangulator(config, 0).Triangulate(ctx, l.heightsOf(config))
	if err != nil {
		return nil, err
	}
	vertex, multiplicity, err := l.vertex(ctx, pruned, config, triangulation)
	if err != nil {
		return nil, err
	}
	s := &Subdivision{Lifting: publicVector(l.heights), Vertex: publicVector(vertex), Multiplicity: multiplicity.Big()}
	if config.Dimension == l.variables {
		for _, simplex := range triangulation {
			s.Cells = append(s.Cells, l.cell(config, simplex))
		}
		slices.SortFunc(s.Cells, func(a, b Cell) int { return slices.CompareFunc(a.Summands, b.Summands, slices.Compare) })
	}
	return s, nil
}

func (l lifted) vertex(ctx context.Context, pruned family, config *cayley.Config, triangulation []*cayley.Simplex) (vertex exact.Vector, multiplicity exact.Int, err error) {
	switch l.kind {
	case Secondary:
		return config.SecondaryVertex(triangulation, l.width), exact.Of(1), nil
	case Discriminant:
		d, err := discriminant.New(ctx, l.unpadded(), l.width, 0)
		if err == nil {
			vertex, err = d.Vertex(ctx, l.heightsOf)
		}
		return vertex, exact.Of(1), err
	}
	d, err := l.diagnose(ctx, pruned)
	if err != nil || len(d.essential) == 0 {
		return make(exact.Vector, l.width), d.multiplicity, err
	}
	vertex = config.ResultantVertex(triangulation, l.width)
	for i, x := range vertex {
		vertex[i] = x.Quo(d.multiplicity)
	}
	return vertex, d.multiplicity, nil
}

func (l lifted) cell(config *cayley.Config, simplex *cayley.Simplex) Cell {
	cell := Cell{Summands: make([][]int, len(l.supports)), Mixed: -1, Determinant: simplex.Volume.Big()}
	factorials := exact.Of(1)
	for _, index := range simplex.Points {
		p := config.Points[index]
		summand := &cell.Summands[p.Support]
		factorials = factorials.Mul(exact.Of(int64(max(len(*summand), 1))))
		*summand = append(*summand, p.Index-l.supports[p.Support][0].Index)
		slices.Sort(*summand)
	}
	if apex, mixed := config.Apex(simplex); mixed {
		cell.Mixed = config.Points[apex].Support
	}
	cell.Volume = new(big.Rat).SetFrac(cell.Determinant, factorials.Big())
	return cell
}
