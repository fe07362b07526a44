package experiment

import (
	"slices"
	"strings"

	"eliminant/render"
)

// A quantity is something that a chart reads off each row.
type quantity int

const (
	points quantity = iota
	symbolic
	directions
	vertices
	seconds
	volumeShare
)

func (q quantity) of(r Row) float64 {
	return [...]float64{
		points: float64(r.Family.Points), symbolic: float64(r.Symbolic), directions: float64(r.Directions),
		vertices: float64(r.Vertices), seconds: r.Seconds, volumeShare: r.VolumeShare,
	}[q]
}

func (q quantity) axis() render.ChartAxis {
	return [...]render.ChartAxis{
		points:      {Label: "input points $|A|$", Unit: render.UnitCount},
		symbolic:    {Label: "symbolic points $m$", Unit: render.UnitCount},
		directions:  {Label: "random directions", Unit: render.UnitCount},
		vertices:    {Label: "vertices of $Π$", Unit: render.UnitCount},
		seconds:     {Label: "time", Unit: render.UnitSeconds},
		volumeShare: {Label: "vol($Q$) / vol($Π$)", Unit: render.UnitShare, Include: []float64{0, 1}},
	}[q]
}

// A Summary gathers the repeats of one series at one size.
type Summary struct {
	Series     string
	Size, Runs int
	// Vertices is the median over the runs.
	Vertices float64
	// These three are of what the experiment measures: seconds, or a share of the volume.
	Least, Median, Most float64
}

// MeasuresTime reports whether a Summary is in seconds, and not a share of the volume.
func (e Experiment) MeasuresTime() bool { return e.y == seconds }

// Summaries go series by series, and within each from the smallest size up.
func (t Table) Summaries() []Summary {
	var summaries []Summary
	for _, s := range t.Experiment.series {
		summaries = append(summaries, t.summariesOf(s.name)...)
	}
	return summaries
}

func (t Table) rowsOf(series string) []Row {
	return slices.DeleteFunc(slices.Clone(t.Rows), func(r Row) bool { return r.Series != series })
}

func (t Table) summariesOf(series string) []Summary {
	var summaries []Summary
	for rows := t.rowsOf(series); len(rows) > 0; {
		summary := Summary{Series: series, Size: rows[0].Size}
		var values, counts []float64
		for ; len(rows) > 0 && rows[0].Size == summary.Size; rows = rows[1:] {
			values, counts = append(values, t.Experiment.y.of(rows[0])), append(counts, vertices.of(rows[0]))
		}
		summary.Runs, summary.Vertices = len(values), median(counts)
		summary.Least, summary.Median, summary.Most = slices.Min(values), median(values), slices.Max(values)
		summaries = append(summaries, summary)
	}
	return summaries
}

func median(values []float64) float64 {
	sorted := slices.Sorted(slices.Values(values))
	return (sorted[(len(sorted)-1)/2] + sorted[len(sorted)/2]) / 2
}

// Chart draws each series' medians, in a band from the least to the most. Against the number of vertices,
// which differs between repeats, it draws every run.
func (t Table) Chart() render.Chart {
	e := t.Experiment
	chart := render.Chart{X: e.x.axis(), Y: e.y.axis()}
	chart.X.Log, chart.Y.Log = e.x == vertices || t.largest >= 10*t.smallest, e.y == seconds
	if e.x != vertices {
		chart.X.Include = []float64{float64(t.smallest), float64(t.largest)}
	}
	for _, s := range e.series {
		curve := render.ChartSeries{Name: s.legend(), Scattered: e.x == vertices}
		if curve.Scattered {
			for _, r := range t.rowsOf(s.name) {
				curve.Points = append(curve.Points, render.ChartPoint{X: e.x.of(r), Y: e.y.of(r)})
			}
		} else {
			for _, m := range t.summariesOf(s.name) {
				curve.Points = append(curve.Points, render.ChartPoint{X: float64(m.Size), Y: m.Median, Low: m.Least, High: m.Most})
			}
		}
		chart.Series = append(chart.Series, curve)
	}
	return chart
}

// legend sets a name such as "m = 3" as mathematics.
func (s series) legend() string {
	if strings.Contains(s.name, "=") {
		return "$" + s.name + "$"
	}
	return s.name
}
