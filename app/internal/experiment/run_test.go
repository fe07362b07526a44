package experiment

import (
	"bytes"
	"context"
	"encoding/csv"
	"errors"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"eliminant/render"
)

func mustFind(t *testing.T, name string) Experiment {
	t.Helper()
	e, err := Find(name)
	if err != nil {
		t.Fatal(err)
	}
	return e
}

func mustRun(t *testing.T, name string, config Config) Table {
	t.Helper()
	table, err := mustFind(t, name).Run(t.Context(), config, nil)
	if err != nil {
		t.Fatal(err)
	}
	return table
}

func TestEveryExperimentRunsAndCharts(t *testing.T) {
	for _, e := range All() {
		if err := e.Check(Config{}); err != nil {
			t.Errorf("%s, by default: %v", e.Name, err)
		}
		table := mustRun(t, e.Name, Config{Repeats: 1, Sizes: []int{map[bool]int{false: 13, true: 4}[e.x == symbolic]}})
		chart := table.Chart()
		if len(chart.Series) < 2 || table.Remaining != 0 {
			t.Errorf("%s has %d series, and %d runs left", e.Name, len(chart.Series), table.Remaining)
		}
		for i, series := range chart.Series {
			if len(series.Points) != 1 || table.Rows[i].Seconds <= 0 {
				t.Errorf("%s, %s: points %v from %+v", e.Name, series.Name, series.Points, table.Rows[i])
			}
		}
	}
}

func TestComparedSeriesShareTheirInputs(t *testing.T) {
	for name, size := range map[string]int{"cache": 12, "oracles": 12, "hull-walk": 5} {
		table := mustRun(t, name, Config{Repeats: 2, Seed: 7, Sizes: []int{size}})
		first := map[int]Row{}
		for _, row := range table.Rows {
			if _, seen := first[row.Repeat]; !seen {
				first[row.Repeat] = row
			}
			if other := first[row.Repeat]; row.Family != other.Family || row.Vertices != other.Vertices || row.Facets != other.Facets {
				t.Errorf("%s: %+v differs from %+v", name, row, other)
			}
		}
		if first[1].Family.Seed != 7 || first[2].Family.Seed != 8 {
			t.Errorf("%s: the repeats have seeds %d and %d", name, first[1].Family.Seed, first[2].Family.Seed)
		}
	}
}

func TestMoreDirectionsReachMoreVolume(t *testing.T) {
	e := mustFind(t, "random-directions")
	e.series = e.series[:1]
	table, err := e.Run(t.Context(), Config{Repeats: 3, Sizes: []int{500, 2}}, nil)
	if err != nil {
		t.Fatal(err)
	}
	if m := table.Summaries(); len(m) != 2 || m[0].Most != 0 || m[1].Least < 0.9 || m[1].Most > 1 {
		t.Errorf("two directions span no volume, and 500 most of it: %+v", m)
	}
}

func TestStopKeepsTheRunsMade(t *testing.T) {
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	var seen []int
	table, err := mustFind(t, "oracles").Run(ctx, Config{Repeats: 4, Sizes: []int{10}}, func(so Table) {
		if seen = append(seen, len(so.Rows)); len(so.Rows) == 3 {
			stop()
		}
	})
	if !errors.Is(err, context.Canceled) || len(table.Rows) != 3 || table.Remaining != 5 || !slices.Equal(seen, []int{0, 1, 2, 3}) {
		t.Errorf("%v after %v, with %d rows and %d to go", err, seen, len(table.Rows), table.Remaining)
	}
}

func TestASeriesEndsAtTheTimeLimit(t *testing.T) {
	table := mustRun(t, "oracles", Config{Sizes: []int{60, 80}, Limit: time.Nanosecond})
	if len(table.Rows) != 0 || table.Remaining != 0 || len(table.Notes) != 2 || !strings.Contains(table.Notes[1], "“triangulation” ends at 60 points") {
		t.Errorf("%d rows, %d to go, notes %q", len(table.Rows), table.Remaining, table.Notes)
	}
}

func TestCheckNamesTheFault(t *testing.T) {
	for want, config := range map[string]Config{
		"m = 5: 9 points are too few": {Sizes: []int{9}},
		"must be positive":            {Sizes: []int{20, 0}},
		"repeats must be 1 to 1000":   {Repeats: 1001},
	} {
		if err := mustFind(t, "input-size").Check(config); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func knownTable(t *testing.T) Table {
	table := Table{Experiment: mustFind(t, "cache")}
	for i, s := range []float64{0.4, 0.1, 0.3, 0.2} {
		table.Rows = append(table.Rows, Row{Series: "mixed cells, cache off", Size: 12, Repeat: i + 1, Family: Family{Points: 12}, Seconds: s})
	}
	return table
}

func TestChartShowsTheMedianInItsSpread(t *testing.T) {
	want := []render.ChartPoint{{X: 12, Y: 0.25, Low: 0.1, High: 0.4}}
	if diff := cmp.Diff(want, knownTable(t).Chart().Series[1].Points); diff != "" {
		t.Error(diff)
	}
}

func TestCSVHasALineForEachRun(t *testing.T) {
	var file bytes.Buffer
	if err := knownTable(t).WriteCSV(&file); err != nil {
		t.Fatal(err)
	}
	records, err := csv.NewReader(&file).ReadAll()
	if err != nil || len(records) != 5 {
		t.Fatalf("%d records, %v", len(records), err)
	}
	for column, want := range map[string]string{"series": "mixed cells, cache off", "repeat": "3", "points": "12", "seconds": "0.300000"} {
		if got := records[3][slices.Index(records[0], column)]; got != want {
			t.Errorf("%s is %q, want %q", column, got, want)
		}
	}
}
