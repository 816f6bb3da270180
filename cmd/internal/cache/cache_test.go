package cache

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"
)

func put(t *testing.T, c *Cache, key Key, data []byte) Entry {
	t.Helper()
	entry, err := c.Put(key, data)
	if err != nil {
		t.Fatal(err)
	}
	return entry
}

func TestKeysKeepInputsApart(t *testing.T) {
	if KeyOf("ab", "c") == KeyOf("a", "bc") {
		t.Error("moving the border between inputs kept the key")
	}
}

func TestDamageIsNoticedAndMended(t *testing.T) {
	damages := map[string]func(path string) error{
		"emptied":     func(path string) error { return os.Truncate(path, 0) },
		"overwritten": func(path string) error { return os.WriteFile(path, bytes.Repeat([]byte("x"), 32), 0o700) },
		"removed":     os.Remove,
		"made a folder": func(path string) error {
			_ = os.Remove(path)
			return os.MkdirAll(filepath.Join(path, "inner"), 0o700)
		},
		"shard made a file": func(path string) error {
			_ = os.RemoveAll(filepath.Dir(path))
			return os.WriteFile(filepath.Dir(path), nil, 0o600)
		},
	}
	key, data := KeyOf("key"), bytes.Repeat([]byte("d"), 32)
	for name, damage := range damages {
		for _, victim := range []string{"record", "content"} {
			t.Run(victim+" "+name, func(t *testing.T) {
				c := &Cache{t.TempDir(), defaultLimit}
				paths := map[string]string{"content": put(t, c, key, data).Path, "record": c.path(key, recordSuffix)}
				if err := damage(paths[victim]); err != nil {
					t.Fatal(err)
				}
				if _, ok := c.Get(key); ok {
					t.Fatal("the damaged entry was used")
				}
				put(t, c, key, data)
				if entry, _ := c.Get(key); !bytes.Equal(entry.Data, data) {
					t.Errorf("after mending, got %q", entry.Data)
				}
			})
		}
	}
}

func TestSizeIsBoundedAndUsedEntriesStay(t *testing.T) {
	c := &Cache{t.TempDir(), shardCount * 6 * blockSize}
	favourite := KeyOf("favourite")
	put(t, c, favourite, []byte("kept"))
	for i := range 200 {
		key, past := KeyOf(fmt.Sprint(i)), time.Now().Add(-time.Hour)
		entry := put(t, c, key, fmt.Appendf(nil, "%5000d", i))
		_ = os.Chtimes(entry.Path, past, past)
		_ = os.Chtimes(c.path(key, recordSuffix), past, past)
		if _, ok := c.Get(favourite); !ok {
			t.Fatalf("the entry in constant use was dropped after %d others", i)
		}
	}
	var total int64
	for _, shard := range list(c.dir) {
		for _, info := range list(filepath.Join(c.dir, shard.Name())) {
			total += diskSize(info.Size())
		}
	}
	if total > c.limit || total < c.limit/2 {
		t.Errorf("the cache holds %d bytes with a limit of %d", total, c.limit)
	}
}

func TestRacersComputeOnce(t *testing.T) {
	dir := t.TempDir()
	var computed atomic.Int32
	var racers sync.WaitGroup
	for range 8 {
		racers.Go(func() {
			data, err := (&Cache{dir, defaultLimit}).Memo(t.Context(), KeyOf("key"), func() ([]byte, error) {
				computed.Add(1)
				time.Sleep(30 * time.Millisecond)
				return []byte("result"), nil
			})
			if string(data) != "result" || err != nil {
				t.Errorf("got %q, %v", data, err)
			}
		})
	}
	racers.Wait()
	if computed.Load() != 1 {
		t.Errorf("computed %d times", computed.Load())
	}
}

func TestLockAdmitsOneAtATime(t *testing.T) {
	c := &Cache{t.TempDir(), defaultLimit}
	var holders atomic.Int32
	var racers sync.WaitGroup
	for range 4 {
		racers.Go(func() {
			for range 5 {
				unlock := c.Lock(t.Context(), KeyOf("key"))
				if holders.Add(1) > 1 {
					t.Error("two hold the lock")
				}
				time.Sleep(5 * time.Millisecond)
				holders.Add(-1)
				unlock()
			}
		})
	}
	racers.Wait()
}

func TestScratchClearsAbandonedFolders(t *testing.T) {
	c := &Cache{t.TempDir(), defaultLimit}
	abandoned, _ := c.Scratch()
	inUse, _ := c.Scratch()
	yesterday := time.Now().Add(-24 * time.Hour)
	_ = os.Chtimes(abandoned, yesterday, yesterday)
	if _, err := c.Scratch(); err != nil {
		t.Fatal(err)
	}
	if _, err := os.Stat(abandoned); err == nil {
		t.Error("the abandoned folder is still there")
	}
	if _, err := os.Stat(inUse); err != nil {
		t.Error(err)
	}
}

func TestFallbackMustBePrivate(t *testing.T) {
	temporary := t.TempDir()
	t.Setenv("HOME", os.DevNull)
	t.Setenv("XDG_CACHE_HOME", "")
	t.Setenv("TMPDIR", temporary)
	c, err := Open()
	if err != nil || filepath.Dir(c.dir) != temporary {
		t.Fatalf("got %v, %v; want a cache in %s", c, err, temporary)
	}
	if err := os.Chmod(c.dir, 0o777); err != nil {
		t.Fatal(err)
	}
	if _, err := Open(); err == nil || !strings.Contains(err.Error(), "open to other users") {
		t.Errorf("got %v, want a refusal", err)
	}
}
