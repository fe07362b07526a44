package ui

import (
	"slices"

	"fyne.io/fyne/v2"
)

// focusChanged shows the cursor to those who come by keyboard.
func (g *gridView) focusChanged(focused bool) {
	g.cursor = nil
	g.page.say("")
	if focused {
		g.page.tiles.current = g.support
		if !g.view.pointed {
			g.cursor = g.firstCursor()
		}
	}
	g.describe()
	g.view.redraw()
}

func (g *gridView) firstCursor() []int64 {
	if g.hover != nil {
		return g.hover
	}
	if points := g.doc.Problem().Supports[g.support]; len(points) > 0 {
		return g.inSlice(points[0].Exponents)
	}
	return g.inSlice(make([]int64, g.doc.Problem().Variables))
}

func (g *gridView) typeKey(key fyne.KeyName, shift bool) bool {
	at := g.cursor
	if at == nil {
		at = g.firstCursor()
	}
	switch dx, dy, isArrow := arrow(key); {
	case isArrow:
		at = g.stepFrom(at, dx, dy, shift)
	case key == fyne.KeySpace:
		g.toggle(at)
	case key == fyne.KeyS, key == fyne.KeyReturn, key == fyne.KeyEnter:
		g.mark(at)
	case key == fyne.KeyDelete, key == fyne.KeyBackspace:
		if _, taken := g.doc.PointAt(g.support, at); taken {
			g.toggle(at)
		}
	case key == fyne.KeyPageUp:
		g.page.slices.step(0, 1)
	case key == fyne.KeyPageDown:
		g.page.slices.step(0, -1)
	default:
		return false
	}
	g.hover, g.cursor = nil, g.inSlice(at)
	g.reveal(g.cursor)
	g.update()
	return true
}

// stepFrom returns the cursor's next place. If carry is set, the point under the cursor goes with it.
func (g *gridView) stepFrom(at []int64, dx, dy int, carry bool) []int64 {
	to := slices.Clone(at)
	to[0] += int64(dx)
	if len(to) > 1 {
		to[1] += int64(dy)
	}
	if point, taken := g.doc.PointAt(g.support, at); taken && carry {
		g.page.tiles.edit(func() {
			if !g.doc.MovePoint(point, to) {
				to = at
			}
			g.doc.EndGesture()
		})
	}
	return to
}

// reveal pans only if it must, so that a grid that fits its points goes on doing so.
func (g *gridView) reveal(exponents []int64) {
	grid, c := g.plain(), g.view.canvas()
	if x, y := grid.Position(c, exponents); x < margin || y < margin || x > c.Width-margin || y > c.Height-margin {
		g.setViewport(grid.Reveal(c, exponents))
	}
}
