using ColorGen.Core.Code;
using ColorGen.Core.Plans;
using static System.FormattableString;

namespace ColorGen.Core.Lowering;

/// <summary>The routine that multiplies a few vectors by a few rows of a block, with all products in registers.</summary>
/// <remarks>
/// Its arguments count its groups of vectors and its panels of rows, and say where their tables start. <c>vectors</c> lists the
/// slots of a group, column by column, and <c>width</c> is the length of that list. <c>shapes</c> gives each panel's first column
/// and the turns of its loop, and <c>entries</c> its entries, column by column. <c>others</c> lists the slots of the rows.
/// </remarks>
/// <param name="Rows">How many rows.</param>
/// <param name="Vectors">How many vectors.</param>
/// <param name="Triangular">Whether row k starts in column k.</param>
/// <param name="Adjacent">Whether each vector lies one slot after the one before, so that only the first is listed.</param>
/// <param name="IsWide">Whether each entry is a <see cref="WideConstant"/>.</param>
internal sealed record Tile(int Rows, int Vectors, bool Triangular, bool Adjacent, bool IsWide)
{
    /// <summary>How many slots the tables list for one column or row of a group.</summary>
    public int Listed => Adjacent ? 1 : Vectors;

    private int EntrySize => IsWide ? WideConstant.Entries : 1;

    /// <summary>The columns in which the rows start come before the loop over the others.</summary>
    public int UnrolledColumns => Triangular ? Rows : 1;

    private (int Row, int Vector)[] Cells => Arrays.Of(Rows * Vectors, k => (k / Vectors, k % Vectors));

    public Routine Write(BlockOperation operation, LibraryBuilder library)
    {
        Statement[] panel =
        [
            new LookUp("column", new Position("panel")),
            new LookUp("length", new Position("panel", 1)),
            new Advance("panel", 2),
            new Advance("column", new Position("vectors")),
            .. Enumerable.Range(0, UnrolledColumns).SelectMany(Column),
            .. Advance(0, UnrolledColumns),
            new Repeat("step", new Position("length"), new([.. Column(UnrolledColumns), .. Advance(UnrolledColumns, 1)])),
            .. Finish(operation),
        ];
        Statement[] group =
        [
            new LetIndex("panel", new Position("shapes")),
            new LetIndex("entry", new Position("entries")),
            new Repeat("tile", new Position("panels"), new(panel)),
            new Advance("vectors", new Position("width")),
        ];
        string[] arguments = ["groups", "vectors", "width", "panels", "shapes", "entries"];
        string block = Triangular ? "triangular block" : "block";
        (string stem, string use) = operation switch
        {
            Squares => ("Squares", "adds the squares"),
            Store => ("Product", "keeps the products"),
            _ => ("Form", "applies the bras"),
        };
        return library.Routine(
            "Block" + stem,
            Invariant($"Multiplies vectors by a {block}, in tiles of {Vectors} by {Rows}, and {use}."),
            operation is Squares ? arguments : [.. arguments, "others"],
            new Repeat("group", new Position("groups"), new(group)));
    }

    private static Variable Product((int Row, int Vector) cell) => new(Invariant($"p{cell.Row}{cell.Vector}"));

    /// <summary>How many rows have started by a column.</summary>
    private int Height(int column) => column < 0 ? 0 : Triangular ? Math.Min(Rows, column + 1) : Rows;

    private Statement[] Advance(int first, int columns) =>
        [new Advance("column", columns * Listed), new Advance("entry", EntrySize * Enumerable.Range(first, columns).Sum(Height))];

    /// <summary>One of the unrolled columns or, after them, the column of a turn of the loop.</summary>
    private IEnumerable<Statement> Column(int column)
    {
        int ahead = column % UnrolledColumns, entries = Enumerable.Range(0, ahead).Sum(Height);
        Variable[] values = Arrays.Of(Vectors, vector => new Variable(Invariant($"v{column}{vector}")));
        for (int vector = 0; vector < Vectors; vector++)
        {
            string slot = Invariant($"s{column}{vector % Listed}");
            if (vector < Listed)
                yield return new LookUp(slot, new Position("column", ahead * Listed + vector));
            yield return new Let(values[vector].Name, new Load(Space.Work, new Position(slot, vector / Listed)));
        }
        foreach ((int row, int vector) in Cells.Where(cell => cell.Row < Height(column)))
        {
            Variable entry = new(Invariant($"b{column}{row}")), product = Product((row, vector));
            var place = new Position("entry", EntrySize * (entries + row));
            if (vector == 0)
                yield return new Let(entry.Name, IsWide ? new WideConstant(place) : new Constant(place));
            yield return row < Height(column - 1)
                ? new Set(product.Name, new Arithmetic(Operator.AddProduct, product, entry, values[vector]))
                : new Let(product.Name, new Arithmetic(Operator.Multiply, entry, values[vector]));
        }
    }

    private List<Statement> Finish(BlockOperation operation)
    {
        var graph = new Graph();
        Node[] products = [.. Cells.Select(cell => graph.Leaf(Product(cell)).Node)];
        if (operation is Squares)
            return Statements([Total(0, products)]);

        LookUp[] lookUps = Arrays.Of(Rows * Listed, k => new LookUp(Invariant($"o{k}"), new Position("others", k)));
        Load[] others = Array.ConvertAll(Cells, cell =>
            new Load(Space.Work, new Position(lookUps[cell.Row * Listed + cell.Vector % Listed].Name, cell.Vector / Listed)));
        Node[] bras = Array.ConvertAll(others, other => graph.Leaf(other).Node);
        Result[] results = operation switch
        {
            Store => [.. others.Zip(products, (target, product) => new Result(target, product))],
            Contract { Complex: true } => [Total(0, bras), Total(1, [.. bras.Select(bra => graph.Apply(Operator.TimesI, bra))])],
            _ => [Total(0, bras)],
        };
        return [.. Schedule.WithLookUps(Statements(results), lookUps), new Advance("others", lookUps.Length)];

        Result Total(int output, Node[] left)
        {
            var place = new Load(Space.Output, output);
            return new Result(place, graph.Sum([.. Chains(graph, left, products), graph.Leaf(place)]).Node);
        }

        static List<Statement> Statements(Result[] results) => Schedule.Of(Schedule.Order(results), results);
    }

    /// <summary>The products of two lists, summed in short chains so that the next panel need not wait for them.</summary>
    private static IEnumerable<Scaled> Chains(Graph graph, Node[] left, Node[] right)
    {
        foreach (int[] chain in Arrays.Range(0, left.Length).InRunsOf(Costs.ChainLength))
        {
            Node sum = graph.Apply(Operator.Multiply, left[chain[0]], right[chain[0]]);
            foreach (int k in chain.Skip(1))
                sum = graph.Apply(Operator.AddProduct, sum, left[k], right[k]);
            yield return new Scaled(sum);
        }
    }
}
