package typed

// EachOperand visits the expressions directly below an expression or statement, in the order in
// which they are evaluated. The visitor may replace them.
func EachOperand(n Node, visit func(operand *Expr)) {
	each := func(operands []Expr) {
		for i := range operands {
			visit(&operands[i])
		}
	}
	pair := func(first, second *Expr) {
		visit(first)
		visit(second)
	}
	switch n := n.(type) {
	case *Member:
		visit(&n.X)
	case *Element:
		pair(&n.X, &n.Index)
	case *Cell:
		visit(&n.X)
		pair(&n.Row, &n.Col)
	case *New:
		each(n.Sizes)
	case *List:
		each(n.Elems)
	case *MatrixLit:
		each(n.Elems)
	case *Unary:
		visit(&n.X)
	case *Binary:
		pair(&n.X, &n.Y)
	case *Compare:
		pair(&n.X, &n.Y)
	case *Logical:
		pair(&n.X, &n.Y)
	case *Step:
		visit(&n.Target)
	case *Convert:
		visit(&n.X)
	case *Concat:
		each(n.Parts)
	case *Call:
		each(n.Args)
	case *BuiltinCall:
		each(n.Args)
	case *MatrixExpr:
		each(n.Operands)
	case *Take:
		visit(&n.X)

	case *Declare:
		visit(&n.Value)
	case *Eval:
		visit(&n.X)
	case *Assign:
		pair(&n.Target, &n.Value)
	case *Unpack:
		each(n.Targets)
		visit(&n.Value)
	case *SetEdges:
		visit(&n.Target)
		for i := range n.Lines {
			line := &n.Lines[i]
			visit(&line.From)
			for j := range line.Edges {
				pair(&line.Edges[j].To, &line.Edges[j].Weight)
			}
		}
	case *If:
		visit(&n.Cond)
	case *Loop:
		visit(&n.Cond)
	case *ForRange:
		pair(&n.From, &n.To)
	case *ForEach:
		visit(&n.X)
	case *Switch:
		visit(&n.Tag)
	case *Return:
		if n.Value != nil {
			visit(&n.Value)
		}
	}
}

// EachChild visits the statements directly below a statement.
func EachChild(s Stmt, visit func(child Stmt)) {
	switch s := s.(type) {
	case *Block:
		for _, child := range s.Stmts {
			visit(child)
		}
	case *If:
		visit(s.Then)
		if s.Else != nil {
			visit(s.Else)
		}
	case *Loop:
		visit(s.Body)
		if s.Post != nil {
			visit(s.Post)
		}
	case *ForRange:
		visit(s.Body)
	case *ForEach:
		visit(s.Body)
	case *Switch:
		for _, arm := range s.Cases {
			visit(arm.Body)
		}
	}
}

// Inspect visits a node and all below it, each before its own operands and children.
func Inspect(root Node, visit func(n Node)) {
	var node func(n Node)
	operand := func(x *Expr) { node(*x) }
	child := func(s Stmt) { node(s) }
	node = func(n Node) {
		visit(n)
		EachOperand(n, operand)
		if s, isStmt := n.(Stmt); isStmt {
			EachChild(s, child)
		}
	}
	node(root)
}
