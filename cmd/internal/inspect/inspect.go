// Package inspect shows people what the compiler made of their program: as listings, as graphs of
// control flow, as a web page, and as remarks on what was and was not optimised.
package inspect

import (
	"context"
	"fmt"
	"iter"
	"strings"

	"vgm/cmd/internal/build"
	"vgm/cmd/internal/listing"
	"vgm/frontend/diag"
	"vgm/irgen"
	"vgm/irgen/llvm"
	"vgm/sema/typed"
)

// Stage is a form that the program takes on its way to machine code.
type Stage uint8

const (
	IR Stage = iota
	OptimizedIR
	Assembly
)

// Inspector looks at one program, or at one of its functions.
type Inspector struct {
	program *build.Program
	module  *llvm.Module
	only    *typed.Func // or nil
	// Note tells, after a listing, if it is not quite what was asked for.
	Note string
}

// New starts to look at a whole program. It sees the code of a build without -g.
func New(program *build.Program) *Inspector {
	plain := *program
	plain.Options.Debug = false
	return &Inspector{program: &plain, module: program.Trace()}
}

// functions lists the code of a stage.
func (in *Inspector) functions(ctx context.Context, stage Stage) ([]listing.Func, error) {
	funcs, err := in.compile(ctx, stage)
	if err != nil || in.only == nil {
		return funcs, err
	}
	if part := in.narrow(funcs); part != nil {
		return part, nil
	}
	in.Note = in.describeAbsence(funcs)
	in.compiled(in.only).Exported = true // which LLVM has to keep
	funcs, err = in.compile(ctx, stage)
	return in.narrow(funcs), err
}

func (in *Inspector) compile(ctx context.Context, stage Stage) ([]listing.Func, error) {
	if stage == IR {
		return listing.ParseIR(in.module.String()), nil
	}
	form, parse := build.OptimizedIR, listing.ParseIR
	if stage == Assembly {
		form, parse = build.Assembly, listing.ParseAssembly
	}
	translation, err := in.translate(ctx, form)
	return parse(translation.Text), err
}

func (in *Inspector) translate(ctx context.Context, form build.Form, flags ...string) (build.Translation, error) {
	toolchain, err := build.OpenToolchain(ctx)
	if err != nil {
		return build.Translation{}, err
	}
	return toolchain.Translate(ctx, in.module.String(), form, in.program.Options, flags...)
}

// Listing is the code of a stage, with each line of source as a comment above what came of it.
func (in *Inspector) Listing(ctx context.Context, stage Stage) (string, error) {
	funcs, err := in.functions(ctx, stage)
	marker := "  ; "
	if stage == Assembly {
		marker = "\t# " // which starts a comment line for every target
	}
	var text strings.Builder
	for i, f := range funcs {
		if i > 0 {
			text.WriteByte('\n')
		}
		for quote, line := range in.quoted(f.Lines) {
			if strings.HasPrefix(line.Text, "define ") && quote != "" {
				fmt.Fprintln(&text, "; "+quote)
			} else if quote != "" {
				fmt.Fprintln(&text, marker+quote)
			}
			fmt.Fprintln(&text, line.Text)
		}
	}
	return text.String(), err
}

// quoted pairs lines of code with their source, or with "" where that stays the same.
func (in *Inspector) quoted(lines []listing.Line) iter.Seq2[string, listing.Line] {
	return func(yield func(string, listing.Line) bool) {
		var shown listing.Origin
		for _, line := range lines {
			quote := ""
			if line.IsValid() && line.Origin != shown {
				shown, quote = line.Origin, in.quote(line.Origin)
			}
			if !yield(quote, line) {
				return
			}
		}
	}
}

func (in *Inspector) quote(origin listing.Origin) string {
	return diag.Printable(irgen.QuoteLine(in.program.Program, in.program.Files[origin.File], origin.Line))
}
