package ui

import (
	"cmp"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

const (
	listRowHeight = 19
	swatchSize    = 13
	swatchGap     = 4
)

// A listRow is a text and, where they are set, a coloured dot before it and a muted detail or columns after it.
type listRow struct {
	text, detail string
	columns      []string
	// color is that of the text, or empty for the usual one.
	color, swatch fyne.ThemeColorName
	// ring circles the dot, as the grids do a symbolic point.
	ring, bold bool
}

type rowView struct {
	widget.BaseWidget
	content      *fyne.Container
	dot, ring    canvas.Circle
	text, detail *line
	columns      []*line
	row          listRow
}

func newRowView() *rowView {
	v := &rowView{text: newLine(""), detail: newTag("")}
	v.dot.Hidden, v.ring.Hidden, v.ring.StrokeWidth = true, true, 1.25
	v.content = container.New(arrangement{fyne.NewSize(0, listRowHeight), v.arrange}, &v.dot, &v.ring, v.text, v.detail)
	v.ExtendBaseWidget(v)
	return v
}

func (v *rowView) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(v.content) }

func (v *rowView) arrange(size fyne.Size) {
	const firstColumn = 72
	left, right := float32(margin), size.Width-margin-v.detail.MinSize().Width
	if v.row.swatch != "" {
		top := whole((size.Height - swatchSize) / 2)
		place(&v.ring, left, top, swatchSize, swatchSize)
		place(&v.dot, left+3, top+3, swatchSize-6, swatchSize-6)
		left += swatchSize + swatchGap
	}
	place(v.detail, right, 0, v.detail.MinSize().Width, size.Height)
	if count := float32(len(v.row.columns)); count > 0 {
		width := (right - left - firstColumn) / count
		right = left + firstColumn
		for i, column := range v.columns {
			place(column, whole(right+width*float32(i)), 0, width-gap, size.Height)
		}
	}
	place(v.text, left, 0, right-left-gap, size.Height)
}

func (v *rowView) show(row listRow) {
	v.row = row
	for len(v.columns) < len(row.columns) {
		v.columns = append(v.columns, newLine(""))
		v.content.Objects = append(v.content.Objects, v.columns[len(v.columns)-1])
	}
	v.Refresh()
}

func (v *rowView) Refresh() {
	row := v.row
	v.dot.Hidden, v.ring.Hidden = row.swatch == "", !row.ring
	if row.swatch != "" {
		v.dot.FillColor, v.ring.StrokeColor = theme.Color(row.swatch), theme.Color(row.swatch)
	}
	v.text.text, v.text.style.Bold, v.detail.text = row.text, row.bold, row.detail
	v.text.color = cmp.Or(row.color, theme.ColorNameForeground)
	for i, column := range v.columns {
		column.text, column.color = "", v.text.color
		if i < len(row.columns) {
			column.text = row.columns[i]
		}
	}
	v.BaseWidget.Refresh()
}
