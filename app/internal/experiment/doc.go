// Package experiment times the engine on seeded random families, as the paper's Section 5 does.
//
// A Family names one input. An Experiment lists the families and options to compare, and running it
// fills a Table, which becomes a chart or CSV.
package experiment
