package typedptr_test

import (
	"testing"

	"github.com/google/go-cmp/cmp"

	"vgm/irgen/llvm/typedptr"
)

func TestRewrite(t *testing.T) {
	const opaque = `%pair = type { i64, ptr }
@text = private constant [9 x i8] c"ptr @text"
@table = internal global %pair { i64 1, ptr @run }

define internal zeroext i1 @run(ptr dereferenceable(16) %ptr, i8 zeroext %c) nounwind {
ptr:
  ; 1: store ptr %slot, ptr @text
  %slot = alloca ptr
  store ptr @text, ptr %slot, !tbaa !1
  %pair = getelementptr inbounds %pair, ptr %ptr, i32 0, i32 1, !dbg !2
  %callee = load ptr, ptr %pair
  call void %callee(ptr %slot, i64 0)
  ret i1 true
}
`
	const want = `%pair = type { i64, i8* }
@text = private constant [9 x i8] c"ptr @text"
@table = internal global %pair { i64 1, i8* bitcast (i1 (i8*, i8)* @run to i8*) }

define internal zeroext i1 @run(i8* dereferenceable(16) %ptr, i8 zeroext %c) nounwind {
ptr:
  ; 1: store ptr %slot, ptr @text
  %slot = alloca i8*
  %slot$ = bitcast i8** %slot to i8*
  store i8* bitcast ([9 x i8]* @text to i8*), i8** %slot, !tbaa !1
  %cast$1 = bitcast i8* %ptr to %pair*, !dbg !2
  %pair = getelementptr inbounds %pair, %pair* %cast$1, i32 0, i32 1, !dbg !2
  %pair$ = bitcast i8** %pair to i8*, !dbg !2
  %callee = load i8*, i8** %pair
  %cast$2 = bitcast i8* %callee to void (i8*, i64)*
  call void %cast$2(i8* %slot$, i64 0)
  ret i1 true
}
`
	if diff := cmp.Diff(want, typedptr.Rewrite(opaque)); diff != "" {
		t.Error(diff)
	}
}
