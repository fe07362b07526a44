package engine

import (
	"context"
	"errors"
	"math/big"
	"time"
)

// This file declares the API ahead of its implementation, so that the other packages can compile against it.

var errUnbuilt = errors.New("the engine is not built yet")

// Coordinates lists the symbolic points in input order.
func (p Problem) Coordinates() []Coordinate { return nil }

// Clone returns a deep copy.
func (p Problem) Clone() Problem { return p }

// Validate returns a *ProblemError if p is malformed, unfinished (an empty support) or past a limit.
func (p Problem) Validate() error { return errUnbuilt }

// Warnings has a sentence for each oddity that Compute accepts, such as a repeated point.
func (p Problem) Warnings() []string { return nil }

// Redundant lists the specialized points that Lemma 1 removes.
func (p Problem) Redundant(ctx context.Context) ([]Place, error) { return nil, errUnbuilt }

// A ProblemError says, in a calm sentence that names the supports, why a request cannot be computed.
type ProblemError struct{ Reason string }

func (e *ProblemError) Error() string { return e.Reason }

// ErrMemoryLimit and ErrTooLarge are wrapped by the errors of jobs that pass a limit.
var (
	ErrMemoryLimit = errors.New("memory limit reached")
	ErrTooLarge    = errors.New("too large")
)

// A Vector has exact integer entries. Vectors in results are shared: read them, never write.
type Vector []*big.Int

// String gives "(1, 2, 3)".
func (v Vector) String() string { return "" }

// Floats rounds v, for drawing.
func (v Vector) Floats() []float64 { return nil }

// A Hyperplane is Normal·x = Offset. As a facet it means Normal·x ≤ Offset.
type Hyperplane struct {
	Normal Vector
	Offset *big.Int
}

// A Polytope is an immutable lattice polytope in canonical form, safe for concurrent use.
type Polytope struct{}

// Dimension is that of the affine hull.
func (p *Polytope) Dimension() int { return 0 }

// Vertices are in lexicographic order. There is at least one. The call is O(1).
func (p *Polytope) Vertices() []Vector { return nil }

// Facets are sorted by their primitive normals. The call is O(1).
func (p *Polytope) Facets() []Hyperplane { return nil }

// Equations define the affine hull.
func (p *Polytope) Equations() []Hyperplane { return nil }

// FacetVertices lists the vertices on a facet, in increasing order.
func (p *Polytope) FacetVertices(facet int) []int { return nil }

// Find returns the index of a vertex.
func (p *Polytope) Find(vertex Vector) (int, bool) { return 0, false }

// Contains reports whether x lies in p.
func (p *Polytope) Contains(x Vector) bool { return false }

// Edges lists pairs of vertex indices, sorted.
func (p *Polytope) Edges(ctx context.Context) ([][2]int, error) { return nil, errUnbuilt }

// FVector counts the faces of dimension 0 to Dimension()-1.
func (p *Polytope) FVector(ctx context.Context) ([]int64, error) { return nil, errUnbuilt }

// Volume is normalized to the integer points of the affine hull.
func (p *Polytope) Volume(ctx context.Context) (*big.Int, error) { return nil, errUnbuilt }

// CountLatticePoints wraps ErrTooLarge if counting would take more than minutes.
func (p *Polytope) CountLatticePoints(ctx context.Context) (*big.Int, error) { return nil, errUnbuilt }

// LatticePoints lists them in lexicographic order, or wraps ErrTooLarge if there are more than limit.
func (p *Polytope) LatticePoints(ctx context.Context, limit int) ([]Vector, error) {
	return nil, errUnbuilt
}

// A Simplex is a cell of a triangulation: vertex indices and a normalized volume.
type Simplex struct {
	Vertices []int
	Volume   *big.Int
}

// Triangulation returns simplices whose volumes add up to Volume.
func (p *Polytope) Triangulation(ctx context.Context) ([]Simplex, error) { return nil, errUnbuilt }

// Hull returns the exact convex hull of any points of one length: tens of milliseconds for 40,000 in 3D.
func Hull(ctx context.Context, points []Vector) (*Polytope, error) { return nil, errUnbuilt }

// Method chooses how a polytope is rebuilt from its oracle.
type Method string

// The methods. The zero Method means MethodAuto.
const (
	MethodAuto Method = "auto"
	MethodHull Method = "hull"
	MethodWalk Method = "walk"
)

// DefaultMemoryLimit is the limit in bytes when Options sets none.
const DefaultMemoryLimit = 4 << 30

