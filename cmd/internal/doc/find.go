package doc

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"vgm/frontend/token"
	"vgm/sema/advice"
)

// Find narrows the catalog to what a name stands for: a module, a type with its members, or all
// the functions and members that are so called.
func (c Catalog) Find(query string) (Catalog, error) {
	name := plainName(query)
	var found Catalog
	for _, topic := range c {
		if narrowed := topic.find(name); len(narrowed.Entries) > 0 {
			found = append(found, narrowed)
		}
	}
	if len(found) == 0 {
		return nil, fmt.Errorf("nothing is documented as %q; %s", query, c.advise(name))
	}
	return found, nil
}

// plainName lets a name be given as a program has it: `vect<int>.append()` is `vect.append`.
func plainName(query string) string {
	name := strings.NewReplacer("->", ".", ".vgm", "").Replace(strings.TrimSpace(query))
	return regexp.MustCompile(`<.*>|\(.*\)$|^\.`).ReplaceAllString(name, "")
}

func (t Topic) find(name string) Topic {
	if t.IsModule {
		short := strings.TrimPrefix(t.Title, "std/")
		if name == t.Title || name == short {
			t.Entries = slices.DeleteFunc(slices.Clone(t.Entries), Entry.isSelfEvident)
			return t
		}
		name = strings.TrimPrefix(strings.TrimPrefix(name, "std/"), short+".")
	}
	t.Intro = ""
	t.Entries = slices.DeleteFunc(slices.Clone(t.Entries), func(e Entry) bool {
		return !slices.Contains(e.names(), name) && (e.Type == "" || e.Type != name || e.isSelfEvident())
	})
	return t
}

// isSelfEvident holds for a field that the declaration of its type says everything about.
func (e Entry) isSelfEvident() bool { return e.Kind == Field && e.Text == "" }

// Names lists what can be found, apart from operators.
func (c Catalog) Names() (names []string) {
	for _, topic := range c {
		if topic.IsModule {
			names = append(names, topic.Title)
		}
		for _, entry := range topic.Entries {
			if entry.Kind != Operator {
				names = append(names, entry.names()...)
			}
			if entry.isMember() {
				names = append(names, entry.Type)
			}
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
}

func (c Catalog) advise(name string) string {
	if slices.Contains(token.Keywords(), name) {
		return "it is a keyword, which the language reference explains"
	}
	names := c.Names()
	owner, member, isQualified := strings.Cut(name, ".")
	if members := membersOf(owner, names); isQualified && len(members) > 0 {
		if recipe := advice.Recipe(owner, member); recipe != "" {
			return recipe
		}
		if near, found := advice.Nearest(member, members); found {
			return fmt.Sprintf("did you mean `%s.%s`?", owner, near)
		}
		return fmt.Sprintf("`vgm doc %s` lists what there is", owner)
	}
	if recipe := advice.AnyRecipe(name[strings.LastIndex(name, ".")+1:]); recipe != "" {
		return recipe
	}
	if near, found := advice.Nearest(name, names); found {
		return fmt.Sprintf("did you mean `%s`?", near)
	}
	if slices.Contains(names, member) { // after the name of a variable
		return fmt.Sprintf("did you mean `%s`?", member)
	}
	return "`vgm doc` lists what there is"
}

func membersOf(owner string, names []string) (members []string) {
	for _, name := range names {
		if member, isMember := strings.CutPrefix(name, owner+"."); isMember {
			members = append(members, member)
		}
	}
	return members
}
