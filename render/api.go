package render

import (
	"context"

	"eliminant/engine"
)

// This file declares the API ahead of its implementation.

// A Camera looks at a scene. The zero Camera shows all of it, from a pleasant side.
type Camera struct {
	// From is 1, 2 or 3 to start from a view along that axis, or 0 for the scene's own view.
	From int `json:"from,omitempty"`
	// Azimuth and Elevation are degrees turned from there.
	Azimuth   float64 `json:"azimuth,omitempty"`
	Elevation float64 `json:"elevation,omitempty"`
	// Magnification is 1, or 0, for a scene that just fits.
	Magnification float64 `json:"magnification,omitempty"`
	// X and Y shift the picture right and down, in units of the canvas's shorter side.
	X           float64 `json:"x,omitempty"`
	Y           float64 `json:"y,omitempty"`
	Perspective bool    `json:"perspective,omitempty"`
}

// Orbit turns the scene as a drag by dx, dy pixels does.
func (c Camera) Orbit(dx, dy float64) Camera { return c }

// Pan moves the scene by dx, dy pixels.
func (c Camera) Pan(canvas Canvas, dx, dy float64) Camera { return c }

// Zoom magnifies by factor, keeping the position x, y in place.
func (c Camera) Zoom(canvas Canvas, factor, x, y float64) Camera { return c }

// Along looks along axis 0, 1 or 2 at the whole scene.
func (c Camera) Along(axis int) Camera { return c }

// Reset returns to the scene's own view, and keeps Perspective.
func (c Camera) Reset() Camera { return c }

// A View holds everything about a scene's picture that may change from frame to frame.
type View struct {
	Camera     Camera `json:"camera,omitzero"`
	HideLabels bool   `json:"hideLabels,omitempty"`
	HideAxes   bool   `json:"hideAxes,omitempty"`
	// HideBackEdges leaves out the dashed edges behind a solid.
	HideBackEdges bool `json:"hideBackEdges,omitempty"`
	// HideCaption leaves out the scene's caption.
	HideCaption bool `json:"hideCaption,omitempty"`
	// Stale fades a picture that no longer matches its input.
	Stale    bool   `json:"-"`
	Selected Target `json:"-"`
	Hovered  Target `json:"-"`
}

// A Scene is geometry that is ready to be drawn from any camera.
type Scene struct{}

// Picture draws the scene.
func (s *Scene) Picture(canvas Canvas, view View) *Picture { return &Picture{drawing: canvas.blank()} }

// Caption says how the picture departs from the thing itself, as a projection does. It may be empty.
func (s *Scene) Caption() string { return "" }

// Spatial reports whether the scene can be orbited. A flat one can only be panned and zoomed.
func (s *Scene) Spatial() bool { return false }

// ProjectionKind names a way to bring a polytope into three dimensions.
type ProjectionKind string

// The kinds of projection. One that does not apply to a polytope means ProjectAuto.
const (
	ProjectAuto     ProjectionKind = ""         // whole up to dimension 3, generic above
	ProjectAxes     ProjectionKind = "axes"     // onto three coordinates
	ProjectGeneric  ProjectionKind = "generic"  // above dimension 3
	ProjectSchlegel ProjectionKind = "schlegel" // in dimension 4
)

// A Projection brings a polytope into three dimensions.
type Projection struct {
	Kind ProjectionKind `json:"kind,omitempty"`
	// Axes are the coordinates that ProjectAxes keeps.
	Axes [3]int `json:"axes,omitzero"`
	// Turn, in degrees, carries ProjectGeneric through the other dimensions and back in 360.
	Turn float64 `json:"turn,omitempty"`
	// Facet is the one that ProjectSchlegel looks through, counted from 1, or 0 for the one with most vertices.
	Facet int `json:"facet,omitempty"`
}

// MarkKind says how a monomial stands to an equation.
type MarkKind int

// The kinds of mark.
const (
	MarkPredicted MarkKind = iota // hollow
	MarkUsed                      // filled
	MarkOutside                   // lit
)

// A Mark is a monomial, drawn as a lattice point.
type Mark struct {
	Exponents []int
	Kind      MarkKind
}

// MonomialMarks marks the predicted monomials, those that an equation uses, and those of a claim that
// lie outside. The equation and the claim may be nil.
func MonomialMarks(prediction *engine.Prediction, equation *engine.Equation, claim *engine.Claim) []Mark {
	return nil
}

// PolytopeContent is what a polytope's scene shows. One of Polytope, Vertices and Frame is needed.
type PolytopeContent struct {
	Polytope *engine.Polytope
	// Vertices stand for their hull, as those of a run in progress do.
	Vertices []engine.Vector
	// Frame is a moment of a replay. Polytope, if also set, is the final one, and keeps the picture steady.
	Frame *engine.Frame
	// Names name the coordinates.
	Names []string
	// Partial tints an inner polytope.
	Partial bool
	// LatticePoints draws them, unless the caption says that they are too many.
	LatticePoints bool
	// Classes colour the vertices, as Result.ResultantClasses gives them.
	Classes []int
	// Simplices are a triangulation to draw.
	Simplices []engine.Simplex
	Marks     []Mark
}

// NewPolytopeScene prepares a polytope of any dimension.
func NewPolytopeScene(ctx context.Context, content PolytopeContent, projection Projection) (*Scene, error) {
	return &Scene{}, nil
}

// Axes returns the coordinates that a polytope's scene has along its axes, or nil if its axes are no coordinates.
func (s *Scene) Axes() []int { return nil }

// NewSubdivisionScene prepares the cells of a problem in 1 to 3 variables. Two subdivisions, as at the
// ends of an edge, are drawn side by side, and the cells that they share are faded.
func NewSubdivisionScene(ctx context.Context, problem engine.Problem, subdivisions ...*engine.Subdivision) (*Scene, error) {
	return &Scene{}, nil
}

// NewRoofScene is like NewSubdivisionScene, but lifts the cells of a problem in 2 variables into space.
func NewRoofScene(ctx context.Context, problem engine.Problem, subdivisions ...*engine.Subdivision) (*Scene, error) {
	return &Scene{}, nil
}

// NewSurfaceScene samples a plane curve or a surface. Missing ranges are the parametrization's own.
func NewSurfaceScene(ctx context.Context, p *engine.Parametrization, ranges []engine.Interval) (*Scene, error) {
	return &Scene{}, nil
}

