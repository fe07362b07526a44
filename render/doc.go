// Package render turns supports, subdivisions, polytopes, surfaces and measurements into pictures.
//
// The work has three steps.
//
//  1. A [Scene] is prepared once, which may take a while and can be cancelled: see [NewPolytopeScene],
//     [NewSubdivisionScene], [NewRoofScene] and [NewSurfaceScene].
//  2. It gives a [Picture] for any [Canvas] and [View], quickly enough for every frame of an orbit. A [Grid],
//     [SupportsPicture] and a [Chart] need no preparation, and give theirs directly.
//  3. A picture is a plain list of 2D paths, dots and labels. A [Rasterizer] paints it for the screen,
//     [Picture.Encode] writes it as SVG, PDF, TikZ or PNG, and [Picture.Pick] says what lies under the pointer.
//
// Lengths are logical pixels from the top left corner, 96 to an inch on paper. Type and lines keep their
// sizes on any canvas. Scenes and pictures are immutable and safe for concurrent use. The zero value of
// every setting is a sound default. Later versions may draw the same scene differently, and add fields to
// the structs, so name the fields that you set.
package render
