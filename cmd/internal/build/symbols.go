package build

import (
	"bytes"
	"debug/elf"
	"debug/macho"
	"errors"
	"strings"
)

// symbolTable is the global symbols of an object file, by their names in C.
type symbolTable struct {
	defined, undefined []string
}

func (s *symbolTable) add(name string, isDefined bool) {
	if isDefined {
		s.defined = append(s.defined, name)
	} else {
		s.undefined = append(s.undefined, name)
	}
}

func readSymbols(object []byte) (symbolTable, error) {
	if bytes.HasPrefix(object, []byte(elf.ELFMAG)) {
		return readELFSymbols(object)
	}
	return readMachOSymbols(object)
}

func readELFSymbols(object []byte) (table symbolTable, err error) {
	file, err := elf.NewFile(bytes.NewReader(object))
	if err != nil {
		return table, err
	}
	symbols, err := file.Symbols()
	if err != nil && !errors.Is(err, elf.ErrNoSymbols) {
		return table, err
	}
	for _, symbol := range symbols {
		if elf.ST_BIND(symbol.Info) != elf.STB_LOCAL {
			table.add(symbol.Name, symbol.Section != elf.SHN_UNDEF)
		}
	}
	return table, nil
}

func readMachOSymbols(object []byte) (table symbolTable, err error) {
	const external = 0x01 // N_EXT
	file, err := macho.NewFile(bytes.NewReader(object))
	if err != nil || file.Symtab == nil {
		return table, err
	}
	for _, symbol := range file.Symtab.Syms {
		if symbol.Type&external != 0 {
			table.add(strings.TrimPrefix(symbol.Name, "_"), symbol.Sect != 0)
		}
	}
	return table, nil
}
