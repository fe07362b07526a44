package engine

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"eliminant/engine/internal/exact"
)

// maxSimplices bounds a triangulation at about a gigabyte.
const maxSimplices = 5_000_000

var errOpen = errors.New("the run was stopped before all facets were known")

// Edges lists pairs of vertex indices, sorted.
func (p *Polytope) Edges(ctx context.Context) ([][2]int, error) {
	if p.open {
		return nil, errOpen
	}
	return p.incidence().Edges(ctx)
}

// FVector counts the faces of dimension 0 to Dimension()-1.
func (p *Polytope) FVector(ctx context.Context) ([]int64, error) {
	if p.open {
		return nil, errOpen
	}
	return p.incidence().FVector(ctx)
}

// lattice holds the integer vectors parallel to the affine hull. Its covolume converts volumes on the flat's axes to normalized ones.
func (p *Polytope) lattice() *exact.Lattice {
	width := len(p.flat.Origin)
	return exact.Kernel(p.flat.Directions.Normals(width), width)
}

func (p *Polytope) onAxes() []exact.Vector {
	points := make([]exact.Vector, len(p.points))
	for i, point := range p.points {
		points[i] = point.Pick(p.flat.Axes())
	}
	return points
}

// Volume is normalized to the integer points of the affine hull, so a unimodular simplex, or a point, has 1.
func (p *Polytope) Volume(ctx context.Context) (*big.Int, error) {
	if p.open {
		return nil, errOpen
	}
	volume, err := p.incidence().Volume(ctx, p.onAxes())
	if err != nil {
		return nil, err
	}
	return volume.Quo(p.lattice().Covolume()).Big(), nil
}

// A Simplex is a cell of a triangulation: increasing vertex indices and a normalized volume.
type Simplex struct {
	Vertices []int
	Volume   *big.Int
}

// Triangulation returns the simplices of the pulling triangulation, sorted. Their volumes add up to Volume.
// It wraps ErrTooLarge past five million of them.
func (p *Polytope) Triangulation(ctx context.Context) ([]Simplex, error) {
	if p.open {
		return nil, errOpen
	}
	var simplices []Simplex
	covolume := p.lattice().Covolume()
	p.incidence().Triangulate(p.onAxes(), func(vertices []int32, volume exact.Int) bool {
		simplices = append(simplices, Simplex{widen(vertices), volume.Quo(covolume).Big()})
		return len(simplices) <= maxSimplices && ctx.Err() == nil
	})
	if len(simplices) > maxSimplices {
		return nil, fmt.Errorf("the triangulation is %w: it has over %d simplices", ErrTooLarge, maxSimplices)
	}
	slices.SortFunc(simplices, func(a, b Simplex) int {
		if ctx.Err() != nil { // ties end the sort quickly
			return 0
		}
		return slices.Compare(a.Vertices, b.Vertices)
	})
	if ctx.Err() != nil {
		return nil, context.Cause(ctx)
	}
	return simplices, nil
}
