package cayley

import (
	"context"
	"math"
	"math/bits"

	"eliminant/engine/internal/exact"
)

// margin bounds the error in a wall's estimate. Its coefficients' magnitudes add up to 1 and the direction's are at most 1.
// A wall has at most 34 terms, so converting, scaling and summing them costs less than 2^-42 in all.
const margin = 0x1p-40

// grazing is four times the distance by which justShort stops short. A wall above it there is positive at the target too.
const grazing = 0x1p-18

// narrow is the number of axes up to which estimates are padded to one length.
const narrow = 5

// An end is one end of the line along which the lifting moves.
type end struct {
	exact    exact.Packed
	estimate []float64
}

func (e *end) set(direction exact.Vector) {
	e.exact.Set(direction)
	direction.Direction(e.estimate)
}

type cellWall struct {
	cell *cell
	wall int
}

// A workspace is what one goroutine needs to answer a direction.
type workspace struct {
	*mixed
	from, to end
	// time is roughly when the wall that firstCrossed last returned is reached, from 0 to 1.
	time    float64
	dropped []int32
	added   []*cell
	moving  []*cell
	// grazed lists the walls that are close to 0 at the end, in the cells that stay there.
	grazed []cellWall
	steps  int

	events []event
	change exact.Vector
	aim    []float64
	short  exact.Vector

	builder      *builder
	points       []int32
	key          []byte
	kept, bounds []wall
	forms        exact.Vector
}

func (m *mixed) newWorkspace() *workspace {
	return &workspace{
		mixed: m, builder: newBuilder(m.config), bounds: make([]wall, 2*len(m.config.first)),
		from: end{estimate: make([]float64, m.stride)}, to: end{estimate: make([]float64, m.stride)},
		change: make(exact.Vector, m.width), aim: make([]float64, m.axes), short: make(exact.Vector, m.axes),
	}
}

func (w *workspace) begin(from, to exact.Vector) {
	w.from.set(from)
	w.to.set(to)
	w.dropped, w.added, w.moving, w.grazed = w.dropped[:0], w.added[:0], w.moving[:0], w.grazed[:0]
}

// justShort returns, until the next call, a direction on the way between two, very near the second and on no wall.
func (w *workspace) justShort(from, to exact.Vector) exact.Vector {
	from.Direction(w.from.estimate)
	to.Direction(w.aim)
	noise := uint64(1)
	for i := range w.aim {
		noise = noise*6364136223846793005 + 1442695040888963407 // Knuth's linear congruence
		w.short[i] = exact.Of(int64(w.aim[i]*0x1p52+w.from.estimate[i]*0x1p32) + int64(noise)>>39)
	}
	return w.short
}

// doubtful returns a bit for each of up to 64 rows whose product with direction is below grazing.
// Most time is spent here, so it has no branch that depends on the numbers.
func doubtful(rows, direction []float64) uint64 {
	var mask uint64
	a, b, c, d, e := direction[0], direction[1], direction[2], direction[3], direction[4]
	if len(direction) == narrow {
		for i := 0; i < 64 && len(rows) >= narrow; i, rows = i+1, rows[narrow:] {
			sum := (rows[0]*a + rows[1]*b) + (rows[2]*c + rows[3]*d) + (rows[4]*e - grazing)
			mask |= math.Float64bits(sum) >> 63 << i
		}
		return mask
	}
	for i := 0; i < 64 && len(rows) >= len(direction); i, rows = i+1, rows[len(direction):] {
		sum := (rows[0]*a + rows[1]*b) + (rows[2]*c + rows[3]*d) + (rows[4]*e - grazing)
		for j := narrow; j < len(direction); j++ {
			sum += rows[j] * direction[j]
		}
		mask |= math.Float64bits(sum) >> 63 << i
	}
	return mask
}

// estimates returns a row's products with both ends.
func (w *workspace) estimates(row []float64) (from, to float64) {
	start, end := w.from.estimate[:len(row)], w.to.estimate[:len(row)]
	for i, x := range row {
		from, to = from+x*start[i], to+x*end[i]
	}
	return from, to
}

// track follows a cell from the first wall that it crosses to the end of the line. It may split, or vanish, on the way.
func (w *workspace) track(ctx context.Context, c *cell, first *crossing) error {
	for {
		if w.steps++; w.steps&63 == 0 && ctx.Err() != nil {
			return context.Cause(ctx)
		}
		if first == nil {
			w.added = append(w.added, c)
		} else {
			for way := range int(first.ways) {
				w.moving = append(w.moving, w.follow(c, first, way, w))
			}
		}
		last := len(w.moving) - 1
		if last < 0 {
			return nil
		}
		c, w.moving = w.moving[last], w.moving[:last]
		first = w.firstCrossed(c)
	}
}

// firstCrossed returns, of the walls that are negative at the end, the first to become so; or nil if the cell stays.
func (w *workspace) firstCrossed(c *cell) *crossing {
	first, grazed := -1, len(w.grazed)
	var firstFrom, firstTo float64
	for block := 0; block < len(c.walls); block += 64 {
		for mask := doubtful(c.estimates[block*w.stride:], w.to.estimate); mask != 0; mask &= mask - 1 {
			i := block + bits.TrailingZeros64(mask)
			from, to := w.estimates(c.estimates[i*w.stride:][:w.stride])
			if to > margin || to >= -margin && w.endsPositive(c, i) {
				w.grazed = append(w.grazed, cellWall{c, i})
				continue
			}
			if first >= 0 {
				// A wall vanishes at time from/(from - to). All four estimates are at most 1.
				lateness := firstFrom*to - from*firstTo
				if lateness > 4*margin || lateness >= -4*margin && !w.crossedSooner(c, i, first) {
					continue
				}
			}
			first, firstFrom, firstTo = i, from, to
		}
	}
	if first < 0 {
		return nil
	}
	w.time, w.grazed = firstFrom/(firstFrom-firstTo), w.grazed[:grazed]
	return &c.walls[first]
}

func (w *workspace) endsPositive(c *cell, i int) bool {
	sign := w.value(c, i, &w.to).Sign()
	return sign > 0 || sign == 0 && c.walls[i].positive
}

// crossedSooner compares two crossing times exactly. The perturbation is the same at both ends, so it only enters their numerators.
func (w *workspace) crossedSooner(c *cell, i, j int) bool {
	iFrom, jFrom := w.value(c, i, &w.from), w.value(c, j, &w.from)
	iDrop, jDrop := iFrom.Sub(w.value(c, i, &w.to)), jFrom.Sub(w.value(c, j, &w.to))
	if order := exact.CrossSign(iFrom, jDrop, jFrom, iDrop); order != 0 {
		return order < 0
	}
	return c.leansLower(c.walls[i].point, iDrop, c.walls[j].point, jDrop)
}

func (w *workspace) value(c *cell, i int, at *end) exact.Int { return c.forms.Dot(i*w.axes, &at.exact) }

// holdsAt follows a move to just short of a direction, and reports whether no wall is negative at the direction itself.
// The vertex is then among the highest there.
func (w *workspace) holdsAt(direction exact.Vector) bool {
	w.to.exact.Set(direction)
	for _, g := range w.grazed {
		if w.value(g.cell, g.wall, &w.to).Sign() < 0 {
			return false
		}
	}
	return true
}
