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
	"vgm/cmd/internal/clang"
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

	included map[string]bool // units
	defined  map[string]bool // symbols
	needed   []string        // symbols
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
		included:  map[string]bool{},
		defined:   map[string]bool{},
	}
}

// objectsFor leaves in the scratch folder the objects that define symbols, and returns their names.
func (l *library) objectsFor(ctx context.Context, symbols []string) ([]string, error) {
	l.needed = slices.Clone(symbols)
	for units := l.nextUnits(); len(units) > 0; units = l.nextUnits() {
		objects, err := l.objectsOf(ctx, units)
		if err != nil {
			return nil, err
		}
		for _, unit := range units {
			if err := l.include(unit, objects[unit]); err != nil {
				return nil, err
			}
		}
	}
	var names []string
	for _, unit := range slices.Sorted(maps.Keys(l.included)) {
		names = append(names, objectName(unit))
	}
	return names, nil
}

// nextUnits lists those that are known to be needed, and are not included yet.
func (l *library) nextUnits() (units []string) {
	for _, symbol := range l.needed {
		units = append(units, l.definers[symbol]...)
	}
	isIncluded := func(unit string) bool { return l.included[unit] }
	if units = slices.DeleteFunc(units, isIncluded); len(units) == 0 && slices.ContainsFunc(l.needed, l.isMissing) {
		// The text did not show where the symbol is, so it can be anywhere.
		units = slices.DeleteFunc(l.sources.Units(), isIncluded)
	}
	slices.Sort(units)
	return slices.Compact(units)
}

func (l *library) isMissing(symbol string) bool {
	return strings.HasPrefix(symbol, librarySymbolPrefix) && !l.defined[symbol]
}

// include puts a unit's object in the scratch folder, where trimming the cache cannot take it away.
func (l *library) include(unit string, object []byte) error {
	symbols, err := readSymbols(object)
	if err != nil {
		return fmt.Errorf("reading the object of %s: %w", unit, err)
	}
	l.included[unit] = true
	for _, symbol := range symbols.defined {
		l.defined[symbol] = true
	}
	l.needed = append(l.needed, symbols.undefined...)
	return os.WriteFile(filepath.Join(l.dir, objectName(unit)), object, 0o600)
}

// objectsOf compiles what the cache lacks. Builds that race take turns, so each unit is compiled once.
func (l *library) objectsOf(ctx context.Context, units []string) (map[string][]byte, error) {
	store, objects := l.toolchain.cache, map[string][]byte{}
	recall := func(unit string) bool {
		entry, ok := store.Get(l.key(unit))
		objects[unit] = entry.Data
		return ok
	}
	missing := slices.DeleteFunc(slices.Clone(units), recall)
	if len(missing) == 0 {
		return objects, nil
	}
	defer store.Lock(ctx, l.key())()
	if missing = slices.DeleteFunc(missing, recall); len(missing) == 0 {
		return objects, nil
	}
	if err := l.compile(ctx, missing); err != nil {
		return nil, err
	}
	for _, unit := range missing {
		object, err := os.ReadFile(filepath.Join(l.dir, clang.ObjectOf(unit)))
		if err != nil {
			return nil, err
		}
		objects[unit] = object
		_, _ = store.Put(l.key(unit), object) // one that cannot be kept is still good for this build
	}
	return objects, nil
}

// key covers the compiler, its flags, and all that the given units read.
func (l *library) key(units ...string) cache.Key {
	inputs := append([]string{"library object", l.toolchain.Clang.Stamp}, l.flags...)
	for _, unit := range units {
		for _, name := range l.sources.Inputs(unit) {
			inputs = append(inputs, name, l.sources[name])
		}
	}
	return cache.KeyOf(inputs...)
}

// compile deals the units out to one clang for each CPU.
func (l *library) compile(ctx context.Context, units []string) error {
	if err := l.unpack(); err != nil {
		return err
	}
	batches := make([][]string, min(goruntime.GOMAXPROCS(0), len(units)))
	for i, unit := range units {
		batches[i%len(batches)] = append(batches[i%len(batches)], unit)
	}
	failures := make([]error, len(batches))
	var running sync.WaitGroup
	for i, batch := range batches {
		running.Go(func() { failures[i] = l.toolchain.Clang.CompileC(ctx, l.dir, l.flags, batch) })
	}
	running.Wait()
	return cmp.Or(failures...)
}

func objectName(unit string) string { return strings.ReplaceAll(clang.ObjectOf(unit), "/", "-") }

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
