package engine

import (
	"context"
	"slices"

	"eliminant/engine/internal/cayley"
	"eliminant/engine/internal/discriminant"
	"eliminant/engine/internal/exact"
	"eliminant/engine/internal/oracle"
)

// A model is a family with the oracle of its polytope.
type model struct {
	family
	degeneracy
	source oracle.Source
}

func newModel(ctx context.Context, f family, options Options) (*model, error) {
	m := &model{family: f, degeneracy: degeneracy{multiplicity: exact.Of(1)}}
	var err error
	switch f.kind {
	case Secondary:
		err = m.prepareSecondary(ctx, options)
	case Discriminant:
		err = m.prepareDiscriminant(ctx, options)
	default:
		err = m.prepareResultant(ctx, options)
	}
	if f.width == 0 {
		m.notes = append(m.notes, "No point is symbolic, so the polytope has no coordinates.")
	}
	return m, err
}

// prepareResultant works with the essential supports in their own lattice, where the paper's formula gives the irreducible resultant.
func (m *model) prepareResultant(ctx context.Context, options Options) error {
	pruned, err := m.pruned(ctx)
	if err != nil {
		return err
	}
	if m.degeneracy, err = m.diagnose(ctx, pruned); err != nil {
		return err
	}
	if len(m.essential) == 0 || m.width == 0 {
		m.source = oracle.OfPoints(exact.Matrix(1, m.width))
		return nil
	}
	config := cayley.New(cayley.Rebase(pruned.points(m.essential...), m.lattice))
	if options.TriangulationOracle {
		m.source = triangulationSource(config, config.ResultantVertex, m.width, options)
		return nil
	}
	m.source, err = cayley.MixedCellSource(ctx, config, m.width, options.cacheBytes())
	return err
}

func (m *model) prepareSecondary(ctx context.Context, options Options) error {
	pruned, err := m.pruned(ctx)
	if err != nil {
		return err
	}
	config := spanningConfig(pruned.points())
	m.source = triangulationSource(config, config.SecondaryVertex, m.width, options)
	return nil
}

// spanningConfig measures volumes against the integer points of the space that the points span.
func spanningConfig(points []cayley.Point) *cayley.Config {
	if config := cayley.New(points); config != nil {
		return config
	}
	return cayley.New(cayley.Rebase(points, exact.Saturation(cayley.Differences(points), len(points[0].Exponents))))
}

func triangulationSource(config *cayley.Config, vertexOf func([]*cayley.Simplex, int) exact.Vector, width int, options Options) oracle.Source {
	cacheBytes := options.cacheBytes()
	// The cache belongs to the oracle, not the source, so that a result does not keep it alive.
	return oracle.Source{Width: width, Along: func(ctx context.Context, axes []int) (oracle.Oracle, error) {
		triangulator := cayley.NewTriangulator(config, cacheBytes)
		return oracle.Func(func(ctx context.Context, direction exact.Vector) (exact.Vector, error) {
			triangulation, err := triangulator.Triangulate(ctx, config.Heights(direction))
			return vertexOf(triangulation, width), err
		}).Source(width).Along(ctx, axes)
	}}
}

func (m *model) prepareDiscriminant(ctx context.Context, options Options) error {
	d, err := discriminant.New(ctx, m.unpadded(), m.width, options.cacheBytes())
	if err != nil {
		return err
	}
	m.source = oracle.Func(func(ctx context.Context, direction exact.Vector) (exact.Vector, error) {
		return d.Vertex(ctx, func(face *cayley.Config) exact.Vector { return face.Heights(direction) })
	}).Source(m.width)
	trivial, err := d.IsOne(ctx)
	if trivial {
		m.notes = []string{"The discriminant is 1: the set is a simplex, a pyramid or otherwise defective, so a singular point takes more than one condition on the coefficients."}
	}
	return err
}

// unpadded drops the one-point supports with which respol's files fill up a single point set.
// They would make the Cayley set a pyramid.
func (f family) unpadded() []cayley.Point {
	larger := slices.DeleteFunc(slices.Clone(f.supports), func(support []cayley.Point) bool { return len(support) <= 1 })
	if len(larger) == 1 {
		return larger[0]
	}
	return f.points()
}
