package render

import (
	"fmt"
	"image"
	"image/png"
	"io"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	"eliminant/render/internal/pdf"
	"eliminant/render/internal/picture"
	"eliminant/render/internal/svg"
	"eliminant/render/internal/tikz"
)

// A Format is a kind of figure file.
type Format string

// The formats. In the first three a logical pixel is 1/96 inch.
const (
	SVG  Format = "svg"
	PDF  Format = "pdf"
	TikZ Format = "tikz"
	PNG  Format = "png"
)

const (
	// cropMargin keeps anti-aliased edges and overhanging glyphs on the page.
	cropMargin = 2
	// overhang is how far a dot or a label may reach out of the frame and still be kept whole.
	overhang  = 24
	footerGap = 10
	// maxPixels bounds each side of a PNG, and so its memory, at 400 MB.
	maxPixels = 10_000
	// printScale is 300 dots an inch.
	printScale = 300.0 / 96
)

// An Encoding says how a picture is written.
type Encoding struct {
	Format Format
	// Fragment leaves out the document around a TikZ picture, so that a paper can \input it.
	Fragment bool
	// Pixels is the width of a PNG. With 0 it has 300 dots an inch.
	Pixels int
}

// Cropped returns the picture on a canvas just large enough for what it shows. Nothing in it can be picked.
func (p *Picture) Cropped() *Picture {
	drawing := p.withFooterDrawnUp()
	box, limit := drawing.Bounds(), drawing.Frame().Grow(overhang)
	if !box.Overlaps(limit) {
		box = drawing.Frame()
	}
	box.Min = picture.Point{X: max(box.Min.X, limit.Min.X), Y: max(box.Min.Y, limit.Min.Y)}
	box.Max = picture.Point{X: min(box.Max.X, limit.Max.X), Y: min(box.Max.Y, limit.Max.Y)}
	box = box.Grow(cropMargin)
	cropped := &picture.Picture{Width: box.Width(), Height: box.Height(), Background: p.drawing.Background}
	cropped.Place(drawing, r2.Scale(-1, box.Min), "")
	return &Picture{drawing: cropped}
}

// withFooterDrawnUp moves the legend and the caption from the foot of the canvas to just under what they explain.
func (p *Picture) withFooterDrawnUp() *picture.Picture {
	cut := len(p.drawing.Items) - p.footer
	if p.footer == 0 || cut == 0 {
		return p.drawing
	}
	body := &picture.Picture{Width: p.drawing.Width, Height: p.drawing.Height, Items: slices.Clip(p.drawing.Items[:cut]), Names: p.drawing.Names}
	footer := &picture.Picture{Items: p.drawing.Items[cut:]}
	above, below := body.Bounds(), footer.Bounds()
	across := min(max(above.Centre().X-below.Centre().X, -below.Min.X), body.Width-below.Max.X)
	body.Place(footer, picture.Point{X: across, Y: min(above.Max.Y+footerGap-below.Min.Y, 0)}, "")
	return body
}

// Encode writes the picture's whole canvas as a file. Equal pictures give equal bytes. Labels stay text in
// every vector format: SVG and PDF embed their fonts, and TikZ uses those of the document.
func (p *Picture) Encode(w io.Writer, encoding Encoding) error {
	if !(p.drawing.Width > 0 && p.drawing.Height > 0) {
		return fmt.Errorf("a picture of %g by %g has no area", p.drawing.Width, p.drawing.Height)
	}
	var file []byte
	switch {
	case encoding.Format == PDF:
		return pdf.Write(w, p.drawing)
	case encoding.Format == PNG:
		return p.encodePNG(w, encoding.Pixels)
	case encoding.Format == SVG:
		file = svg.Encode(p.drawing)
	case encoding.Format == TikZ && encoding.Fragment:
		file = tikz.Fragment(p.drawing)
	case encoding.Format == TikZ:
		file = tikz.Document(p.drawing)
	default:
		return fmt.Errorf("unknown figure format %q", encoding.Format)
	}
	_, err := w.Write(file)
	return err
}

// PixelSize is the size of the PNG that Encode writes for an Encoding with the given Pixels.
// The error says so if that is too large.
func (p *Picture) PixelSize(pixels int) (image.Point, error) {
	width := float64(pixels)
	if pixels == 0 {
		width = math.Ceil(p.drawing.Width * printScale)
	}
	height := max(1, math.Round(width*p.drawing.Height/p.drawing.Width))
	if !(width >= 1 && width <= maxPixels && height <= maxPixels) {
		return image.Point{}, fmt.Errorf("a PNG has 1 to %d pixels a side, and this one would be %.0f by %.0f", maxPixels, width, height)
	}
	return image.Pt(int(width), int(height)), nil
}

func (p *Picture) encodePNG(w io.Writer, pixels int) error {
	size, err := p.PixelSize(pixels)
	if err != nil {
		return err
	}
	dst := image.NewRGBA(image.Rectangle{Max: size})
	new(Rasterizer).Draw(dst, p, float64(size.X)/p.drawing.Width)
	return png.Encode(w, dst)
}
