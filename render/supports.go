package render

import (
	"math"
	"strconv"

	"eliminant/render/internal/labels"
	"eliminant/render/internal/picture"
	"eliminant/render/internal/plane"
)

// SupportsPicture draws grids side by side under their names, for a figure. They go in several rows if
// that makes them larger. A support in three or more variables is labelled with its slice.
func SupportsPicture(canvas Canvas, grids []Grid) *Picture {
	const gap, heading = 16, 22
	drawing := canvas.blank()
	if len(grids) == 0 {
		return &Picture{drawing: drawing}
	}
	columns, panel := 0, Canvas{}
	for count := len(grids); count >= 1; count-- {
		rows := math.Ceil(float64(len(grids)) / float64(count))
		next := grids[0].trim(Canvas{
			Width:   math.Floor((canvas.Width+gap)/float64(count) - gap),
			Height:  math.Floor((canvas.Height+gap)/rows - gap - heading),
			Palette: canvas.Palette,
		})
		if columns == 0 || min(next.Width, next.Height) > 1.25*min(panel.Width, panel.Height) ||
			grids[0].Problem.Variables < 2 && next.Height >= min(panel.Height, lineGridHeight) {
			columns, panel = count, next
		}
	}
	pitch := picture.Point{X: panel.Width + gap, Y: panel.Height + heading + gap}
	left := math.Floor((canvas.Width + gap - pitch.X*float64(columns)) / 2)
	top := math.Floor((canvas.Height + gap - pitch.Y*float64((len(grids)+columns-1)/columns)) / 2)
	placer := labels.NewPlacer(drawing.Frame())
	for k, grid := range grids {
		corner := picture.Point{X: left + pitch.X*float64(k%columns), Y: top + pitch.Y*float64(k/columns) + heading}
		drawing.Place(grid.Picture(panel).drawing, corner, "")
		if !grid.HideLabels {
			style := textStyle("support name "+strconv.Itoa(grid.Support), canvas.Palette.Support(grid.Support), largeText)
			middle := picture.Point{X: corner.X + panel.Width/2, Y: corner.Y - heading/2}
			placer.At(style, middle, picture.Centred(grid.heading()))
		}
	}
	plane.Crop(drawing, drawing.Frame())
	placer.Paint(drawing)
	return &Picture{drawing: drawing}
}

const lineGridHeight = 56

// trim keeps a panel from being much taller than its support needs.
func (g Grid) trim(panel Canvas) Canvas {
	limit := float64(lineGridHeight)
	if g.Problem.Variables >= 2 {
		box := supportBox(nil)
		for _, support := range g.Problem.Supports {
			box = box.Union(supportBox(support))
		}
		limit = math.Floor(panel.Width * max(1, (box.Height()+2)/(box.Width()+2)))
	}
	panel.Width, panel.Height = max(panel.Width, 1), max(min(panel.Height, limit), 1)
	return panel
}

func (g Grid) heading() picture.Text {
	name := supportName(g.Support)
	if g.Problem.Variables < 3 {
		return name
	}
	slice := "(·, ·"
	for i := range g.Problem.Variables - 2 {
		slice += ", " + strconv.FormatInt(entry(g.Slice, i), 10)
	}
	return name.Then(picture.Plain(" at ")).Then(picture.Math(slice + ")"))
}
