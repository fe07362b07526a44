package tikz

// These tables are only read. They keep to the fonts that every TeX installation has as outlines.

// mathSymbols end in a space where a following letter would join the command.
var mathSymbols = map[rune]string{
	'α': `\alpha `, 'β': `\beta `, 'γ': `\gamma `, 'δ': `\delta `, 'ε': `\varepsilon `, 'ϵ': `\epsilon `,
	'ζ': `\zeta `, 'η': `\eta `, 'θ': `\theta `, 'ϑ': `\vartheta `, 'ι': `\iota `, 'κ': `\kappa `,
	'λ': `\lambda `, 'μ': `\mu `, 'µ': `\mu `, 'ν': `\nu `, 'ξ': `\xi `, 'π': `\pi `,
	'ϖ': `\varpi `, 'ρ': `\rho `, 'ϱ': `\varrho `, 'σ': `\sigma `, 'ς': `\varsigma `, 'τ': `\tau `,
	'υ': `\upsilon `, 'φ': `\varphi `, 'ϕ': `\phi `, 'χ': `\chi `, 'ψ': `\psi `, 'ω': `\omega `,
	'Γ': `\Gamma `, 'Δ': `\Delta `, 'Θ': `\Theta `, 'Λ': `\Lambda `, 'Ξ': `\Xi `, 'Π': `\Pi `,
	'Σ': `\Sigma `, 'Υ': `\Upsilon `, 'Φ': `\Phi `, 'Ψ': `\Psi `, 'Ω': `\Omega `,
	// Greek letters that look Latin have no command.
	'Α': "A", 'Β': "B", 'Ε': "E", 'Ζ': "Z", 'Η': "H", 'Ι': "I", 'Κ': "K",
	'Μ': "M", 'Ν': "N", 'Ο': "O", 'Ρ': "P", 'Τ': "T", 'Χ': "X", 'ο': "o",
	'≤': `\le `, '≥': `\ge `, '≠': `\ne `, '≈': `\approx `, '≡': `\equiv `, '∈': `\in `,
	'∉': `\notin `, '⊂': `\subset `, '∪': `\cup `, '∩': `\cap `, '→': `\to `, '←': `\leftarrow `,
	'↔': `\leftrightarrow `, '↦': `\mapsto `, '×': `\times `, '·': `\cdot `, '⋅': `\cdot `, '⋯': `\cdots `,
	'±': `\pm `, '÷': `\div `, '∞': `\infty `, '∑': `\sum `, '∏': `\prod `, '∂': `\partial `,
	'√': `\surd `, '∅': `\emptyset `, 'ℓ': `\ell `, '⟨': `\langle `, '⟩': `\rangle `, '•': `\bullet `,
	'~': `\sim `,
	'ℕ': `\mathbf{N}`, 'ℤ': `\mathbf{Z}`, 'ℚ': `\mathbf{Q}`, 'ℝ': `\mathbf{R}`, 'ℂ': `\mathbf{C}`,
	'−': "-", '\'': "{'}", '′': "{'}", '°': `{^\circ}`,
	'\\': `\backslash `, '{': `\{`, '}': `\}`, '$': `\mathdollar `,
}

// proseSymbols end in braces where TeX would make a ligature.
var proseSymbols = map[rune]string{
	'#': `\#`, '%': `\%`, '&': `\&`, '_': `\_`, '^': `\^{}`,
	'-': "-{}", '–': "--{}", '—': "---{}", '…': `\dots{}`,
	'\'': "'{}", '’': "'{}", '`': "{}`{}", '‘': "{}`{}", '"': "''{}", '“': "{}``", '”': "''{}",
	'ß': `\ss{}`, 'æ': `\ae{}`, 'Æ': `\AE{}`, 'œ': `\oe{}`, 'Œ': `\OE{}`, 'ø': `\o{}`, 'Ø': `\O{}`, 'ł': `\l{}`, 'Ł': `\L{}`,
}

// accents are keyed by their combining marks.
var accents = map[rune]string{
	'\u0300': "\\`", '\u0301': `\'`, '\u0302': `\^`, '\u0303': `\~`, '\u0304': `\=`, '\u0306': `\u`,
	'\u0307': `\.`, '\u0308': `\"`, '\u030a': `\r`, '\u030b': `\H`, '\u030c': `\v`, '\u0327': `\c`,
}
