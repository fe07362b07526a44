package ui

import (
	_ "embed"
	"fmt"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

//go:embed help.md
var helpText string

const citation = "I. Z. Emiris, V. Fisikopoulos, C. Konaxis and L. Peñaranda. " +
	"An Oracle-based, Output-sensitive Algorithm for Projections of Resultant Polytopes. " +
	"International Journal of Computational Geometry & Applications 23, 2013."

func (w *window) helpMenu() *fyne.Menu {
	return fyne.NewMenu("Help",
		command("What Am I Looking At?", control(fyne.KeySlash), w.showHelp),
		command("Mouse and Keyboard", nil, w.showKeys),
		fyne.NewMenuItemSeparator(),
		command("About Eliminant", nil, w.showAbout),
	)
}

func (w *window) showHelp() {
	// Fyne breaks a line too early where bold text meets the end of a source line.
	unwrap := strings.NewReplacer("\n\n", "\n\n", "\n- ", "\n- ", "\n", " ")
	sections := container.NewVBox()
	for section := range strings.SplitSeq(strings.ReplaceAll(helpText, "\n## ", "\f## "), "\f") {
		text := widget.NewRichTextFromMarkdown(unwrap.Replace(section))
		text.Wrapping = fyne.TextWrapWord
		sections.Add(text)
	}
	w.showSheet("What am I looking at?", fyne.NewSize(700, 636), sections)
}

// keyGuide lists headings, and after each the pairs of a gesture and its effect.
func keyGuide() [][]string {
	return [][]string{
		{"A support's grid",
			"Click, or Space", "Add or remove a point",
			"Right-click, or S", "Make a point symbolic or specialized",
			"Drag a point, or Shift+arrows", "Move it",
			"Drag elsewhere; arrows", "Pan; move the cursor",
			"Page Up, Page Down", "Step through the slices, from three variables"},
		{"Every picture",
			"Wheel, or + and −", "Zoom",
			"0", "Fit the picture to its pane",
			"Drag, or arrows", "Orbit, in three dimensions",
			"Shift+drag, middle drag, or Shift+arrows", "Pan"},
		{"The polytope and the subdivision",
			"Click, or Ctrl+] and Ctrl+[", "Choose a vertex, an edge or a facet",
			"X, Y, Z", "Look along an axis",
			"Hover, or Space", "Light a cell's summands on the grids"},
		{"The window",
			"Ctrl+1 to Ctrl+7", "Go to a page",
			"Tab; Alt", "Go to the next control; open the menus",
			"Drag a gap, or arrows on it", "Resize the panes",
			"Ctrl+G", "Open the gallery of examples",
			"Ctrl+M", "Fill the window with a pane, and go back",
			"Ctrl+.", "Stop the run, and keep what it has found"},
	}
}

func (w *window) showKeys() {
	rows := container.NewVBox()
	for _, group := range keyGuide() {
		heading := newLine(group[0])
		heading.style.Bold = true
		rows.Add(inset(heading, gap, margin))
		for i := 1; i < len(group); i += 2 {
			effect := newLine(group[i+1])
			effect.color = colorMuted
			rows.Add(inset(container.NewGridWithColumns(2, newLine(group[i]), effect), 1, margin))
		}
	}
	w.showSheet("Mouse and keyboard", fyne.NewSize(640, 580), rows)
}

func (w *window) showAbout() {
	icon := canvas.NewImageFromResource(w.app.Icon())
	icon.FillMode = canvas.ImageFillContain
	icon.SetMinSize(fyne.NewSquareSize(88))
	name := newLine(fmt.Sprintf("Eliminant %s", w.app.Metadata().Version))
	name.size, name.align = theme.SizeNameHeadingText, fyne.TextAlignCenter
	purpose := newParagraph("Exact resultant polytopes, mixed subdivisions and implicit equations.")
	purpose.Alignment = fyne.TextAlignCenter
	copyCitation := newButton("Copy the citation", nil, outlinedButton, func() { w.copyText(citation, "the citation") })
	w.showSheet("About Eliminant", fyne.NewSize(500, 340), container.NewVBox(
		icon, name, purpose, newParagraph("The method is that of:\n"+citation), container.NewCenter(copyCitation)))
}

func (w *window) copyText(text, what string) {
	w.app.Clipboard().SetContent(text)
	w.announce("Copied " + what + ".")
}
