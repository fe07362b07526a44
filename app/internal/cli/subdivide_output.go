package cli

import (
	"fmt"
	"math/big"
	"strconv"
	"strings"

	"eliminant/app/internal/phrase"
	"eliminant/engine"
)

type subdivisionReport struct {
	*engine.Subdivision
	problem engine.Problem
}

type subdivisionJSON struct {
	Kind         engine.Kind   `json:"kind"`
	Coordinates  []string      `json:"coordinates"`
	Lifting      engine.Vector `json:"lifting"`
	Vertex       engine.Vector `json:"vertex"`
	Multiplicity *big.Int      `json:"multiplicity"`
	Cells        []cellJSON    `json:"cells"`
}

type cellJSON struct {
	Summands    [][]int     `json:"summands"`
	Points      [][][]int64 `json:"points"`
	Mixed       *int        `json:"mixed"`
	Volume      string      `json:"volume"`
	Determinant string      `json:"determinant"`
}

func (r subdivisionReport) json() subdivisionJSON {
	cells := make([]cellJSON, len(r.Cells))
	for i, cell := range r.Cells {
		cells[i] = cellJSON{Points: r.points(cell), Volume: cell.Volume.RatString(), Determinant: cell.Determinant.String()}
		for _, summand := range cell.Summands {
			cells[i].Summands = append(cells[i].Summands, append([]int{}, summand...))
		}
		if cell.Mixed >= 0 {
			cells[i].Mixed = &cell.Mixed
		}
	}
	return subdivisionJSON{
		Kind: r.problem.Kind, Coordinates: coordinateNames(r.problem),
		Lifting: r.Lifting, Vertex: append(engine.Vector{}, r.Vertex...), Multiplicity: r.Multiplicity, Cells: cells,
	}
}

// points gives the exponents of each summand.
func (r subdivisionReport) points(cell engine.Cell) [][][]int64 {
	points := make([][][]int64, len(cell.Summands))
	for i, summand := range cell.Summands {
		points[i] = [][]int64{}
		for _, j := range summand {
			points[i] = append(points[i], r.problem.Supports[i][j].Exponents)
		}
	}
	return points
}

func (r subdivisionReport) text() []byte {
	b := fmt.Appendf(nil, "A subdivision of %s\n", phrase.Counted(len(r.Cells), "cell", "cells"))
	facts := newTable("lifting", r.Lifting.String()).alignLeft(0, 1)
	facts.add("vertex", r.Vertex.String())
	if isMultiple(r.Multiplicity) {
		facts.add("multiplicity", r.Multiplicity.String())
	}
	b = facts.appendTo(b)
	if len(r.Cells) == 0 {
		return append(b, "The supports do not span the space, so there are no cells.\n"...)
	}
	// A resultant vertex adds up the mixed cells, and a secondary vertex the determinants.
	heading := "determinant"
	if r.problem.Kind == engine.Resultant {
		heading = "type"
	}
	cells := newTable("#", heading, "volume", "summands").alignLeft(3)
	for i, cell := range r.Cells {
		label := "-"
		if r.problem.Kind != engine.Resultant {
			label = cell.Determinant.String()
		} else if cell.Mixed >= 0 {
			label = fmt.Sprintf("%d-mixed", cell.Mixed)
		}
		cells.add(strconv.Itoa(i), label, cell.Volume.RatString(), r.sumText(cell))
	}
	b = cells.appendTo(append(b, "\nCells\n"...))
	return r.appendSums(b)
}

// sumText gives "{(0,0)} + {(0,1), (1,0)}".
func (r subdivisionReport) sumText(cell engine.Cell) string {
	var summands []string
	for _, summand := range r.points(cell) {
		var points []string
		for _, point := range summand {
			points = append(points, "("+join(point, ",")+")")
		}
		if len(points) > 0 {
			summands = append(summands, "{"+strings.Join(points, ", ")+"}")
		}
	}
	return strings.Join(summands, " + ")
}

// appendSums shows, for a resultant, the mixed cells whose volumes make up each coordinate.
func (r subdivisionReport) appendSums(b []byte) []byte {
	coordinates := r.problem.Coordinates()
	if r.problem.Kind != engine.Resultant || len(coordinates) == 0 {
		return b
	}
	b = append(b, "\nCoordinates, from the volumes of the mixed cells\n"...)
	for k, c := range coordinates {
		var volumes []string
		for _, cell := range r.Cells {
			if cell.Mixed == c.Support && cell.Summands[c.Support][0] == c.Point {
				volumes = append(volumes, cell.Volume.RatString())
			}
		}
		sum := strings.Join(volumes, " + ")
		switch {
		case len(volumes) > 0 && isMultiple(r.Multiplicity):
			sum = fmt.Sprintf("(%s) / %v = ", sum, r.Multiplicity)
		case len(volumes) > 1:
			sum += " = "
		default:
			sum = ""
		}
		b = fmt.Appendf(b, "  %s = %s%v\n", c.Name, sum, r.Vertex[k])
	}
	return b
}

func isMultiple(multiplicity *big.Int) bool { return multiplicity != nil && multiplicity.BitLen() > 1 }
