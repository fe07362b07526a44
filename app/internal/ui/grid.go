package ui

import (
	"fmt"
	"math"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"eliminant/app/internal/document"
	"eliminant/app/internal/figure"
	"eliminant/app/internal/phrase"
	"eliminant/engine"
	"eliminant/render"
)

// A gridView edits one support on its lattice.
type gridView struct {
	page    *supportsPage
	doc     *document.Document
	support int

	content     *fyne.Container
	name, count *line
	view        *pictureView

	// held stands in for the fitted viewport while the user draws.
	held render.Viewport
	// hover and cursor are the exponents under the pointer and the keyboard, or nil.
	hover, cursor []int64
	// carried is the point being dragged, if carrying.
	carried  engine.Place
	carrying bool
}

func newGridView(page *supportsPage, support int) *gridView {
	g := &gridView{page: page, doc: page.w.doc, support: support, name: newLine(""), count: newCaption("")}
	g.name.rigid, g.name.style.Bold, g.name.color = true, true, supportColor(support)
	g.view = newSceneView(func(c render.Canvas) *render.Picture {
		grid := g.plain()
		grid.Hover, grid.Cursor = g.hover, g.cursor
		return grid.Picture(c)
	})
	g.view.onTap = func(at fyne.Position) { g.toggle(g.pointAt(at)) }
	g.view.onSecondaryTap = func(at fyne.Position) { g.mark(g.pointAt(at)) }
	g.view.onHover = func(at fyne.Position) { g.setHover(g.pointAt(at)) }
	g.view.onLeave = func() { g.setHover(nil) }
	g.view.onDrag, g.view.onDragEnd = g.drag, g.doc.EndGesture
	g.view.onZoom = func(factor float64, at fyne.Position) {
		g.setViewport(g.plain().Zoom(g.view.canvas(), factor, float64(at.X), float64(at.Y)))
	}
	g.view.onReset, g.view.onKey, g.view.onFocus = page.fit, g.typeKey, g.focusChanged
	g.content = container.New(arrangement{arrange: g.arrange}, g.view, g.name, g.count)
	return g
}

func (g *gridView) arrange(size fyne.Size) {
	x := margin + whole(g.name.MinSize().Width) + 6
	place(g.name, margin, 0, x-margin, gridHeader)
	place(g.count, x, 1, size.Width-x, gridHeader)
	place(g.view, 0, gridHeader, size.Width, size.Height-gridHeader)
}

// plain is the grid without the marks of the pointer and the keyboard.
func (g *gridView) plain() render.Grid {
	grid := figure.Grid(g.doc, g.support)
	grid.Lit = g.page.litIn(g.support)
	if grid.Viewport.Step == 0 {
		grid.Viewport = g.held
	}
	return grid
}

func (g *gridView) setViewport(viewport render.Viewport) {
	g.page.w.changeView(func(v *document.View) {
		grids := make([]render.Viewport, len(g.doc.Problem().Supports))
		copy(grids, v.Grids)
		grids[g.support], v.Grids = viewport, grids
	})
}

func (g *gridView) pointAt(at fyne.Position) []int64 {
	return g.plain().Exponents(g.view.canvas(), float64(at.X), float64(at.Y))
}

func (g *gridView) showsAllPoints() bool {
	grid, c := g.plain(), g.view.canvas()
	return g.held.Step == 0 || !slices.ContainsFunc(grid.Problem.Supports[g.support], func(p engine.Point) bool {
		x, y := grid.Position(c, p.Exponents)
		return x < margin || y < margin || x > c.Width-margin || y > c.Height-margin
	})
}

func (g *gridView) update() {
	g.hover, g.cursor = g.inSlice(g.hover), g.inSlice(g.cursor)
	g.name.setText(supportName(g.doc.Problem(), g.support))
	relayout(g.content)
	g.describe()
	g.view.redraw()
}

// inSlice carries a mark into the slice that the grid shows now.
func (g *gridView) inSlice(exponents []int64) []int64 {
	if len(exponents) != g.doc.Problem().Variables {
		return nil
	}
	return slices.Concat(exponents[:min(2, len(exponents))], g.page.slices.slice())
}

func (g *gridView) setHover(exponents []int64) {
	if !slices.Equal(exponents, g.hover) {
		g.hover = exponents
		g.page.say("")
		g.describe()
		g.view.redraw()
	}
}

// describe names the monomial under the pointer or the cursor, and otherwise counts the points.
func (g *gridView) describe() {
	exponents := g.hover
	if exponents == nil {
		exponents = g.cursor
	}
	g.count.text, g.count.color = g.census(), colorMuted
	if exponents != nil {
		name := monomial(exponents, variableNames(g.doc))
		g.count.text, g.count.color = name, theme.ColorNameForeground
		g.page.say(fmt.Sprintf("%s at %s · %s", name, tuple(exponents), g.standing(exponents)))
	}
	g.count.Refresh()
}

func (g *gridView) census() string {
	points, slice := g.doc.Problem().Supports[g.support], g.page.slices.slice()
	total := phrase.Counted(len(points), "point", "points")
	if len(slice) == 0 || len(points) == 0 {
		return total
	}
	here := 0
	for _, p := range points {
		if slices.Equal(p.Exponents[2:], slice) {
			here++
		}
	}
	return fmt.Sprintf("%d of %s", here, total)
}

func (g *gridView) standing(exponents []int64) string {
	at, taken := g.doc.PointAt(g.support, exponents)
	if !taken {
		return "not in " + g.name.text
	}
	for _, c := range g.doc.Problem().Coordinates() {
		if c.Place == at {
			return "symbolic, with the coefficient " + render.DisplayName(c.Name)
		}
	}
	if slices.Contains(g.doc.Redundant(), at) {
		return "specialized, and changes nothing (Lemma 1)"
	}
	return "specialized"
}

func (g *gridView) toggle(exponents []int64) {
	g.page.tiles.edit(func() { g.doc.TogglePoint(g.support, exponents) })
}

// mark switches a point between symbolic and specialized. On an empty place it adds a symbolic point.
func (g *gridView) mark(exponents []int64) {
	g.page.tiles.edit(func() {
		points := g.doc.Problem().Supports[g.support]
		if at, taken := g.doc.PointAt(g.support, exponents); taken {
			g.doc.SetSymbolic(at, !points[at.Point].Symbolic)
		} else if err := g.doc.SetSupport(g.support, append(slices.Clip(points), engine.Point{Exponents: exponents, Symbolic: true})); err != nil {
			g.page.say(document.Sentence(err))
		}
	})
}

// drag carries the point that it began on, and otherwise pans.
func (g *gridView) drag(d drag) {
	const reach = 14
	if d.first {
		start := g.pointAt(d.from)
		x, y := g.plain().Position(g.view.canvas(), start)
		g.carried, g.carrying = g.doc.PointAt(g.support, start)
		g.carrying = g.carrying && !d.pan && math.Hypot(x-float64(d.from.X), y-float64(d.from.Y)) <= reach
	}
	if !g.carrying {
		g.hover = nil
		g.setViewport(g.plain().Pan(g.view.canvas(), float64(d.by.DX), float64(d.by.DY)))
		return
	}
	size := g.view.Size()
	to := g.pointAt(fyne.NewPos(max(margin, min(d.at.X, size.Width-margin)), max(margin, min(d.at.Y, size.Height-margin))))
	g.setHover(to)
	g.page.tiles.edit(func() { g.doc.MovePoint(g.carried, to) })
}
