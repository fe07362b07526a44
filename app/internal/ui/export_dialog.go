package ui

import (
	"context"
	"io"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"eliminant/app/internal/atomicfile"
	"eliminant/app/internal/document"
	"eliminant/app/internal/figure"
	"eliminant/render"
)

const (
	exportOptionsWidth = 264
	// noData stands for a figure where an exportable's data formats are counted.
	noData = -1
	// mostCopiedBytes keeps from the clipboard what no editor would take.
	mostCopiedBytes = 4 << 20
)

// The exportDialog previews a view and writes it to a file. Its settings reach the document only when it does.
type exportDialog struct {
	w      *window
	chosen exportable
	// data is the chosen one of chosen.data, or noData.
	data     int
	settings figure.Settings
	// switches are the subject's own, as the view has them.
	switches figure.Switches

	popUp      *widget.PopUp
	options    *exportOptions
	preview    *exportPreview
	summary    *line
	copy, save *answerButton
	writing    *document.Job[[]byte]
}

func (w *window) openExport(title string, data int) {
	c := w.frame.Canvas()
	if c.Overlays().Top() != nil {
		return
	}
	d := &exportDialog{w: w, settings: w.doc.View().Figure, summary: newCaption(""), writing: document.NewJob[[]byte](w.doc)}
	w.exporting = d
	d.options, d.preview = newExportOptions(d), newExportPreview(d)
	d.copy, d.save = newAnswerButton("Copy", d.copyFile, d.dismiss), newAnswerButton("Save…", d.choosePath, d.dismiss)
	d.save.on = true
	middle := container.New(arrangement{arrange: func(size fyne.Size) {
		place(d.options.content, 0, 0, exportOptionsWidth, size.Height)
		place(d.preview.content, exportOptionsWidth+margin, margin, size.Width-exportOptionsWidth-2*margin, size.Height-2*margin)
	}}, d.options.content, d.preview.content)
	column := newColumn(middle, newBar(newHeading("Export")), newRule(), middle, newRule(),
		inset(newBar(d.summary, newAnswerButton("Cancel", d.dismiss, d.dismiss), d.copy, d.save), gap, 0))
	d.popUp = widget.NewModalPopUp(inset(column, gap, margin), c)
	d.popUp.Resize(fyne.NewSize(980, 660).Min(c.Size().SubtractWidthHeight(48, 48)))
	d.popUp.Show()
	c.Focus(d.save) // first, since it is disabled until the preview is ready
	d.choose(title, data)
}

// dismiss lets a file that is being written finish.
func (d *exportDialog) dismiss() {
	d.preview.job.Cancel()
	d.popUp.Hide()
	if d.w.exporting == d {
		d.w.exporting = nil
	}
}

func (d *exportDialog) choose(title string, data int) {
	all := d.w.exportables()
	d.chosen, d.data = all[slices.IndexFunc(all, func(e exportable) bool { return e.title == title })], data
	if title == monomialsTitle { // They are computed only while their page is in front.
		d.w.showPage(d.w.pageTitled("Equation"))
	}
	d.preview.clear()
	d.update()
}

// follow keeps up with results that arrive while the dialog is open.
func (d *exportDialog) follow(change document.Change) {
	parts := document.ResultChanged | document.SelectionChanged | document.RedundantChanged | map[string]document.Change{
		subdivisionTitle: document.SubdivisionChanged,
		polytopeTitle:    document.FactsChanged | document.ReplayChanged,
		monomialsTitle:   document.EquationChanged | document.ClaimChanged,
		surfaceTitle:     document.FormulasChanged,
	}[d.chosen.title]
	if change.Has(parts) {
		d.update()
	}
}

func (d *exportDialog) change(edit func(*figure.Settings)) {
	edit(&d.settings)
	d.update()
}

// update takes a new snapshot of the view, and starts its preview.
func (d *exportDialog) update() {
	subject, err := d.chosen.subject(d.w.doc)
	if view := d.chosen.view; view != nil && min(view.Size().Width, view.Size().Height) >= leastExportedView {
		subject.Width, subject.Height = float64(view.Size().Width), float64(view.Size().Height)
	}
	d.switches = subject.Switches
	d.options.refresh()
	if d.data != noData {
		write, err := d.chosen.data[d.data].snapshot()
		d.preview.showData(subject.Name, write, err)
	} else {
		d.preview.showFigure(subject, d.settings, err)
	}
}

func (d *exportDialog) format() render.Format { return figure.FormatOf(d.settings) }

// refreshFooter offers Save only for a file that the preview shows.
func (d *exportDialog) refreshFooter() {
	file := d.preview.file
	d.summary.text, d.summary.color = file.summary, colorMuted
	if trouble := d.options.trouble(); trouble != "" {
		d.summary.text, d.summary.color = trouble, theme.ColorNameError
	} else if d.writing.Running() {
		d.summary.text = "Writing…"
	}
	d.summary.Refresh()
	ready := file.write != nil && d.options.trouble() == "" && !d.preview.job.Running() && !d.writing.Running()
	d.save.setEnabled(ready)
	d.copy.setEnabled(ready && (d.data != noData || d.format() == render.SVG || d.format() == render.TikZ))
}

func (d *exportDialog) choosePath() {
	file := d.preview.file
	name := d.w.suggestedName() + "-" + file.name
	if d.chosen.title == experimentTitle { // It has nothing to do with the document.
		name = file.name
	}
	d.w.chooseSavePath("Export", name, file.extensions, func(path string) {
		write := file.write
		// A typed extension wins over the chosen format, so that a file is always what its name says.
		if format, ok := figure.FormatFor(path); ok && file.picture != nil {
			d.settings.Format = string(format)
			write = figureWriter(file.picture, d.settings)
		}
		d.finish("The file was not written", func(ctx context.Context) ([]byte, error) {
			return nil, atomicfile.Write(path, func(out io.Writer) error { return write(ctx, out) })
		}, func([]byte) { d.w.announce("Exported " + shortPath(path, 60) + ".") })
	})
}

func (d *exportDialog) copyFile() {
	file := d.preview.file
	d.finish("Nothing was copied", func(ctx context.Context) ([]byte, error) {
		text := limitedBuffer{limit: mostCopiedBytes}
		err := file.write(ctx, &text)
		return text.kept, err
	}, func(text []byte) { d.w.copyText(string(text), "the "+strings.ReplaceAll(file.name, "-", " ")) })
}

// finish does the last step in the background. If it fails the dialog stays, with all that was chosen.
func (d *exportDialog) finish(failure string, work func(context.Context) ([]byte, error), done func([]byte)) {
	d.writing.Start(work, func(text []byte, err error) {
		if err != nil {
			d.update()
			d.w.complain(failure, err)
			return
		}
		d.dismiss()
		d.w.changeView(func(v *document.View) { v.Figure = d.settings })
		done(text)
	})
	d.refreshFooter()
}
