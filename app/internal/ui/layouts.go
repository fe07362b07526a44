package ui

import (
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
)

const (
	// margin is the space between a pane's edge and its text and controls.
	margin = 8
	gap    = 4
)

func place(o fyne.CanvasObject, x, y, width, height float32) {
	o.Move(fyne.NewPos(x, y))
	o.Resize(fyne.NewSize(max(width, 0), max(height, 0)))
}

// whole rounds a length up, so that edges and pictures fall on pixels.
func whole(length float32) float32 { return float32(math.Ceil(float64(length))) }

func inset(o fyne.CanvasObject, vertical, horizontal float32) *fyne.Container {
	return container.New(layout.NewCustomPaddedLayout(vertical, vertical, horizontal, horizontal), o)
}

// newSpace returns an empty stretch of a column.
func newSpace(height float32) *fyne.Container {
	return container.New(arrangement{fyne.NewSize(0, height), func(fyne.Size) {}})
}

// setShown shows or hides an object, and reports whether that changed anything.
func setShown(o fyne.CanvasObject, shown bool) bool {
	if o.Visible() == shown {
		return false
	}
	if shown {
		o.Show()
	} else {
		o.Hide()
	}
	return true
}

// relayout arranges a container's children again. Unlike Refresh, it redraws only the pictures that change size.
func relayout(c *fyne.Container) { c.Layout.Layout(c.Objects, c.Size()) }

// An arrangement is a layout made of a function and a fixed least size.
type arrangement struct {
	least   fyne.Size
	arrange func(fyne.Size)
}

func (a arrangement) Layout(_ []fyne.CanvasObject, size fyne.Size) { a.arrange(size) }
func (a arrangement) MinSize([]fyne.CanvasObject) fyne.Size        { return a.least }

// A wrapper is a layout or a widget whose height depends on its width.
type wrapper interface{ heightFor(width float32) float32 }

func heightFor(o fyne.CanvasObject, width float32) float32 {
	if w, ok := o.(wrapper); ok {
		return w.heightFor(width)
	}
	if c, ok := o.(*fyne.Container); ok {
		if w, ok := c.Layout.(wrapper); ok {
			return w.heightFor(width)
		}
	}
	return whole(o.MinSize().Height)
}

// newBar returns a row of controls that wraps in a narrow pane. A layout.Spacer, a slider or any other control
// that asks for no width takes what is left of its row.
func newBar(controls ...fyne.CanvasObject) *fyne.Container {
	bar := container.NewWithoutLayout(controls...)
	bar.Layout = barLayout{bar}
	return bar
}

type barLayout struct{ bar *fyne.Container }

func (l barLayout) rows(width float32) [][]fyne.CanvasObject {
	var rows [][]fyne.CanvasObject
	var used float32
	for _, o := range l.bar.Objects {
		if !o.Visible() {
			continue
		}
		needed := whole(o.MinSize().Width)
		if len(rows) == 0 || needed > 0 && used+needed > width-2*margin {
			rows, used = append(rows, nil), 0
		}
		rows[len(rows)-1] = append(rows[len(rows)-1], o)
		used += needed + gap
	}
	return rows
}

func rowHeight(row []fyne.CanvasObject) float32 {
	height := float32(buttonHeight)
	for _, o := range row {
		height = max(height, whole(o.MinSize().Height))
	}
	return height
}

func (l barLayout) heightFor(width float32) float32 {
	height := float32(gap)
	for _, row := range l.rows(width) {
		height += rowHeight(row) + gap
	}
	return height
}

func (l barLayout) MinSize([]fyne.CanvasObject) fyne.Size {
	return fyne.NewSize(0, l.heightFor(math.MaxFloat32))
}

func (l barLayout) Layout(_ []fyne.CanvasObject, size fyne.Size) {
	y := float32(gap)
	for _, row := range l.rows(size.Width) {
		spare, stretching := size.Width-2*margin+gap, float32(0)
		for _, o := range row {
			spare -= whole(o.MinSize().Width) + gap
			if stretches(o) {
				stretching++
			}
		}
		x, height := float32(margin), rowHeight(row)
		for _, o := range row {
			least := o.MinSize()
			width := whole(least.Width)
			if stretches(o) {
				width += max(spare, 0) / stretching
			}
			place(o, x, y+whole((height-least.Height)/2), width, least.Height)
			x += width + gap
		}
		y += height + gap
	}
}

func stretches(o fyne.CanvasObject) bool {
	_, slides := o.(interface{ SetValue(float64) })
	return slides || o.MinSize().Width == 0
}

// newColumn stacks parts from top to bottom. Each gets the height it needs at the column's width, and body,
// which must be one of them, gets the rest. Call relayout after showing or hiding a part.
func newColumn(body fyne.CanvasObject, parts ...fyne.CanvasObject) *fyne.Container {
	return container.New(columnLayout{body}, parts...)
}

type columnLayout struct{ body fyne.CanvasObject }

func (columnLayout) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.Size{} }

func (l columnLayout) Layout(parts []fyne.CanvasObject, size fyne.Size) {
	heights, spare := make([]float32, len(parts)), size.Height
	for i, o := range parts {
		if o != l.body && o.Visible() {
			heights[i] = heightFor(o, size.Width)
			spare -= heights[i]
		}
	}
	var y float32
	for i, o := range parts {
		if o == l.body {
			heights[i] = max(spare, 0)
		}
		if o == l.body || o.Visible() {
			place(o, 0, y, size.Width, heights[i])
		}
		if c, ok := o.(*fyne.Container); ok && c.Layout != nil && o != l.body {
			relayout(c) // A control may have changed width in a bar that kept its size.
		}
		y += heights[i]
	}
}
