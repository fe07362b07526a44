// Package vector holds what the SVG, PDF and TikZ writers share, so that they cannot drift apart.
package vector

import (
	"fmt"
	"image/color"
	"strconv"
	"strings"

	"eliminant/render/internal/picture"
)

// PointsPerPixel gives a logical pixel its size on paper: 96 to an inch, as in CSS.
const PointsPerPixel = 0.75

// sealWidth covers the seam that anti-aliasing leaves between polygons, without visibly growing them.
const sealWidth = 0.5

// A Paint is what an item puts on the page. A transparent colour paints nothing.
type Paint struct {
	Fill, Stroke color.NRGBA
	Width        float64
	Dash         [2]float64
	// Sealed tells that the stroke is only a hairline in the fill's colour.
	Sealed bool
}

// PaintOf resolves an item's style for its kind and shade.
func PaintOf(item *picture.Item) Paint {
	style := item.Style
	var paint Paint
	if fill := item.Fill(); item.Kind != picture.KindLine && fill.A > 0 {
		paint.Fill = fill
	}
	switch {
	case item.Kind == picture.KindLabel:
	case style.Stroke.A > 0 && style.Width > 0:
		paint.Stroke, paint.Width, paint.Dash = style.Stroke, style.Width, style.Dash
	case style.Seal && item.Kind == picture.KindPolygon && paint.Fill.A == 0xff:
		paint.Stroke, paint.Width, paint.Sealed = paint.Fill, sealWidth, true
	}
	return paint
}

// Dashed reports whether the stroke has gaps.
func (p Paint) Dashed() bool { return p.Dash[1] > 0 }

// Number rounds x to so many decimals, at least one, and drops the zeros at the end.
func Number(x float64, decimals int) string {
	s := strings.TrimSuffix(strings.TrimRight(strconv.FormatFloat(x, 'f', decimals, 64), "0"), ".")
	if s == "-0" {
		return "0"
	}
	return s
}

// Hex gives a colour as RRGGBB, without its opacity.
func Hex(c color.NRGBA) string { return fmt.Sprintf("%02X%02X%02X", c.R, c.G, c.B) }

// Opacity is between 0 and 1.
func Opacity(c color.NRGBA) float64 { return float64(c.A) / 0xff }