// Options tune a run. The zero value computes the whole polytope as fast as it can.
type Options struct {
	Method Method
	// Threads is the number of goroutines; 0 means one per core.
	Threads int
	// TriangulationOracle uses the paper's oracle in place of the mixed-cell one.
	TriangulationOracle bool
	// NoCache recomputes every determinant.
	NoCache bool
	// MemoryLimit is in bytes.
	MemoryLimit int64
	// Approximate, between 0 and 1, stops once inner volume over outer volume reaches it.
	Approximate *big.Rat
	// Random, if positive, asks about that many random directions, drawn from Seed, and no more.
	Random int
	Seed   uint64
	// Progress is called at most about every 50 ms, from one goroutine at a time.
	Progress func(Progress)
}

// Progress is the state of a long call.
type Progress struct {
	// Phase is a short lower-case name for people, such as "hull".
	Phase string
	// Done and Total measure the phase. Total may grow, and is 0 if unknown.
	Done, Total int
	Facets      int
	OracleCalls int
	Elapsed     time.Duration
	// Vertices are those found so far, in order of discovery. The slice may be kept.
	Vertices []Vector
}

// Extent says how much of the polytope a Result holds.
type Extent string

// The extents. All but Complete give an inner polytope, made of true vertices.
const (
	Complete     Extent = "complete"
	Approximated Extent = "approximate"
	Sampled      Extent = "random"
	Partial      Extent = "partial"
)

// A Result is the outcome of a run.
type Result struct {
	// Polytope is never nil. If a walk is stopped early it has vertices and equations, but only the facets
	// proved so far, and its measuring methods return an error; pass its vertices to Hull for the rest.
	Polytope *Polytope
	Extent   Extent
	// Multiplicity is the power of the irreducible resultant that the paper's formula gives; else 1.
	Multiplicity *big.Int
	// Essential lists the supports that the resultant depends on; nil for other kinds, empty if it is 1.
	Essential []int
	// Notes are sentences about a degenerate family.
	Notes []string
	// InnerVolume and OuterVolume are proved bounds on the volume, set when Options.Approximate is.
	InnerVolume, OuterVolume *big.Rat
	Stats                    Stats
}

// Stats measure a run.
type Stats struct {
	Method      Method
	OracleCalls int
	Elapsed     time.Duration
	// Phases follow one another and add up to Elapsed.
	Phases []Phase
	// Growth has at most a few hundred samples of the vertex count.
	Growth []Sample
}

// A Phase is a named stretch of a run.
type Phase struct {
	Name    string
	Elapsed time.Duration
}

// A Sample is the vertex count at a moment.
type Sample struct {
	Elapsed  time.Duration
	Vertices int
}

// Compute finds the polytope of a problem. If ctx ends or memory runs out, it returns the error together
// with a Partial result, or with nil if no vertex was found yet.
func Compute(ctx context.Context, problem Problem, options Options) (*Result, error) {
	return nil, errUnbuilt
}

// An Oracle returns a vertex that maximizes the inner product with direction.
type Oracle func(ctx context.Context, direction Vector) (Vector, error)

// FromOracle finds the lattice polytope in a space of the given dimension whose vertices oracle returns.
func FromOracle(ctx context.Context, dimension int, oracle Oracle, options Options) (*Result, error) {
	return nil, errUnbuilt
}

// Lifting returns small heights, one for each point of the problem in input order, that Subdivide turns into the given vertex.
func (r *Result) Lifting(ctx context.Context, vertex int) (Vector, error) { return nil, errUnbuilt }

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
	Lifting Vector
	// Cells is empty if the supports do not span the space.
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
	return nil, errUnbuilt
}

// ResultantClasses gives, for each vertex of a secondary polytope of Variables+1 supports, the index of the
// resultant vertex that it yields, and those resultant vertices in lexicographic order (the paper's Figure 2).
func (r *Result) ResultantClasses(ctx context.Context) (classes []int, vertices []Vector, err error) {
	return nil, nil, errUnbuilt
}

// A Replay is a recorded run of Algorithm 1.
type Replay struct{}

// Record runs Algorithm 1 for at most limit steps.
func Record(ctx context.Context, problem Problem, limit int) (*Replay, error) { return nil, errUnbuilt }

// Len counts the frames: one before each oracle call, and a last one with nothing asked.
func (r *Replay) Len() int { return 0 }

// Complete reports whether the last frame is the whole polytope.
func (r *Replay) Complete() bool { return false }

// Frame rebuilds the state before call k. It is safe for concurrent use.
func (r *Replay) Frame(ctx context.Context, k int) (*Frame, error) { return nil, errUnbuilt }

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
	// The outer polytope, cut by every earlier answer, has rational vertices in Inner's coordinates.
	OuterVertices [][]*big.Rat
	OuterEdges    [][2]int
}
