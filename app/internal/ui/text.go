package ui

import (
	"sort"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// longestLine bounds the runes that a line measures, since Fyne draws very long texts as black boxes.
const longestLine = 400

// A line is one line of text without padding. Unless it is rigid it asks for no width, and ends in an ellipsis
// where it does not fit, so changing it never moves anything else.
type line struct {
	widget.BaseWidget
	text  string
	color fyne.ThemeColorName
	size  fyne.ThemeSizeName
	style fyne.TextStyle
	align fyne.TextAlign
	rigid bool
}

func newLine(text string) *line {
	l := &line{text: text, color: theme.ColorNameForeground, size: theme.SizeNameText}
	l.ExtendBaseWidget(l)
	return l
}

// newCaption returns a small muted line.
func newCaption(text string) *line {
	l := newLine(text)
	l.color, l.size = colorMuted, theme.SizeNameCaptionText
	return l
}

// newTag returns a caption that keeps its width, to name a control in a bar.
func newTag(text string) *line {
	l := newCaption(text)
	l.rigid = true
	return l
}

func (l *line) setText(text string) {
	if text != l.text {
		l.text = text
		l.Refresh()
	}
}

func (l *line) CreateRenderer() fyne.WidgetRenderer {
	r := &lineRenderer{line: l, text: canvas.NewText("", nil)}
	r.Refresh()
	return r
}

type lineRenderer struct {
	line *line
	text *canvas.Text
}

func (r *lineRenderer) Destroy() {}

func (r *lineRenderer) Objects() []fyne.CanvasObject { return []fyne.CanvasObject{r.text} }

func (r *lineRenderer) MinSize() fyne.Size {
	l := r.line
	if l.rigid && l.text != "" {
		return fyne.MeasureText(l.text, theme.Size(l.size), l.style)
	}
	return fyne.NewSize(0, fyne.MeasureText("M", theme.Size(l.size), l.style).Height)
}

func (r *lineRenderer) Layout(size fyne.Size) {
	r.text.Text = r.line.text
	if !r.line.rigid {
		r.text.Text = shorten(r.line.text, size.Width, r.text.TextSize, r.text.TextStyle)
	}
	r.text.Resize(size)
}

func (r *lineRenderer) Refresh() {
	l := r.line
	r.text.Color = theme.Color(l.color)
	r.text.TextSize, r.text.TextStyle, r.text.Alignment = theme.Size(l.size), l.style, l.align
	r.Layout(l.Size())
	r.text.Refresh()
}

// shorten cuts text to a width, and marks the cut with an ellipsis.
func shorten(text string, width, size float32, style fyne.TextStyle) string {
	tooWide := func(s string) bool { return fyne.MeasureText(s, size, style).Width > width }
	if width <= 0 {
		return ""
	}
	runes := []rune(text)
	if len(runes) <= longestLine && !tooWide(text) {
		return text
	}
	// No glyph that we print is narrower than a quarter of the text size.
	most := min(len(runes), longestLine, int(4*width/size))
	kept := sort.Search(most, func(n int) bool { return tooWide(string(runes[:n+1]) + "…") })
	return string(runes[:kept]) + "…"
}

// textWidth measures a line of ordinary text.
func textWidth(text string) float32 {
	return whole(fyne.MeasureText(text[:min(len(text), 4*longestLine)], theme.TextSize(), fyne.TextStyle{}).Width)
}

// newParagraph returns a label that wraps at words.
func newParagraph(text string) *widget.Label {
	label := widget.NewLabel(text)
	label.Wrapping = fyne.TextWrapWord
	return label
}

// A backdrop is a rectangle that follows the theme.
type backdrop struct {
	widget.BaseWidget
	fill, stroke fyne.ThemeColorName
	radius       float32
	rectangle    canvas.Rectangle
}

// newBackdrop leaves out the border if stroke is empty.
func newBackdrop(fill, stroke fyne.ThemeColorName, radius float32) *backdrop {
	b := &backdrop{fill: fill, stroke: stroke, radius: radius}
	b.ExtendBaseWidget(b)
	return b
}

func (b *backdrop) CreateRenderer() fyne.WidgetRenderer {
	b.recolor()
	return widget.NewSimpleRenderer(&b.rectangle)
}

func (b *backdrop) Refresh() {
	b.recolor()
	b.BaseWidget.Refresh()
}

func (b *backdrop) recolor() {
	b.rectangle.FillColor, b.rectangle.CornerRadius = theme.Color(b.fill), b.radius
	if b.stroke != "" {
		b.rectangle.StrokeColor, b.rectangle.StrokeWidth = theme.Color(b.stroke), 1
	}
}

// newRule returns a hairline, to run either way.
func newRule() *backdrop { return newBackdrop(theme.ColorNameSeparator, "", 0) }
