// Package render turns supports, subdivisions, polytopes and surfaces into pictures.
//
// The work has three steps. A [Scene] is prepared once, which may take a while and can be cancelled. It then
// gives a [Picture] for any [Canvas] and [View], quickly enough for every frame of an orbit. A picture is a
// plain list of 2D paths, dots and labels, so the screen, through a [Rasterizer], and the exported files show
// the same thing; it also says what lies under the pointer. A [Grid] needs no preparation and gives its
// picture directly.
//
// Lengths are logical pixels from the top left corner. Scenes and pictures are immutable and safe for
// concurrent use. The zero value of every setting is a sound default.
package render
