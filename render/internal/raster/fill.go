package raster

import (
	"math"

	"eliminant/render/internal/picture"
	"eliminant/render/internal/plane"
)

// An areaBuffer holds, for each pixel of a polygon's box, the signed area covered there less that covered in
// the pixel to its left. It is all zeros between polygons.
type areaBuffer struct {
	deltas []float32
	width  int
	// spans are the first and last columns touched in each row.
	spans [][2]int
}

// A sealed polygon takes any pixel of which it covers two fifths, so that abutting ones leave no seam.
const sealGain = 2.5

func (p *band) fill(colour paint, seal bool) {
	if colour.opacity == 0 {
		return
	}
	points, frame := p.points, p.frame(0)
	box := picture.Enclose(points)
	if !frame.Holds(box) {
		points = plane.ClipPolygon(points, frame)
		box = picture.Enclose(points)
	}
	if len(points) < 3 {
		return
	}
	left, top := int(box.Min.X), int(box.Min.Y)
	p.area.reset(int(box.Max.X)-left+3, int(box.Max.Y)-top+1)
	x, y := float64(left), float64(top)
	from := points[len(points)-1]
	for _, to := range points {
		p.area.edge(from.X-x, from.Y-y, to.X-x, to.Y-y)
		from = to
	}
	gain := 1.0
	if seal {
		gain = sealGain
	}
	for row, span := range p.area.spans {
		if span[0] > span[1] {
			continue
		}
		deltas := p.area.deltas[row*p.area.width:][span[0] : span[1]+1]
		paintRow(p.row(top + row)[4*(left+span[0]):], deltas, colour, gain)
	}
}

// paintRow leaves the deltas zero.
func paintRow(pixels []byte, deltas []float32, colour paint, gain float64) {
	visible := min(len(deltas), len(pixels)/4)
	clear(deltas[visible:])
	deltas = deltas[:visible]
	var area float32
	for x := 0; x < len(deltas); {
		area, deltas[x] = area+deltas[x], 0
		end := skipZeros(deltas, x+1)
		if coverage := cover(gain * math.Abs(float64(area))); end == x+1 {
			colour.blend(pixels[4*x:], coverage)
		} else {
			colour.span(pixels[4*x:4*end], coverage)
		}
		x = end
	}
}

// skipZeros goes four at a time, since the inside of a large polygon is nothing else.
func skipZeros(deltas []float32, from int) int {
	for ; from+4 <= len(deltas); from += 4 {
		d := deltas[from : from+4]
		if math.Float32bits(d[0])|math.Float32bits(d[1])|math.Float32bits(d[2])|math.Float32bits(d[3]) != 0 {
			break
		}
	}
	for from < len(deltas) && deltas[from] == 0 {
		from++
	}
	return from
}

func (a *areaBuffer) reset(width, height int) {
	if len(a.deltas) < width*height {
		a.deltas = make([]float32, 2*width*height)
	}
	a.width, a.spans = width, a.spans[:0]
	for range height {
		a.spans = append(a.spans, [2]int{width, -1})
	}
}

// edge adds the area to the right of a segment, row by row.
func (a *areaBuffer) edge(x0, y0, x1, y1 float64) {
	sign := 1.0
	if y0 > y1 {
		x0, y0, x1, y1, sign = x1, y1, x0, y0, -1
	}
	slope := (x1 - x0) / (y1 - y0)
	for row := int(y0); y0 < y1; row++ {
		y, x := y1, x1
		if bottom := float64(row + 1); bottom < y1 {
			y, x = bottom, x0+slope*(bottom-y0)
		}
		a.piece(row, x0, x, sign*(y-y0))
		x0, y0 = x, y
	}
}

// piece adds the part of an edge that stays in one row and has the given signed height.
func (a *areaBuffer) piece(row int, x0, x1, height float64) {
	if x0 > x1 {
		x0, x1 = x1, x0
	}
	first, last := int(x0), int(x1)
	span, deltas := &a.spans[row], a.deltas[row*a.width:]
	span[0], span[1] = min(span[0], first), max(span[1], last+1)
	if first < last {
		rate := height / (x1 - x0)
		for column := first; column < last; column++ {
			end := float64(column + 1)
			share := rate * (end - x0)
			inside := share * (end - x0) / 2
			deltas[column] += float32(inside)
			deltas[column+1] += float32(share - inside)
			x0, height = end, height-share
		}
	}
	beyond := height * ((x0+x1)/2 - float64(last))
	deltas[last] += float32(height - beyond)
	deltas[last+1] += float32(beyond)
}
