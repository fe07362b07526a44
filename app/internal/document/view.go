package document

import (
	"reflect"

	"eliminant/render"
)

// View is how the document is looked at. It is saved, but undo leaves it alone. The zero View is the default.
type View struct {
	// Grids has a viewport for each support; a missing one fits. Slice fixes the exponents after the second.
	Grids []render.Viewport
	Slice []int64

	Subdivision render.View
	// Roof lifts the subdivision of a problem in two variables into space.
	Roof bool

	Polytope      render.View
	Projection    render.Projection
	LatticePoints bool
	Triangulation bool
	// HideClasses leaves the vertices of a secondary polytope uncoloured.
	HideClasses bool

	// Monomials and Surface are the two pictures of the equation.
	Monomials, Surface render.View
	ShowSurface        bool

	Figure Figure
}

// Figure holds the choices for exported figures. Package figure gives them their meaning.
type Figure struct {
	Format        string
	Width, Height float64
	Pixels        int
	Greys         bool
	Fragment      bool
	Labels        *bool
	HiddenEdges   *bool
	LatticePoints *bool
	Selection     *bool
	Caption       *bool
}

func (v View) equal(w View) bool { return reflect.DeepEqual(v, w) }

// savesAs reports whether v and w differ at most in what is not saved.
func (v View) savesAs(w View) bool {
	return reflect.DeepEqual(saveView(v), saveView(w)) && reflect.DeepEqual(v.Figure, w.Figure)
}

// View returns the cameras and the settings. Replace its slices rather than writing to them.
func (d *Document) View() View { return d.view }

// SetView replaces the cameras and the settings. It is cheap enough to call on every frame.
func (d *Document) SetView(view View) {
	if !view.equal(d.view) {
		d.view = view
		d.changed |= ViewChanged | FileChanged
		d.announce()
	}
}
