package experiment

import (
	"encoding/csv"
	"io"
	"strconv"
)

// A Table holds an experiment's measurements. A copy stays as it is while the experiment goes on.
type Table struct {
	Experiment Experiment
	Rows       []Row
	// Remaining counts the runs not made yet.
	Remaining int
	// Notes has a sentence for each series that ended at the time limit.
	Notes []string

	// smallest and largest are the sizes planned, which keep the chart's axis still as it fills in.
	smallest, largest int
}

// A Row is one measured run.
type Row struct {
	Series string
	// Size counts what the experiment's SizeMeans says, and Repeat counts from 1.
	Size, Repeat int
	Family       Family
	Symbolic     int
	// Directions is the number of random directions, or 0 for an exact run.
	Directions                               int
	Dimension, Vertices, Facets, OracleCalls int
	Seconds                                  float64
	// VolumeShare is the volume found over that of the whole polytope.
	VolumeShare float64
}

// WriteCSV writes a header and a line for each run.
func (t Table) WriteCSV(w io.Writer) error {
	records := [][]string{{
		"experiment", "series", "repeat", "shape", "degree", "seed", "variables", "points", "symbolic", "directions",
		"dimension", "vertices", "facets", "oracle_calls", "seconds", "volume_share",
	}}
	for _, r := range t.Rows {
		record := []string{
			t.Experiment.Name, r.Series, strconv.Itoa(r.Repeat),
			string(r.Family.Shape), strconv.Itoa(r.Family.Degree), strconv.FormatUint(r.Family.Seed, 10),
		}
		for _, count := range []int{r.Family.Variables, r.Family.Points, r.Symbolic, r.Directions, r.Dimension, r.Vertices, r.Facets, r.OracleCalls} {
			record = append(record, strconv.Itoa(count))
		}
		records = append(records, append(record, strconv.FormatFloat(r.Seconds, 'f', 6, 64), strconv.FormatFloat(r.VolumeShare, 'f', 6, 64)))
	}
	return csv.NewWriter(w).WriteAll(records)
}
