package render

import (
	"fmt"
	"slices"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"eliminant/render/internal/chart"
)

// mostMarks is the length past which a joined series is a bare line.
const mostMarks = 40

// A curve is a series as plotters. Those that it does not need are nil.
type curve struct {
	name, role string
	spread     plot.Plotter
	line       *plotter.Line
	marks      *plotter.Scatter
}

func (d *chartDrawing) addSeries(c Chart) {
	size := d.area.Size()
	x, y := c.X.scale(size.X-60, 64), c.Y.scale(size.Y-60, 36)
	xs, ys := slices.Clone(c.X.Include), slices.Clone(c.Y.Include)
	curves := make([]curve, len(c.Series))
	for i, series := range c.Series {
		series.Points = shownPoints(series.Points, x, y)
		for _, p := range series.Points {
			xs, ys = append(xs, p.X), append(ys, p.Low, p.Y, p.High)
		}
		curves[i] = d.newCurve(i, series)
	}
	d.addGrid(true)
	for _, k := range curves {
		if k.spread != nil {
			d.Add(d.recorder.Named(k.role+" spread", k.spread))
		}
	}
	for _, k := range curves {
		if k.line != nil {
			d.Add(d.recorder.Named(k.role, k.line))
		}
		if k.marks != nil {
			d.Add(d.recorder.Named(k.role, k.marks))
		}
	}
	x.Apply(&d.X, xs)
	y.Apply(&d.Y, ys)
	d.drawLegend(curves)
}

// shownPoints keeps the points that the axes can show, each with a spread that they can show.
func shownPoints(points []ChartPoint, x, y chart.Scale) []ChartPoint {
	var shown []ChartPoint
	for _, p := range points {
		if p.Low == p.High || !y.Shows(p.Low) || !y.Shows(p.High) {
			p.Low, p.High = p.Y, p.Y
		}
		if x.Shows(p.X) && y.Shows(p.Y) {
			shown = append(shown, p)
		}
	}
	return shown
}

// newCurve tells series apart by shape as well as colour, and by dashes where there is no colour.
func (d *chartDrawing) newCurve(i int, series ChartSeries) curve {
	k, colour := curve{name: series.Name, role: fmt.Sprintf("series %d", i+1)}, d.palette.Support(i)
	var middle, lower, upper plotter.XYs
	for _, p := range series.Points {
		middle = append(middle, plotter.XY{X: p.X, Y: p.Y})
		lower = append(lower, plotter.XY{X: p.X, Y: p.Low})
		upper = append(upper, plotter.XY{X: p.X, Y: p.High})
	}
	if !series.Scattered {
		k.line = &plotter.Line{XYs: middle, LineStyle: draw.LineStyle{Color: colour, Width: 1.6}}
		if d.palette == Greys {
			k.line.Dashes = [][]vg.Length{nil, {7, 4}, {0.5, 3.5}, {3, 4}}[i%4]
		}
	}
	if series.Scattered || len(middle) <= mostMarks {
		shapes := []draw.GlyphDrawer{draw.CircleGlyph{}, draw.BoxGlyph{}, draw.PyramidGlyph{}, chart.DiamondGlyph{}}
		k.marks = &plotter.Scatter{XYs: middle, GlyphStyle: draw.GlyphStyle{Color: colour, Shape: shapes[i%4], Radius: 3.2}}
	}
	if !series.Scattered && !slices.Equal(lower, upper) {
		slices.Reverse(upper)
		colour.A = 0x30
		k.spread = &plotter.Polygon{XYs: []plotter.XYs{append(lower, upper...)}, Color: colour}
		if len(middle) == 1 { // A band would have no width.
			k.spread = &plotter.Line{XYs: append(lower, upper...), LineStyle: draw.LineStyle{Color: colour, Width: 8}}
		}
	}
	return k
}

// drawLegend takes rows from the top of the area, where the legend can cover no data.
func (d *chartDrawing) drawLegend(curves []curve) {
	const sample, space, row = 26, 6, 18
	style := plot.NewLegend().TextStyle
	style.YAlign = draw.YCenter
	d.recorder.Restyle(&style, chartTextSize, d.ink(1))
	left, top := d.area.Max.X, d.area.Max.Y
	for _, k := range curves {
		if k.name == "" {
			continue
		}
		width := sample + space + style.Width(k.name)
		if left+width > d.area.Max.X {
			left, top = d.area.Min.X+40, top-row
		}
		box := draw.Canvas{Canvas: d.recorder, Rectangle: vg.Rectangle{Min: vg.Point{X: left, Y: top}, Max: vg.Point{X: left + sample, Y: top + row}}}
		d.recorder.As(k.role, func() {
			if k.line != nil {
				k.line.Thumbnail(&box)
			}
			if k.marks != nil {
				k.marks.Thumbnail(&box)
			}
		})
		d.recorder.As("legend", func() { box.FillText(style, vg.Point{X: left + sample + space, Y: top + row/2}, k.name) })
		left += width + 3*space
	}
	d.area.Max.Y = max(top-space, d.area.Center().Y)
}
