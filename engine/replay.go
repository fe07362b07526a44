package engine

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"eliminant/engine/internal/exact"
	"eliminant/engine/internal/rebuild"
)

// A Replay is a recorded run of Algorithm 1.
type Replay struct{ recording *rebuild.Recording }

// A Frame is one moment of Algorithm 1.
type Frame struct {
	Inner *Polytope
	// Legal marks the facets of Inner already proved to be facets of the polytope.
	Legal []bool
	// Asked is the facet of Inner whose normal goes to the oracle, or -1 in the last frame.
	Asked int
	// Found is the oracle's answer, and Beyond tells whether it lies beyond the facet.
	Found  Vector
	Beyond bool
	// The outer polytope starts within the bounding box, and every earlier answer has cut it.
	// Its vertices are rational, in Inner's coordinates.
	OuterVertices [][]*big.Rat
	OuterEdges    [][2]int
}

// Record runs Algorithm 1 for at most limit steps, and until the inner polytope has 3,000 facets.
// Past dimension 8 it wraps ErrTooLarge.
func Record(ctx context.Context, problem Problem, limit int) (*Replay, error) {
	if err := problem.Validate(); err != nil {
		return nil, err
	}
	m, err := newModel(ctx, newFamily(problem), Options{})
	if err != nil {
		return nil, err
	}
	recording, err := rebuild.Record(ctx, m.source, limit)
	if err != nil {
		return nil, err
	}
	if dimension := recording.Flat.Dimension(); dimension > rebuild.MaxRecordedDimension {
		return nil, fmt.Errorf("the polytope is %w to replay: its dimension is %d, and the limit is %d", ErrTooLarge, dimension, rebuild.MaxRecordedDimension)
	}
	return &Replay{recording}, nil
}

// Len counts the frames: one before each oracle call, and a last one with nothing asked.
func (r *Replay) Len() int { return len(r.recording.Steps) + 1 }

// Complete reports whether the last frame is the whole polytope.
func (r *Replay) Complete() bool { return r.recording.Complete }

// Frame rebuilds the state before call k. It is safe for concurrent use.
func (r *Replay) Frame(ctx context.Context, k int) (*Frame, error) {
	if k < 0 || k >= r.Len() {
		return nil, problemErrorf("there is no frame %d: they are numbered 0 to %d", k, r.Len()-1)
	}
	steps, known := r.recording.Steps, r.recording.Points()
	if k < len(steps) {
		known = known[:steps[k].Known]
	}
	inner, err := hullOf(ctx, known)
	if err != nil {
		return nil, err
	}
	frame := &Frame{Inner: inner, Legal: make([]bool, len(inner.Facets())), Asked: -1}
	cuts := slices.Clone(r.recording.Enclosure)
	for _, step := range steps[:k] {
		if facet, found := inner.facetAlong(step.Normal); found {
			frame.Legal[facet] = true // its answer is among the vertices, so by Lemma 4 it is legal
		}
		cuts = append(cuts, rebuild.Cut{Normal: step.Normal, Point: step.Vertex.Pick(inner.flat.Axes())})
	}
	if k < len(steps) {
		frame.Asked, _ = inner.facetAlong(steps[k].Normal)
		frame.Found = publicVector(steps[k].Vertex)
		frame.Beyond = exact.Dot(inner.boundary().forms[frame.Asked], inner.flat.Generator(steps[k].Vertex)).Sign() > 0
	}
	return frame, frame.setOuter(ctx, cuts)
}

func (p *Polytope) facetAlong(normal exact.Vector) (int, bool) {
	return slices.BinarySearchFunc(p.boundary().forms, normal, func(form, normal exact.Vector) int { return -exact.Compare(normal, form) })
}

func (f *Frame) setOuter(ctx context.Context, cuts []rebuild.Cut) error {
	vertices := []exact.Vector{exact.VectorOf(1)}
	if len(cuts) > 0 {
		outer, err := rebuild.NewOuter(ctx, cuts)
		if err != nil {
			return err
		}
		vertices, f.OuterEdges = outer.Skeleton()
	}
	for _, vertex := range vertices {
		f.OuterVertices = append(f.OuterVertices, f.Inner.rationalPoint(vertex))
	}
	return nil
}

// rationalPoint takes (t·x, t) on the flat's axes, and solves the equations for the other coordinates.
func (p *Polytope) rationalPoint(scaled exact.Vector) []*big.Rat {
	axes, scale := p.flat.Axes(), scaled[len(scaled)-1]
	numerators := scaled[:len(axes)].Spread(axes, len(p.flat.Origin))
	point, equations := make([]*big.Rat, len(numerators)), p.Equations()
	for i, numerator := range numerators {
		denominator := scale
		if !slices.Contains(axes, i) {
			normal, offset := exact.FromBigs(equations[0].Normal), exact.FromBig(equations[0].Offset)
			numerator, denominator, equations = offset.Mul(scale).Sub(exact.Dot(normal, numerators)), scale.Mul(normal[i]), equations[1:]
		}
		point[i] = new(big.Rat).SetFrac(numerator.Big(), denominator.Big())
	}
	return point
}
