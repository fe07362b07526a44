package raster

import (
	"math"

	"gonum.org/v1/gonum/spatial/r2"

	"eliminant/render/internal/picture"
	"eliminant/render/internal/plane"
)

// A strokeMask gathers a polyline's coverage, so that no pixel is blended twice where segments meet.
// It is all zeros between strokes.
type strokeMask struct {
	coverage []uint16
	touched  []int
}

// A pen strokes segments. With a mask it leaves the blending to flush.
type pen struct {
	*band
	colour paint
	// reach is the distance from the segment at which coverage falls to zero.
	reach  float64
	masked bool
}

func (p *band) stroke(style *picture.Style, scale float64) {
	if style.Stroke.A == 0 || style.Width <= 0 {
		return
	}
	width := style.Width * scale
	pen := pen{band: p, colour: newPaint(style.Stroke), reach: max(width, 1)/2 + 0.5, masked: len(p.points) > 2}
	// A line thinner than a pixel is drawn one pixel wide, and paler.
	pen.colour.opacity = pen.colour.opacity * cover(width) / full
	if pen.masked && len(p.mask.coverage) <= len(p.pix)/4 {
		p.mask.coverage = make([]uint16, len(p.pix)/4+1)
	}
	dash, gap := style.Dash[0]*scale, style.Dash[1]*scale
	travelled, frame := 0.0, p.frame(pen.reach)
	for i, to := range p.points[1:] {
		from := p.points[i]
		a, b, visible := plane.ClipSegment(from, to, frame)
		if gap > 0 && dash+gap >= 1 {
			if visible {
				pen.dashes(a, b, travelled+plane.Distance(from, a), dash, gap)
			}
			travelled += plane.Distance(from, to)
		} else if visible {
			pen.segment(a, b)
		}
	}
	pen.flush()
}

func (p *pen) dashes(a, b picture.Point, phase, dash, gap float64) {
	length := plane.Distance(a, b)
	if length == 0 {
		return
	}
	for start := -math.Mod(phase, dash+gap); start < length; start += dash + gap {
		if start+dash >= 0 {
			p.segment(plane.Between(a, b, max(start, 0)/length), plane.Between(a, b, min(start+dash, length)/length))
		}
	}
}

// segment paints a capsule. It steps along the longer axis, u, and visits the few pixels across it, in v.
func (p *pen) segment(a, b picture.Point) {
	uCount, vCount, uStep, vStep := p.width, p.height, 4, p.stride
	if math.Abs(b.Y-a.Y) > math.Abs(b.X-a.X) {
		a.X, a.Y, b.X, b.Y = a.Y, a.X, b.Y, b.X
		uCount, vCount, uStep, vStep = vCount, uCount, vStep, uStep
	}
	if a.X > b.X {
		a, b = b, a
	}
	length, along := plane.Distance(a, b), picture.Point{X: 1}
	if length > 0 {
		along = r2.Scale(1/length, r2.Sub(b, a))
	}
	slope, thickness := along.Y/along.X, p.reach/along.X
	firstU, endU := pixelsWithin(a.X-p.reach, b.X+p.reach, uCount)
	for u := firstU; u < endU; u++ {
		du := float64(u) + 0.5 - a.X
		middle := a.Y + slope*du
		firstV, endV := pixelsWithin(middle-thickness, middle+thickness, vCount)
		for v := firstV; v < endV; v++ {
			dv := float64(v) + 0.5 - a.Y
			distance := math.Abs(dv*along.X - du*along.Y)
			if t := du*along.X + dv*along.Y; t < 0 {
				distance = math.Sqrt(distance*distance + t*t)
			} else if t > length {
				distance = math.Sqrt(distance*distance + (t-length)*(t-length))
			}
			offset, coverage := u*uStep+v*vStep, cover(p.reach-distance)
			if p.masked {
				p.mask.raise(offset/4, coverage)
			} else {
				p.colour.blend(p.pix[offset:], coverage)
			}
		}
	}
}

// pixelsWithin returns the pixels, out of count, whose centres lie between low and high.
func pixelsWithin(low, high float64, count int) (first, end int) {
	return max(0, int(low+0.5)), min(count, int(high+0.5))
}

func (m *strokeMask) raise(pixel int, coverage uint32) {
	if old := m.coverage[pixel]; uint16(coverage) > old {
		if old == 0 {
			m.touched = append(m.touched, pixel)
		}
		m.coverage[pixel] = uint16(coverage)
	}
}

func (p *pen) flush() {
	for _, pixel := range p.mask.touched {
		p.colour.blend(p.pix[4*pixel:], uint32(p.mask.coverage[pixel]))
		p.mask.coverage[pixel] = 0
	}
	p.mask.touched = p.mask.touched[:0]
}

func (p *band) dot(radius, width float64, fill, outline paint) {
	centre := p.points[0]
	ring := max(width, 1)/2 + 0.5
	outline.opacity = outline.opacity * cover(width) / full
	reach := radius + 0.5
	if outline.opacity > 0 {
		reach = radius + ring
	}
	left, right := pixelsWithin(centre.X-reach, centre.X+reach, p.width)
	top, bottom := pixelsWithin(centre.Y-reach, centre.Y+reach, p.height)
	for y := top; y < bottom; y++ {
		row, dy := p.row(y), float64(y)+0.5-centre.Y
		for x := left; x < right; x++ {
			dx := float64(x) + 0.5 - centre.X
			beyond := math.Sqrt(dx*dx+dy*dy) - radius
			fill.blend(row[4*x:], cover(0.5-beyond))
			if outline.opacity > 0 {
				outline.blend(row[4*x:], cover(ring-math.Abs(beyond)))
			}
		}
	}
}
