package ui

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// A notice is a few wrapped lines that say something in place, where another program would open a dialog.
// In a column it takes no room while it is empty.
type notice struct {
	widget.BaseWidget
	text string
	// fill is empty for text alone.
	fill, color fyne.ThemeColorName
	align       fyne.TextAlign
	// leastLines keeps the height steady for a text that keeps changing.
	leastLines, mostLines int
}

func newNotice() *notice {
	n := &notice{fill: colorNotice, color: theme.ColorNameForeground, mostLines: 4}
	n.ExtendBaseWidget(n)
	return n
}

// newNote returns a notice without a background.
func newNote() *notice {
	n := newNotice()
	n.fill = ""
	return n
}

// newPlaceholder returns a note for the middle of a pane that has nothing else to show.
func newPlaceholder() *notice {
	n := newNote()
	n.color, n.align, n.mostLines = colorMuted, fyne.TextAlignCenter, 8
	return n
}

// setText reports whether the text changed, in which case the column needs a relayout.
func (n *notice) setText(text string) bool {
	if text == n.text {
		return false
	}
	n.text = text
	n.Refresh()
	return true
}

const (
	noticeLeading = 17
	noticePadding = 5
	noticeIndent  = margin + 1
)

func (n *notice) lines(width float32) []string {
	return wrap(n.text, width-2*noticeIndent, theme.CaptionTextSize(), n.mostLines)
}

func (n *notice) heightFor(width float32) float32 {
	if n.text == "" {
		return 0
	}
	return noticeLeading*float32(max(n.leastLines, len(n.lines(width)))) + 2*noticePadding
}

// wrap breaks text at line ends and spaces. What does not fit in the most lines ends in an ellipsis.
func wrap(text string, width, size float32, most int) []string {
	var lines []string
	for paragraph := range strings.Lines(text) {
		current := ""
		for word := range strings.SplitSeq(strings.TrimSpace(paragraph), " ") {
			longer := strings.TrimPrefix(current+" "+word, " ")
			if len(lines) < most-1 && current != "" && fyne.MeasureText(longer, size, fyne.TextStyle{}).Width > width {
				lines, longer = append(lines, current), word
			}
			if current = longer; len(current) > 4*longestLine {
				break
			}
		}
		if lines = append(lines, current); len(lines) == most {
			break
		}
	}
	for i, l := range lines {
		lines[i] = shorten(l, width, size, fyne.TextStyle{})
	}
	return lines
}

func (n *notice) CreateRenderer() fyne.WidgetRenderer {
	r := &noticeRenderer{notice: n}
	r.Refresh()
	return r
}

type noticeRenderer struct {
	notice     *notice
	background canvas.Rectangle
	objects    []fyne.CanvasObject
}

func (r *noticeRenderer) Destroy()                     {}
func (r *noticeRenderer) MinSize() fyne.Size           { return fyne.Size{} }
func (r *noticeRenderer) Objects() []fyne.CanvasObject { return r.objects }

func (r *noticeRenderer) Layout(size fyne.Size) {
	n := r.notice
	r.objects = nil
	if n.text == "" || size.IsZero() {
		return
	}
	if n.fill != "" {
		r.background.FillColor = theme.Color(n.fill)
		r.background.Resize(size)
		r.objects = append(r.objects, &r.background)
	}
	lines := n.lines(size.Width)
	top := whole((size.Height - noticeLeading*float32(len(lines))) / 2)
	for i, l := range lines {
		text := &canvas.Text{Text: l, Color: theme.Color(n.color), TextSize: theme.CaptionTextSize(), Alignment: n.align}
		place(text, noticeIndent, top+noticeLeading*float32(i), size.Width-2*noticeIndent, noticeLeading)
		r.objects = append(r.objects, text)
	}
}

func (r *noticeRenderer) Refresh() {
	r.Layout(r.notice.Size())
	canvas.Refresh(r.notice)
}
