package ui

import (
	"image"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"eliminant/assets"
	"eliminant/render"
)

const (
	cardHeight    = 116
	thumbnailSide = cardHeight - 2*gap
	// A thumbnail is drawn larger and shrunk, so that its margins, lines and dots shrink too.
	thumbnailCanvas = 2.5 * thumbnailSide
)

// A card is an example's picture, title and sentence.
type card struct {
	widget.BaseWidget
	hovered, open func()

	content   *fyne.Container
	face      *backdrop
	thumbnail *canvas.Raster
	scene     *render.Scene
}

func newCard(example assets.Example, hovered, open func()) *card {
	c := &card{hovered: hovered, open: open, face: newBackdrop(colorPane, theme.ColorNameSeparator, 6)}
	c.thumbnail = canvas.NewRaster(c.paint)
	title, sentence := newLine(example.Title), newNote()
	title.style.Bold = true
	sentence.text, sentence.color, sentence.mostLines = example.Sentence, colorMuted, 5
	c.content = container.New(arrangement{fyne.NewSize(0, cardHeight), func(size fyne.Size) {
		const titleHeight, leastTextWidth = 16, 240
		side := whole(max(min(thumbnailSide, size.Width-leastTextWidth), thumbnailSide/2))
		left := gap + side
		width := size.Width - left
		height := sentence.heightFor(width)
		top := whole((size.Height - titleHeight - height + noticePadding) / 2)
		c.face.Resize(size)
		place(c.thumbnail, gap, whole((size.Height-side)/2), side, side)
		place(title, left+noticeIndent, top, width-noticeIndent, titleHeight)
		place(sentence, left, top+titleHeight, width, height)
	}}, c.face, c.thumbnail, title, sentence)
	c.ExtendBaseWidget(c)
	return c
}

func (c *card) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(c.content) }

func (c *card) paint(width, height int) image.Image {
	dst := image.NewRGBA(image.Rect(0, 0, max(width, 1), max(height, 1)))
	if c.scene != nil {
		picture := c.scene.Picture(render.Canvas{Width: thumbnailCanvas, Height: thumbnailCanvas, Palette: palette()},
			render.View{HideLabels: true, HideAxes: true, HideCaption: true})
		new(render.Rasterizer).Draw(dst, picture, float64(width)/thumbnailCanvas)
	}
	return dst
}

func (c *card) show(scene *render.Scene) {
	c.scene = scene
	c.thumbnail.Refresh()
}

func (c *card) light(lit bool) {
	c.face.stroke = theme.ColorNameSeparator
	if lit {
		c.face.stroke = theme.ColorNamePrimary
	}
	c.face.Refresh()
}

func (c *card) Tapped(*fyne.PointEvent)        { c.open() }
func (c *card) Cursor() desktop.Cursor         { return desktop.PointerCursor }
func (c *card) MouseIn(*desktop.MouseEvent)    { c.hovered() }
func (c *card) MouseMoved(*desktop.MouseEvent) {}
func (c *card) MouseOut()                      {}
