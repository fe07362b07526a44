package render

import (
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"eliminant/render/internal/cells"
	"eliminant/render/internal/picture"
	"eliminant/render/internal/plane"
	"eliminant/render/internal/solid"
)

// explodedSize is how much of its size a cell keeps.
const explodedSize = 0.7

// explode shrinks each cell about its centre. The pieces stay inside their cells, so the cells' order from
// back to front serves for them too.
func (m *cellModel) explode() {
	m.pieces = make([][]r3.Vec, len(m.shapes))
	for c, shape := range m.shapes {
		centre := solid.Mean(shape.Corners)
		for _, corner := range shape.Corners {
			m.pieces[c] = append(m.pieces[c], r3.Add(centre, r3.Scale(explodedSize, r3.Sub(corner, centre))))
		}
	}
}

// drawExploded makes glass of the cells that do not matter, so that those that do show through.
func (m *cellModel) drawExploded(f *frame) picker {
	order := cells.BackToFront(m.shapes, func(c, k int) bool {
		face := m.shapes[c].Faces[k]
		return f.lens.faces(face.Normal, m.shapes[c].Corners[face.Corners[0]])
	})
	faint := min(1, 5/(2+float64(len(m.shapes))/12))
	glass := outlinedStyle("glass cell"+m.styleSuffix(), translucent(f.palette.Ink(), 0.03*faint), translucent(f.palette.Ink(), 0.06+0.16*faint), 0.8)
	var glassy, opaque []tile
	for _, c := range order {
		screen := f.lens.projectAll(m.pieces[c])
		silhouette, style := tile{c, plane.Select(screen, plane.Hull(screen))}, glass
		if note := m.notes[c]; note.shared || note.support < 0 {
			glassy = append(glassy, silhouette)
		} else {
			opaque, style = append(opaque, silhouette), m.shadedCell(f, note)
		}
		m.paintPiece(f, c, style, screen)
	}
	tiles := slices.Concat(glassy, opaque)
	m.lightTiles(f, tiles)
	m.labelTiles(f, uncovered(opaque))
	return m.tilePicker(tiles)
}

func (m *cellModel) paintPiece(f *frame, cell int, style *picture.Style, screen []picture.Point) {
	for _, face := range m.shapes[cell].Faces {
		if f.lens.faces(face.Normal, m.pieces[cell][face.Corners[0]]) {
			f.drawing.Shaded(style, f.lens.shade(face.Normal), plane.Select(screen, face.Corners)...)
		}
	}
}
