// Package figure turns what a document shows into pictures and files, for the window and the command line alike.
//
// A Subject is one view of a document at one moment. With Settings it gives a picture, which Write encodes.
package figure
