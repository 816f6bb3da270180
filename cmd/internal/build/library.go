package build

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	goruntime "runtime"
	"slices"
	"strings"
	"sync"

	"vgm/cmd/internal/cache"
	"vgm/runtime"
)

// library gathers, for one build, the objects of the run-time library that a program needs. As a
// linker does with an archive, it follows undefined symbols from unit to unit; unlike an archive,
// a unit is compiled only once some program has asked for it.
type library struct {
	toolchain *Toolchain
	sources   runtime.Sources
	definers  map[string][]string
	flags     []string
	dir       string       // the build's scratch folder
	unpack    func() error // writes the sources there, once

	started   map[string]bool // units
	defined   map[string]bool // symbols
	requested []string        // symbols
	running   int
	finished  chan compiledUnit
	slots     chan struct{} // one for each clang that may run at a time
}

type compiledUnit struct {
	symbols symbolTable
	err     error
}

// librarySymbolPrefix tells the library's symbols from those of libc.
const librarySymbolPrefix = "vgm_"

func newLibrary(toolchain *Toolchain, sources runtime.Sources, options Options, dir string) *library {
	return &library{
		toolchain: toolchain,
		sources:   sources,
		definers:  sources.Definers(),
		flags:     options.libraryFlags(),
		dir:       dir,
		unpack:    sync.OnceValue(func() error { return unpack(sources, dir) }),
		started:   map[string]bool{},
		defined:   map[string]bool{},
		finished:  make(chan compiledUnit),
		slots:     make(chan struct{}, goruntime.GOMAXPROCS(0)),
	}
}

// objectsFor leaves in the scratch folder the objects that define symbols, and returns their names.
func (l *library) objectsFor(ctx context.Context, symbols []string) ([]string, error) {
	l.request(ctx, symbols)
	err := l.wait(ctx)
	if err == nil && slices.ContainsFunc(l.requested, l.isMissing) {
		// The text did not show where the symbol is, so it can be anywhere.
		l.start(ctx, l.sources.Units())
		err = l.wait(ctx)
	}
	var objects []string
	for _, unit := range slices.Sorted(maps.Keys(l.started)) {
		objects = append(objects, objectName(unit))
	}
	return objects, err
}

func (l *library) isMissing(symbol string) bool {
	return strings.HasPrefix(symbol, librarySymbolPrefix) && !l.defined[symbol]
}

func (l *library) request(ctx context.Context, symbols []string) {
	l.requested = append(l.requested, symbols...)
	for _, symbol := range symbols {
		l.start(ctx, l.definers[symbol])
	}
}

func (l *library) start(ctx context.Context, units []string) {
	for _, unit := range units {
		if l.started[unit] {
			continue
		}
		l.started[unit] = true
		l.running++
		go func() {
			symbols, err := l.provide(ctx, unit)
			l.finished <- compiledUnit{symbols, err}
		}()
	}
}

// wait collects the units under way, and starts those that they turn out to need.
func (l *library) wait(ctx context.Context) (firstError error) {
	for ; l.running > 0; l.running-- {
		unit := <-l.finished
		if firstError = cmp.Or(firstError, unit.err); firstError != nil {
			continue
		}
		for _, symbol := range unit.symbols.defined {
			l.defined[symbol] = true
		}
		l.request(ctx, unit.symbols.undefined)
	}
	return firstError
}

// provide puts a unit's object in the scratch folder, where trimming the cache cannot take it away.
func (l *library) provide(ctx context.Context, unit string) (symbolTable, error) {
	l.slots <- struct{}{}
	defer func() { <-l.slots }()
	object, err := l.toolchain.cache.Memo(ctx, l.key(unit), func() ([]byte, error) { return l.compile(ctx, unit) })
	if err != nil {
		return symbolTable{}, err
	}
	symbols, err := readSymbols(object)
	if err != nil {
		return symbolTable{}, fmt.Errorf("reading the object of %s: %w", unit, err)
	}
	return symbols, os.WriteFile(filepath.Join(l.dir, objectName(unit)), object, 0o600)
}

func (l *library) key(unit string) cache.Key {
	inputs := append([]string{"library object", l.toolchain.Clang.Stamp}, l.flags...)
	for _, name := range l.sources.Inputs(unit) {
		inputs = append(inputs, name, l.sources[name])
	}
	return cache.KeyOf(inputs...)
}

func (l *library) compile(ctx context.Context, unit string) ([]byte, error) {
	if err := l.unpack(); err != nil {
		return nil, err
	}
	args := slices.Concat(l.flags, []string{"-c", unit, "-o", objectName(unit)})
	if _, err := l.toolchain.Clang.Run(ctx, l.dir, args...); err != nil {
		return nil, err
	}
	return os.ReadFile(filepath.Join(l.dir, objectName(unit)))
}

func objectName(unit string) string {
	return strings.ReplaceAll(strings.TrimSuffix(unit, ".c"), "/", "-") + ".o"
}

func unpack(sources runtime.Sources, dir string) error {
	for name, text := range sources {
		path := filepath.Join(dir, name)
		if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
			return err
		}
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			return err
		}
	}
	return nil
}
