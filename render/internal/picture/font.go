package picture

import (
	"sync"

	"codeberg.org/go-fonts/dejavu/dejavusans"
	"codeberg.org/go-fonts/dejavu/dejavusansoblique"
	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
)

// A Face is one of the two fonts of labels.
type Face uint8

// The faces: DejaVu Sans, and its oblique.
const (
	Upright Face = iota
	Italic
)

// TTF returns the font file, for embedding. It is shared: read it, never write.
func (f Face) TTF() []byte {
	if f == Italic {
		return dejavusansoblique.TTF
	}
	return dejavusans.TTF
}

// Font returns the parsed font, which is safe for concurrent use.
func (f Face) Font() *sfnt.Font { return typefaces[f]().font }

// Advance is the width of s at size 1.
func (f Face) Advance(s string) float64 {
	face, width := typefaces[f](), 0.0
	for _, r := range s {
		if int(r) < len(face.ascii) {
			width += face.ascii[r]
		} else {
			width += face.advance(r)
		}
	}
	return width
}

type typeface struct {
	font  *sfnt.Font
	ascii [128]float64
}

// Fonts are parsed on first use, so commands that draw nothing start at once.
var typefaces = [...]func() *typeface{
	Upright: sync.OnceValue(func() *typeface { return parse(Upright.TTF()) }),
	Italic:  sync.OnceValue(func() *typeface { return parse(Italic.TTF()) }),
}

func parse(ttf []byte) *typeface {
	parsed, err := sfnt.Parse(ttf)
	if err != nil {
		panic("an embedded font is damaged: " + err.Error())
	}
	face := &typeface{font: parsed}
	for r := range face.ascii {
		face.ascii[r] = face.advance(rune(r))
	}
	return face
}

// advance measures the font's replacement box for a rune that it lacks.
func (t *typeface) advance(r rune) float64 {
	var buffer sfnt.Buffer
	units := t.font.UnitsPerEm()
	glyph, _ := t.font.GlyphIndex(&buffer, r)
	advance, _ := t.font.GlyphAdvance(&buffer, glyph, fixed.Int26_6(units), font.HintingNone)
	return float64(advance) / float64(units)
}
