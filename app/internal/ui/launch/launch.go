//go:build cgo

// Package launch starts the window on the desktop. It alone imports Fyne's OpenGL driver, which needs cgo, so the
// tests of the widgets build without it.
package launch

import (
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/app"
	"github.com/BurntSushi/toml"

	"eliminant/app/internal/ui"
)

// Run shows the window until the user quits. It must be called on the main goroutine, with a display.
// The source is as for ui.Run. The metadata is the content of FyneApp.toml, which an installed binary
// would not find by itself.
func Run(source string, metadata []byte) error {
	var file struct {
		Details struct {
			ID, Name, Version string
			Build             int
		}
	}
	if err := toml.Unmarshal(metadata, &file); err != nil {
		return fmt.Errorf("reading the application's metadata: %w", err)
	}
	d := file.Details
	app.SetMetadata(fyne.AppMetadata{
		ID: d.ID, Name: d.Name, Version: d.Version, Build: d.Build,
		Migrations: map[string]bool{"fyneDo": true},
	})
	return ui.Run(app.NewWithID(d.ID), source)
}
