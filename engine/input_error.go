package engine

import "eliminant/engine/internal/source"

// An InputError is a fault in what the user wrote. Use errors.As with a *InputError to find one. Its fields are
//
//	Line, Column int // from 1, Column in characters; 0 if the fault has no such place
//	Reason string    // the cause, in lower case and without a full stop
//
// and its message is "line:column: reason".
type InputError = source.Error
