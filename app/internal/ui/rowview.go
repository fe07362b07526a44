package ui

import (
	"cmp"
	"slices"
	"strings"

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
	// widths share the row among the text and the columns.
	widths []float32
	// lead, if positive, sets the detail before the text, flush right in a column of this width.
	lead float32
	// color is that of the text, or empty for the usual one.
	color, swatch fyne.ThemeColorName
	// ring circles the dot, as the grids do a symbolic point.
	ring, bold bool
	// terse gives up the detail, and then the spaces after commas, rather than cut the text.
	terse bool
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
	left, right := float32(margin), size.Width-margin
	v.text.text = v.row.text
	if v.row.lead > 0 {
		width := v.detail.MinSize().Width
		place(v.detail, left+v.row.lead-width, 0, width, size.Height)
		place(v.text, left+v.row.lead+margin, 0, right-left-v.row.lead-margin, size.Height)
		return
	}
	v.detail.Hidden = v.row.terse && textWidth(v.row.text)+v.detail.MinSize().Width > right-left-gap
	if !v.detail.Hidden {
		right -= v.detail.MinSize().Width
	} else if textWidth(v.row.text) > right-left-gap {
		v.text.text = strings.ReplaceAll(v.row.text, ", ", ",")
	}
	if v.row.swatch != "" {
		top := whole((size.Height - swatchSize) / 2)
		place(&v.ring, left, top, swatchSize, swatchSize)
		place(&v.dot, left+3, top+3, swatchSize-6, swatchSize-6)
		left += swatchSize + swatchGap
	}
	place(v.detail, right, 0, v.detail.MinSize().Width, size.Height)
	if len(v.row.widths) != 1+len(v.row.columns) {
		place(v.text, left, 0, right-left-gap, size.Height)
		return
	}
	var total float32
	for _, width := range v.row.widths {
		total += width
	}
	unit := (right - left) / total
	for i, l := range slices.Concat([]*line{v.text}, v.columns[:len(v.row.columns)]) {
		width := unit * v.row.widths[i]
		place(l, whole(left), 0, width-gap, size.Height)
		left += width
	}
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
	v.text.style.Bold, v.detail.text = row.bold, row.detail
	v.text.color = cmp.Or(row.color, theme.ColorNameForeground)
	if row.lead > 0 {
		v.detail.color, v.detail.size = v.text.color, v.text.size
	}
	for i, column := range v.columns {
		column.text, column.color = "", v.text.color
		if i < len(row.columns) {
			column.text = row.columns[i]
		}
	}
	v.BaseWidget.Refresh()
}
