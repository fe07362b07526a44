package cayley

import (
	"context"

	"eliminant/engine/internal/exact"
)

// margin bounds the error in a wall's estimate. Its coefficients' magnitudes add up to 1 and the direction's are at most 1.
// A wall has at most 34 terms, so converting, scaling and summing them costs less than 2^-42 in all.
const margin = 0x1p-40

// narrow is the number of axes up to which estimates are padded to one length.
const narrow = 5

// An end is one end of the line along which the lifting moves.
type end struct {
	exact    exact.Vector
	estimate []float64
}

// A workspace is what one goroutine needs to answer a direction.
type workspace struct {
	*mixed
	from, to end
	dropped  []int32
	added    []*cell
	moving   []*cell
	steps    int

	builder      *builder
	points       []int32
	key          []byte
	kept, bounds []wall
	coefficients exact.Vector
}

func (m *mixed) newWorkspace() *workspace {
	return &workspace{
		mixed: m, builder: newBuilder(m.config),
		from: end{estimate: make([]float64, m.stride)}, to: end{estimate: make([]float64, m.stride)},
		bounds: make([]wall, 2*len(m.config.first)), coefficients: make(exact.Vector, m.axes),
	}
}

func (w *workspace) begin(from, to exact.Vector) {
	w.from.exact, w.to.exact = from, to
	from.Direction(w.from.estimate)
	to.Direction(w.to.estimate)
	w.dropped, w.added, w.moving = w.dropped[:0], w.added[:0], w.moving[:0]
}

// positive reports whether every row certainly has a positive product with direction. Most time is spent here.
func positive(rows, direction []float64) bool {
	if len(direction) == narrow {
		a, b, c, d, e := direction[0], direction[1], direction[2], direction[3], direction[4]
		for ; len(rows) >= narrow; rows = rows[narrow:] {
			if (rows[0]*a+rows[1]*b)+(rows[2]*c+rows[3]*d)+rows[4]*e <= margin {
				return false
			}
		}
		return true
	}
	for ; len(rows) > 0; rows = rows[len(direction):] {
		if estimate(rows, direction) <= margin {
			return false
		}
	}
	return true
}

func estimate(row, direction []float64) float64 {
	row = row[:len(direction)]
	sum := (row[0]*direction[0] + row[1]*direction[1]) + (row[2]*direction[2] + row[3]*direction[3]) + row[4]*direction[4]
	for i := narrow; i < len(row); i++ {
		sum += row[i] * direction[i]
	}
	return sum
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
	var first *crossing
	var firstFrom, firstTo float64
	for i := range c.walls {
		row := c.estimates[i*w.stride:]
		to := estimate(row, w.to.estimate)
		if to > margin {
			continue
		}
		x := &c.walls[i]
		if to >= -margin {
			if sign := w.value(c, x, w.to).Sign(); sign > 0 || sign == 0 && x.positive {
				continue
			}
		}
		from := estimate(row, w.from.estimate)
		if first != nil {
			// A wall vanishes at time from/(from - to). All four estimates are at most 1.
			lateness := firstFrom*to - from*firstTo
			if lateness > 4*margin || lateness >= -4*margin && !w.crossedSooner(c, x, first) {
				continue
			}
		}
		first, firstFrom, firstTo = x, from, to
	}
	return first
}

// crossedSooner compares two crossing times exactly. The perturbation is the same at both ends, so it only enters their numerators.
func (w *workspace) crossedSooner(c *cell, x, y *crossing) bool {
	xFrom, yFrom := w.value(c, x, w.from), w.value(c, y, w.from)
	xDrop, yDrop := xFrom.Sub(w.value(c, x, w.to)), yFrom.Sub(w.value(c, y, w.to))
	if order := exact.CrossSign(xFrom, yDrop, yFrom, xDrop); order != 0 {
		return order < 0
	}
	return c.leansLower(x.point, xDrop, y.point, yDrop)
}

func (w *workspace) value(c *cell, x *crossing, at end) exact.Int {
	w.mixed.coefficients(w.coefficients, c.Simplex, x.point)
	return exact.Dot(w.coefficients, at.exact)
}
