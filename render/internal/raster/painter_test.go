package raster

import (
	"bytes"
	"image"
	"image/color"
	"image/draw"
	"math"
	"testing"

	"golang.org/x/image/vector"
	"pgregory.net/rapid"

	"eliminant/render/internal/picture"
	"eliminant/render/internal/plane"
)

const side = 60

func white() color.NRGBA { return color.NRGBA{R: 255, G: 255, B: 255, A: 255} }

// painted returns a picture's pixels on black, so that white paint reads as coverage.
func painted(scale float64, add func(*picture.Picture)) *image.RGBA {
	drawing := &picture.Picture{Width: side, Height: side, Background: color.NRGBA{A: 255}}
	add(drawing)
	dst := image.NewRGBA(image.Rect(0, 0, int(side*scale), int(side*scale)))
	new(Painter).Paint(dst, drawing, scale)
	return dst
}

func coveredArea(img *image.RGBA) float64 {
	sum := 0.0
	for i := 0; i < len(img.Pix); i += 4 {
		sum += float64(img.Pix[i]) / 255
	}
	return sum
}

func anyPoint(low, high int) *rapid.Generator[picture.Point] {
	return rapid.Custom(func(t *rapid.T) picture.Point {
		eighths := rapid.IntRange(8*low, 8*high)
		return picture.Point{X: float64(eighths.Draw(t, "x")) / 8, Y: float64(eighths.Draw(t, "y")) / 8}
	})
}

func TestPolygonsMatchAGeneralRasterizer(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		points := rapid.SliceOfN(anyPoint(-20, side+20), 3, 8).Draw(t, "points")
		points = plane.Select(points, plane.Hull(points))
		got := painted(1, func(p *picture.Picture) { p.Polygon(&picture.Style{Fill: white()}, points...) })
		// At this size the reference uses floats, and it holds the whole polygon.
		const margin = 20
		reference, want := vector.NewRasterizer(513, side+2*margin), image.NewAlpha(image.Rect(0, 0, 513, side+2*margin))
		reference.DrawOp = draw.Src
		reference.MoveTo(float32(points[0].X+margin), float32(points[0].Y+margin))
		for _, p := range points[1:] {
			reference.LineTo(float32(p.X+margin), float32(p.Y+margin))
		}
		reference.ClosePath()
		reference.Draw(want, want.Rect, image.Opaque, image.Point{})
		for i := range side * side {
			x, y := i%side, i/side
			if a, b := int(got.RGBAAt(x, y).R), int(want.AlphaAt(x+margin, y+margin).A); max(a-b, b-a) > 2 {
				t.Fatalf("pixel %d, %d is %d, want %d", x, y, a, b)
			}
		}
	})
}

func TestShapesCoverTheirAreas(t *testing.T) {
	a, b := picture.Point{X: 10.3, Y: 12}, picture.Point{X: 34.3, Y: 44}
	stroke := func(width float64, dash [2]float64, points ...picture.Point) func(*picture.Picture) {
		return func(p *picture.Picture) { p.Line(&picture.Style{Stroke: white(), Width: width, Dash: dash}, points...) }
	}
	for name, c := range map[string]struct {
		add  func(*picture.Picture)
		area float64
	}{
		"line":     {stroke(3, [2]float64{}, a, b), 120 + math.Pi*2.25},
		"retraced": {stroke(3, [2]float64{}, a, b, a, b), 120 + math.Pi*2.25},
		"hairline": {stroke(0.4, [2]float64{}, a, b), 16.3},
		"dashes":   {stroke(2, [2]float64{4, 6.5}, a, b), 4 * (8 + math.Pi)},
		"dot":      {func(p *picture.Picture) { p.Dot(&picture.Style{Fill: white()}, b, 7) }, 49 * math.Pi},
		"ring":     {func(p *picture.Picture) { p.Dot(&picture.Style{Stroke: white(), Width: 2}, b, 7) }, 28 * math.Pi},
	} {
		for _, scale := range []float64{1, 2} {
			if got := coveredArea(painted(scale, c.add)) / scale / scale; math.Abs(got/c.area-1) > 0.04 {
				t.Errorf("%s at scale %v covers %.1f, want %.1f", name, scale, got, c.area)
			}
		}
	}
}

