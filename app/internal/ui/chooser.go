package ui

import (
	"context"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"eliminant/app/internal/document"
)

// A chooser asks for a path, and opens nothing: Fyne's own dialog empties the file before anything is written
// to it, and takes no typed path.
type chooser struct {
	w      *window
	saving bool
	// extensions are those that a saved file may have. The first is added to a name with none of them.
	extensions []string
	chosen     func(path string)

	folder  string
	entries []folderEntry
	listing *document.Job[[]folderEntry]

	dialog  *widget.PopUp
	where   *line
	list    *textList
	name    *nameEntry
	trouble *line
}

// chooseSavePath asks where to write a file, and whether to replace one that is there.
func (w *window) chooseSavePath(title, suggestedName string, extensions []string, chosen func(path string)) {
	c := &chooser{w: w, saving: true, extensions: extensions, chosen: chosen}
	c.show(title, "Save")
	c.name.SetText(c.withExtension(suggestedName))
	c.name.TypedShortcut(&fyne.ShortcutSelectAll{})
}

func (w *window) chooseOpenPath(chosen func(path string)) {
	(&chooser{w: w, chosen: chosen}).show("Open", "Open")
}

func (c *chooser) show(title, verb string) {
	canvas := c.w.frame.Canvas()
	c.listing = document.NewJob[[]folderEntry](c.w.doc)
	c.where, c.trouble = newLine(""), newCaption("")
	c.trouble.color = theme.ColorNameError
	c.list, c.name = newFolderList(c), newNameEntry(c)
	up := newAnswerButton("↑ Up", func() { c.enter(filepath.Dir(c.folder)) }, c.dismiss)
	home := newAnswerButton("Home", func() { c.enter(c.resolve("~")) }, c.dismiss)
	accept := newAnswerButton(verb, c.accept, c.dismiss)
	accept.on = true

	column := newColumn(c.list,
		newBar(newHeading(title)), newBar(c.where, up, home), newRule(), c.list, newRule(),
		inset(container.NewBorder(nil, nil, container.NewCenter(newTag("Name ")), nil, c.name), margin, margin),
		newBar(c.trouble, newAnswerButton("Cancel", c.dismiss, c.dismiss), accept))
	c.dialog = widget.NewModalPopUp(inset(column, margin, margin), canvas)
	c.dialog.Resize(fyne.NewSize(620, 480).Min(canvas.Size().SubtractWidthHeight(48, 48)))
	c.dialog.Show()
	canvas.Focus(c.name)
	c.enter(c.w.files.startingFolder())
}

func (c *chooser) dismiss() {
	c.listing.Cancel()
	c.dialog.Hide()
}

// enter lists a folder in the background, since it may be huge or far away.
func (c *chooser) enter(folder string) {
	c.folder, c.entries = folder, nil
	c.where.setText(tail(folder, 60))
	c.trouble.setText("")
	c.list.choose(-1)
	c.list.reload()
	c.listing.Start(func(context.Context) ([]folderEntry, error) { return listFolder(folder) },
		func(entries []folderEntry, err error) {
			c.entries = entries
			c.list.reload()
			if err != nil {
				c.trouble.setText("This folder cannot be read.")
			}
		})
}

// resolve takes a name, or a path that may start with ~.
func (c *chooser) resolve(name string) string {
	if rest, ok := strings.CutPrefix(name, "~"); ok && (rest == "" || os.IsPathSeparator(rest[0])) {
		if home, err := os.UserHomeDir(); err == nil {
			return filepath.Join(home, rest)
		}
	}
	if filepath.IsAbs(name) {
		return filepath.Clean(name)
	}
	return filepath.Join(c.folder, name)
}

func (c *chooser) withExtension(name string) string {
	if len(c.extensions) == 0 || slices.Contains(c.extensions, strings.ToLower(filepath.Ext(name))) {
		return name
	}
	return name + c.extensions[0]
}

func (c *chooser) accept() {
	name := strings.TrimSpace(c.name.Text)
	path := c.resolve(name)
	info, err := os.Stat(path)
	switch {
	case name == "":
		c.trouble.setText("Type a name, or pick a file.")
	case err == nil && info.IsDir():
		c.name.SetText("")
		c.enter(path)
	case c.saving:
		c.confirm(c.withExtension(path))
	case err != nil:
		c.trouble.setText("There is no file " + name + ".")
	default:
		c.finish(path)
	}
}

func (c *chooser) confirm(path string) {
	folder := filepath.Dir(path)
	if _, err := os.Lstat(path); err == nil {
		c.w.ask("Replace "+filepath.Base(path)+"?", "A file of that name is in "+shortPath(folder, 50)+" already.",
			answer{"Cancel", nil}, answer{"Replace", func() { c.finish(path) }})
		return
	}
	if _, err := os.Stat(folder); err == nil {
		c.finish(path)
		return
	}
	c.w.ask("Create the folder?", shortPath(folder, 50)+" does not exist yet.", answer{"Cancel", nil}, answer{"Create", func() {
		if err := os.MkdirAll(folder, 0o777); err != nil {
			c.w.complain("The folder was not created", err)
			return
		}
		c.finish(path)
	}})
}

func (c *chooser) finish(path string) {
	c.dismiss()
	c.w.files.folder = filepath.Dir(path)
	c.chosen(path)
}

// A nameEntry takes the name, and lets the arrow keys reach the list.
type nameEntry struct {
	widget.Entry
	chooser *chooser
}

func newNameEntry(c *chooser) *nameEntry {
	e := &nameEntry{chooser: c}
	e.Wrapping, e.PlaceHolder = fyne.TextWrap(fyne.TextTruncateClip), "a name, or a whole path"
	e.OnSubmitted = func(string) { c.accept() }
	e.OnChanged = func(string) { c.trouble.setText("") }
	e.ExtendBaseWidget(e)
	return e
}

func (e *nameEntry) TypedKey(key *fyne.KeyEvent) {
	switch key.Name {
	case fyne.KeyEscape:
		e.chooser.dismiss()
	case fyne.KeyUp, fyne.KeyDown:
		e.chooser.w.frame.Canvas().Focus(e.chooser.list)
		e.chooser.list.TypedKey(key)
	default:
		e.Entry.TypedKey(key)
	}
}
