// Package raster paints pictures into images.
package raster

import (
	"image"
	"image/draw"

	"eliminant/render/internal/picture"
)

// A Painter keeps buffers between frames.
type Painter struct{}

// Paint covers dst with the picture.
func (p *Painter) Paint(dst *image.RGBA, drawing *picture.Picture, _ float64) {
	draw.Draw(dst, dst.Rect, image.NewUniform(drawing.Background), image.Point{}, draw.Src)
}