func TestSealedPolygonsLeaveNoSeam(t *testing.T) {
	corners := picture.Box{Max: picture.Point{X: side, Y: side}}.Corners()
	img := painted(1, func(p *picture.Picture) {
		style := &picture.Style{Fill: white(), Seal: true}
		p.Polygon(style, corners[:3]...)
		p.Polygon(style, corners[2], corners[3], corners[0])
	})
	if got := coveredArea(img); got != side*side {
		t.Errorf("covered %v of %v", got, side*side)
	}
}

func TestLabelsStayInTheirBounds(t *testing.T) {
	for _, angle := range []float64{0, 90} {
		label, anchor := picture.Label{Text: picture.Math("-αg").Sub("1").Super("2"), Align: picture.Point{X: 0.5}, Angle: angle}, picture.Point{X: 30, Y: 30}
		img := painted(1, func(p *picture.Picture) { p.Label(&picture.Style{Fill: white(), Size: 14}, anchor, label) })
		box := label.Bounds(anchor, 14).Grow(1.5)
		for i := range side * side {
			if at := (picture.Point{X: float64(i%side) + 0.5, Y: float64(i/side) + 0.5}); img.Pix[4*i] > 0 && !box.Has(at) {
				t.Fatalf("at %v degrees there is ink at %v, outside %v", angle, at, box)
			}
		}
		if got := coveredArea(img); got < 50 {
			t.Errorf("at %v degrees there are %v pixels of ink", angle, got)
		}
	}
}

func TestBandsLeaveNoSeam(t *testing.T) {
	style := &picture.Style{Fill: color.NRGBA{R: 200, A: 150}, Stroke: white(), Width: 2.5, Dash: [2]float64{5, 4}, Size: 14}
	rapid.Check(t, func(t *rapid.T) {
		points := rapid.SliceOfN(anyPoint(-10, side+10), 3, 3).Draw(t, "points")
		with := func(filler int) *image.RGBA {
			return painted(2, func(p *picture.Picture) {
				p.Polygon(style, points...)
				p.Dot(style, points[0], 9)
				p.Label(style, points[1], picture.Centred(picture.Plain("Wq")))
				for range filler {
					p.Dot(style, picture.Point{Y: -99}, 1)
				}
			})
		}
		whole, banded := with(0), with(busyItems)
		for i, a := range whole.Pix {
			if b := banded.Pix[i]; max(a, b)-min(a, b) > 2 {
				t.Fatalf("byte %d is %d in bands and %d without", i, b, a)
			}
		}
	})
}

func TestAReusedPainterLeavesNoTraceAndStaysInsideASubimage(t *testing.T) {
	var reused Painter
	rapid.Check(t, func(t *rapid.T) {
		wild := rapid.SampledFrom([]picture.Point{{X: 1e14, Y: -1e14}, {X: math.NaN()}, {Y: math.Inf(1)}})
		points := rapid.SliceOfN(rapid.OneOf(anyPoint(-90, 150), anyPoint(0, side), wild), 3, 6).Draw(t, "points")
		style := &picture.Style{Fill: color.NRGBA{R: 200, A: 99}, Stroke: white(), Width: 2, Dash: [2]float64{3, 2}, Size: 12}
		drawing := &picture.Picture{Background: color.NRGBA{A: 255}}
		drawing.Polygon(style, points...)
		drawing.Dot(style, points[0], 9)
		drawing.Label(style, points[1], picture.Centred(picture.Plain("Wq")))
		area := image.Rect(5, 7, 55, 47)
		got, want := image.NewRGBA(image.Rect(0, 0, side, side)), image.NewRGBA(image.Rect(0, 0, side, side))
		reused.Paint(got.SubImage(area).(*image.RGBA), drawing, 1)
		alone := image.NewRGBA(area)
		new(Painter).Paint(alone, drawing, 1)
		draw.Draw(want, area, alone, area.Min, draw.Src)
		if !bytes.Equal(got.Pix, want.Pix) {
			t.Fatal("the images differ")
		}
	})
}
