package assets

import (
	"bytes"
	"image/png"
	"io/fs"
	"testing"
	"unicode/utf8"
)

func TestTheCatalogueMatchesTheFiles(t *testing.T) {
	files, err := fs.Glob(gallery, "gallery/*")
	examples := Examples()
	if err != nil || len(files) != len(examples) || examples[0].Name != "bicubic" {
		t.Fatalf("%d files and %d examples, starting with %s: %v", len(files), len(examples), examples[0].Name, err)
	}
	for _, e := range examples {
		if found, ok := Find(e.Name); !ok || found != e || e.Text == "" {
			t.Errorf("%s has no text, or shares its name", e.Name)
		}
		// The Examples menu has room for this much.
		if utf8.RuneCountInString(e.Title) > 34 || utf8.RuneCountInString(e.Sentence) > 140 {
			t.Errorf("%s has too long a title or sentence", e.Name)
		}
	}
}

func TestTheIconHasTheSizeThatThePackageDeclares(t *testing.T) {
	icon, err := png.DecodeConfig(bytes.NewReader(IconPNG()))
	if err != nil || icon.Width != 512 || icon.Height != 512 {
		t.Errorf("%d by %d: %v", icon.Width, icon.Height, err)
	}
}
